// Reading descriptors. A file is read here. A pipe or a terminal may keep its reader waiting, where no signal or timeout
// could reach it, so the main thread reads those and sends on what comes.
import fs from "node:fs";
import { isatty } from "node:tty";

import { isWindows } from "../messages";
import type { MainThread } from "./main-thread";
import { systemError } from "./system-error";

interface Stream {
  chunks: Uint8Array[];
  hasEnded: boolean;
  isAwaited: boolean;
}

const newStream = (): Stream => ({ chunks: [], hasEnded: false, isAwaited: false });

function isStandardInputAStream(): boolean {
  if (isWindows || isatty(0)) return true; // on Windows a pipe's status may be that of a file
  const status = fs.fstatSync(0);
  return status.isFIFO() || status.isSocket();
}

export class Reading {
  private readonly streams = new Map<number, Stream>();
  /** Node cannot seek, so after a seek we keep the position ourselves. The first seek is always to the start. */
  private readonly positions = new Map<number, number>();

  constructor(private readonly main: MainThread) {
    if (isStandardInputAStream()) this.streams.set(0, newStream());
    main.onInput = (descriptor, bytes) => {
      const stream = this.streams.get(descriptor);
      if (stream === undefined) return;
      stream.isAwaited = false;
      if (bytes.length > 0) stream.chunks.push(bytes);
      else stream.hasEnded = true;
    };
  }

  open(path: string): number {
    if (isWindows || !fs.statSync(path).isFIFO()) return fs.openSync(path, "r");
    const descriptor = this.main.ask("openPipe", path);
    this.streams.set(descriptor, newStream());
    return descriptor;
  }

  close(descriptor: number): void {
    this.positions.delete(descriptor);
    if (this.streams.delete(descriptor)) this.main.ask("closePipe", descriptor);
    else fs.closeSync(descriptor);
  }

  waitUntilReadable(descriptor: number, seconds: number): boolean {
    const stream = this.streams.get(descriptor);
    if (stream === undefined) return true;
    const isReady = (): boolean => stream.chunks.length > 0 || stream.hasEnded;
    if (!isReady() && !stream.isAwaited) {
      stream.isAwaited = true;
      this.main.ask("readOn", descriptor);
    }
    return this.main.waitFor(isReady, seconds);
  }

  /** Empty only at the end. */
  readSome(descriptor: number, most: number): Uint8Array {
    const stream = this.streams.get(descriptor);
    if (stream === undefined) return this.readFile(descriptor, most);
    if (!this.waitUntilReadable(descriptor, Infinity)) throw systemError("EINTR");
    const chunk = stream.chunks.shift() ?? new Uint8Array();
    if (chunk.length > most) stream.chunks.unshift(chunk.subarray(most));
    return chunk.subarray(0, most);
  }

  /** Gives the new position. A pipe has none. */
  seek(descriptor: number, offset: number, from: "start" | "here" | "end"): number {
    const status = this.streams.has(descriptor) ? undefined : fs.fstatSync(descriptor);
    if (!status?.isFile()) throw systemError("ESPIPE");
    const position = offset + { start: 0, here: this.positions.get(descriptor) ?? 0, end: status.size }[from];
    if (position < 0) throw systemError("EINVAL");
    this.positions.set(descriptor, position);
    return position;
  }

  dropUnreadKeys(): void {
    this.streams.get(0)?.chunks.splice(0);
  }

  private readFile(descriptor: number, most: number): Uint8Array {
    const room = Buffer.allocUnsafe(Math.min(most, 0x10000));
    const position = this.positions.get(descriptor) ?? null;
    const count = fs.readSync(descriptor, room, 0, room.length, position);
    if (position !== null) this.positions.set(descriptor, position + count);
    return room.subarray(0, count);
  }
}
