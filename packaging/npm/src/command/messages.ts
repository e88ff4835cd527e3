// What passes between the two threads.
import type { MessagePort } from "node:worker_threads";

export type Signal = "SIGINT" | "SIGTERM" | "SIGHUP" | "SIGQUIT" | "SIGWINCH" | "SIGTSTP" | "SIGCONT" | "SIGPIPE";

export interface Start {
  words: string[];
  port: MessagePort;
  /** Its one element goes up after each message to the engine's thread, which sleeps on it. */
  bell: Int32Array;
}

export interface Question {
  service: string;
  arguments: unknown[];
}

export type Reply =
  { kind: "reply"; result: unknown } | { kind: "failure"; message: string; code?: string | undefined };

/** What the main thread tells without being asked. Input with no bytes is the end of it. */
export type News = { kind: "signal"; signal: Signal } | { kind: "input"; descriptor: number; bytes: Uint8Array };

export const isWindows = process.platform === "win32";
