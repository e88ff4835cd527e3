// Starts the engine, with all that apps/platform/node asks of the system.
import os from "node:os";
import { isatty } from "node:tty";

import type { Signal, Start } from "../messages";
import { bridgeTo, type Calls } from "./bridge";
import { fileCalls } from "./files";
import { MainThread } from "./main-thread";
import { Reading } from "./reading";
import { wasiCalls } from "./wasi";
import { Writing } from "./writing";

const descriptorCalls = (reading: Reading, writing: Writing): Calls => ({
  openToRead: (path: string) => reading.open(path),
  readSome: (descriptor: number, most: number) => reading.readSome(descriptor, most),
  waitUntilReadable: (descriptor: number, seconds: number) => reading.waitUntilReadable(descriptor, seconds),
  goToStart: (descriptor: number) => reading.seek(descriptor, 0, "start"),
  close: (descriptor: number) => reading.close(descriptor),
  writeSome: (descriptor: number, bytes: Uint8Array) => writing.writeSome(descriptor, bytes),
  writeAll: (descriptor: number, bytes: Uint8Array) => writing.writeAll(descriptor, bytes),
  waitUntilWritable: (descriptor: number) => writing.isWritable(descriptor),
  abandonStandardError: () => void (writing.isStandardErrorAbandoned = true),
  survivePipeClosing: (survives: number) => void (writing.survivesPipeClosing = survives !== 0),
  isTerminal: isatty,
});

const processCalls = (main: MainThread): Calls => ({
  environment: (name: string) => process.env[name] ?? "",
  homeFolder: () => os.homedir(),
  sleep: (seconds: number) => main.sleep(seconds),
  setDeadline: (seconds: number, message: string) => main.ask("setDeadline", seconds, message),
  cancelDeadline: () => main.ask("cancelDeadline"),
  catchSignal: (signal: Signal) => main.ask("catchSignal", signal),
  releaseSignal: (signal: Signal) => main.ask("releaseSignal", signal),
  takeSignal: (signal: Signal) => main.takeSignal(signal),
  endForClosedPipe: () => main.ask("die", "SIGPIPE"),
});

const terminalCalls = (main: MainThread, reading: Reading): Calls => ({
  takeTerminal: (isFullScreen: number, entering: string, leaving: string) =>
    main.ask("takeTerminal", { isFullScreen: isFullScreen !== 0, entering, leaving }),
  giveTerminalBack() {
    const wasFullScreen = main.ask("giveTerminalBack");
    if (wasFullScreen) reading.dropUnreadKeys();
  },
  suspend: () => main.ask("suspend"),
  terminalSize: () => main.ask("terminalSize"),
  hasTrueColour: () => main.ask("hasTrueColour"),
});

const playgroundCalls = (main: MainThread): Calls => ({
  hasPlayground: () => main.ask("hasPlayground"),
  openPlayground: (name: string, content: Uint8Array, settings: string) =>
    main.ask("openPlayground", { name, content, settings }),
});

/** CLI11 and libarchive link the C library's calls on paths, for features that the command does not use. */
function unusedSystemCalls(engine: WebAssembly.Module): WebAssembly.ModuleImports {
  const notImplemented = -52;
  const names = WebAssembly.Module.imports(engine).map(({ name }) => name);
  return Object.fromEntries(
    names.filter((name) => name.startsWith("__syscall_")).map((name) => [name, () => notImplemented]),
  );
}

export function runEngine(start: Start): void {
  const main = new MainThread(start);
  const reading = new Reading(main);
  const writing = new Writing(main);
  const memory = (): Buffer => Buffer.from(exports.memory.buffer);
  const calls = {
    ...fileCalls((seconds) => main.sleep(seconds)),
    ...descriptorCalls(reading, writing),
    ...processCalls(main),
    ...terminalCalls(main, reading),
    ...playgroundCalls(main),
  };
  const engine = main.ask("compiledEngine");
  const instance = new WebAssembly.Instance(engine, {
    host: bridgeTo(calls, memory),
    wasi_snapshot_preview1: wasiCalls({ words: start.words, main, reading, writing, memory }),
    env: { ...unusedSystemCalls(engine), emscripten_notify_memory_growth() {} },
  });
  const exports = instance.exports as { memory: WebAssembly.Memory; _start: () => void };
  exports._start();
  main.ask("exit", 0);
}
