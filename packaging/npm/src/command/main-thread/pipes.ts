// Reading standard input and named pipes, a chunk each time that the engine asks.
import fs from "node:fs";
import type { Readable } from "node:stream";

import type { News } from "../messages";
import type { Terminal } from "./terminal";

export class Pipes {
  private readonly streams = new Map<number, Readable>();

  constructor(
    private readonly tell: (news: News) => void,
    private readonly terminal: Terminal,
  ) {}

  /** Opening does not wait for a writer. */
  async open(path: string): Promise<number> {
    const { Socket } = await import("node:net");
    const descriptor = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    this.follow(descriptor, new Socket({ fd: descriptor, writable: false }));
    return descriptor;
  }

  close(descriptor: number): void {
    this.streams.get(descriptor)?.destroy();
    this.streams.delete(descriptor);
  }

  /** Standard input is left alone until it is wanted, since what follows in a script may want it instead. */
  readOn(descriptor: number): void {
    (this.streams.get(descriptor) ?? this.follow(descriptor, process.stdin)).resume();
  }

  private follow(descriptor: number, stream: Readable): Readable {
    const pass = (bytes: Uint8Array): void => this.tell({ kind: "input", descriptor, bytes: new Uint8Array(bytes) });
    stream.on("data", (chunk: Buffer) => {
      // A terminal that has been taken is read all the time, so that Ctrl-C is heard.
      if (descriptor !== 0 || !this.terminal.isTaken) stream.pause();
      const bytes = descriptor === 0 ? this.terminal.keysIn(chunk) : chunk;
      if (bytes.length > 0) pass(bytes);
    });
    for (const ending of ["end", "error"]) stream.on(ending, () => pass(new Uint8Array()));
    this.streams.set(descriptor, stream);
    return stream;
  }
}
