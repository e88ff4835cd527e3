// Writing descriptors.
import fs from "node:fs";
import { isatty } from "node:tty";

import type { MainThread } from "./main-thread";
import { errorName, systemError } from "./system-error";

const standardError = 2;
/** In seconds. */
const waitForRoom = 0.001;

export class Writing {
  /** Otherwise a closed pipe ends the process, as it does most commands. */
  survivesPipeClosing = false;
  isStandardErrorAbandoned = false;

  private readonly terminals = [1, 2].filter(isatty);
  /** The pipes that had no room when they were last written. */
  private readonly full = new Set<number>();

  constructor(private readonly main: MainThread) {}

  /** Says how many bytes went, which is none if a pipe is full. */
  writeSome(descriptor: number, bytes: Uint8Array): number {
    if (descriptor === standardError && this.isStandardErrorAbandoned) return bytes.length;
    if (!this.terminals.includes(descriptor)) return this.writeDirectly(descriptor, bytes);
    // Only Node's own streams give a Windows console its characters and colours.
    this.main.ask("writeToTerminal", descriptor, bytes);
    return bytes.length;
  }

  writeAll(descriptor: number, bytes: Uint8Array): void {
    for (let sent = 0; sent < bytes.length;) sent += this.writeSome(descriptor, bytes.subarray(sent));
  }

  /** Node cannot ask, so this says no once after each write that found the pipe full. */
  isWritable(descriptor: number): boolean {
    return !this.full.delete(descriptor);
  }

  private writeDirectly(descriptor: number, bytes: Uint8Array): number {
    try {
      return fs.writeSync(descriptor, bytes);
    } catch (error) {
      const name = errorName(error);
      if (name === "EAGAIN") {
        this.full.add(descriptor);
        this.main.sleep(waitForRoom);
        return 0;
      }
      // The last two are a closed pipe on Windows, and a closed socket.
      if (name !== "EPIPE" && name !== "EOF" && name !== "ECONNRESET") throw error;
      if (descriptor === standardError) return bytes.length; // nobody is reading the messages
      if (!this.survivesPipeClosing) this.main.ask("die", "SIGPIPE");
      throw systemError("EPIPE");
    }
  }
}
