// Signals: passing on those that the engine catches, and doing for the others what the system would.
import os from "node:os";

import { isWindows, type Signal } from "../messages";

export const fatalSignals: Signal[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];

export class Signals {
  /** `Terminal` replaces these two, so as to give the terminal back first. */
  beforeDying: () => void = () => {};
  suspend: () => void = () => this.stopJob();

  private readonly catchers = new Map<Signal, number>();
  private readonly heard = new Set<Signal>();

  constructor(private readonly pass: (signal: Signal) => void) {}

  catch(signal: Signal): void {
    this.catchers.set(signal, (this.catchers.get(signal) ?? 0) + 1);
    this.listenFor(signal);
  }

  release(signal: Signal): void {
    this.catchers.set(signal, this.catchers.get(signal)! - 1);
  }

  listenFor(signal: Signal): void {
    if (this.heard.has(signal) || !(signal in os.constants.signals)) return;
    this.heard.add(signal);
    process.on(signal, () => this.raise(signal));
  }

  raise(signal: Signal): void {
    if (this.catchers.get(signal)) this.pass(signal);
    else if (fatalSignals.includes(signal)) this.die(signal);
    else if (signal === "SIGTSTP") this.suspend();
  }

  /** Ends the process so that the shell sees the signal. On Windows the status is 128 plus the signal's number. */
  die(signal: Signal): void {
    this.beforeDying();
    if (!isWindows) {
      this.restoreDefault(signal);
      process.kill(process.pid, signal);
    }
    process.exit(128 + (os.constants.signals[signal] ?? 13));
  }

  /** Stops the whole job, as the terminal would have done, and comes back when it is continued. */
  stopJob(): void {
    if (isWindows) return;
    this.restoreDefault("SIGTSTP");
    process.kill(0, "SIGTSTP");
    this.listenFor("SIGTSTP");
  }

  /** Node restores the default when the last listener is removed: even for SIGPIPE, which it ignores at first. */
  private restoreDefault(signal: Signal): void {
    process.on(signal, () => {}).removeAllListeners(signal);
    this.heard.delete(signal);
  }
}
