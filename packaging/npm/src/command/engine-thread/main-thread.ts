// The main thread, as the engine's thread sees it. Everything here blocks.
import { receiveMessageOnPort } from "node:worker_threads";

import type { Services } from "../main-thread/services";
import type { News, Question, Reply, Signal, Start } from "../messages";

export class MainThread {
  /** The signals that have come and have not been taken. */
  private readonly signals = new Set<Signal>();
  onInput: (descriptor: number, bytes: Uint8Array) => void = () => {};

  private reply: Reply | undefined;
  private signalsHeard = 0;

  constructor(private readonly start: Start) {}

  ask<Name extends keyof Services>(
    service: Name,
    ...values: Parameters<Services[Name]>
  ): Awaited<ReturnType<Services[Name]>> {
    this.start.port.postMessage({ service, arguments: values } satisfies Question);
    while (!this.waitFor(() => this.reply !== undefined, Infinity));
    const reply = this.reply!;
    this.reply = undefined;
    if (reply.kind === "failure") throw Object.assign(new Error(reply.message), { code: reply.code });
    return reply.result as Awaited<ReturnType<Services[Name]>>;
  }

  /** Gives whether the condition came true. A signal cuts the wait short. */
  waitFor(condition: () => boolean, seconds: number): boolean {
    const deadline = performance.now() + seconds * 1000;
    const signalsBefore = this.signalsHeard;
    for (;;) {
      const rung = Atomics.load(this.start.bell, 0);
      this.readMessages();
      if (condition()) return true;
      const left = deadline - performance.now();
      if (left <= 0 || this.signalsHeard !== signalsBefore) return false;
      Atomics.wait(this.start.bell, 0, rung, left);
    }
  }

  sleep(seconds: number): void {
    this.waitFor(() => false, seconds);
  }

  takeSignal(signal: Signal): boolean {
    this.readMessages();
    return this.signals.delete(signal);
  }

  private readMessages(): void {
    for (let next; (next = receiveMessageOnPort(this.start.port));) {
      const message = next.message as News | Reply;
      if (message.kind === "input") {
        this.onInput(message.descriptor, message.bytes);
      } else if (message.kind === "signal") {
        this.signals.add(message.signal);
        this.signalsHeard++;
      } else {
        this.reply = message;
      }
    }
  }
}
