// Starts the engine's thread, and answers what it asks.
import fs from "node:fs";
import path from "node:path";
import { MessageChannel, SHARE_ENV, Worker } from "node:worker_threads";

import type { News, Question, Reply, Signal, Start } from "../messages";
import type { Opened } from "./playground";
import { Pipes } from "./pipes";
import { Signals } from "./signals";
import { type Mode, Terminal } from "./terminal";

// Only `play` needs this, and Node's modules for it take time to load.
const playground = (): Promise<typeof import("./playground")> => import("./playground");

/** In milliseconds. Node would fire a longer one at once. */
const longestTimer = 2 ** 31 - 1;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- `Services` is inferred from it
function servicesFor(folder: string, tell: (news: News) => void) {
  const signals = new Signals((signal) => tell({ kind: "signal", signal }));
  const terminal = new Terminal(signals);
  const pipes = new Pipes(tell, terminal);
  const engine = new WebAssembly.Module(fs.readFileSync(path.join(folder, "fivebyte.wasm")));
  const site = path.join(folder, "..", "playground");
  let deadline: NodeJS.Timeout | undefined;

  const exit = (status: number, lastWords = ""): void => {
    terminal.giveBack();
    if (lastWords !== "") process.stderr.write(lastWords);
    process.exit(status);
  };

  return {
    compiledEngine: () => engine,
    exit,
    setDeadline(seconds: number, message: string) {
      deadline = setTimeout(() => exit(1, message), Math.min(seconds * 1000, longestTimer));
    },
    cancelDeadline: () => clearTimeout(deadline),

    catchSignal: (signal: Signal) => signals.catch(signal),
    releaseSignal: (signal: Signal) => signals.release(signal),
    die: (signal: Signal) => signals.die(signal),

    openPipe: (name: string) => pipes.open(name),
    closePipe: (descriptor: number) => pipes.close(descriptor),
    readOn: (descriptor: number) => pipes.readOn(descriptor),

    takeTerminal(mode: Mode) {
      pipes.readOn(0);
      terminal.take(mode);
    },
    giveTerminalBack: () => terminal.giveBack()?.isFullScreen ?? false,
    suspend: () => terminal.suspend(),
    writeToTerminal: (descriptor: number, bytes: Uint8Array) => terminal.write(descriptor, bytes),
    terminalSize: () => terminal.size(),
    hasTrueColour: () => terminal.hasTrueColour(),

    hasPlayground: async () => (await playground()).canBeShown(site),
    openPlayground: async (opened: Opened) => (await playground()).show(site, opened),
  };
}

export type Services = ReturnType<typeof servicesFor>;

async function replyTo(question: Question, services: Services): Promise<Reply> {
  try {
    const byName = services as Record<string, (...values: never[]) => unknown>;
    return { kind: "reply", result: await byName[question.service]!(...(question.arguments as never[])) };
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    return { kind: "failure", message, code };
  }
}

export function serveEngine(script: string): void {
  // Using these also makes pipes non-blocking, so that a reader who has stalled cannot keep Ctrl-C from the engine.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

  const { port1: port, port2: enginesPort } = new MessageChannel();
  const start: Start = {
    words: process.argv.slice(2),
    port: enginesPort,
    bell: new Int32Array(new SharedArrayBuffer(4)),
  };
  const thread = new Worker(script, {
    workerData: start,
    transferList: [enginesPort],
    env: SHARE_ENV,
    resourceLimits: { stackSizeMb: 16 },
    trackUnmanagedFds: false,
  });
  const send = (message: News | Reply): void => {
    port.postMessage(message);
    Atomics.add(start.bell, 0, 1);
    Atomics.notify(start.bell, 0);
  };
  const services = servicesFor(path.dirname(script), send);
  port.on("message", (question: Question) => void replyTo(question, services).then(send));
  thread.on("error", (error) => services.exit(2, `fivebyte: error: the engine has failed: ${error.stack}\n`));
}
