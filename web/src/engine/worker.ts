// A thread that holds the engine, so that no program and no listing can hold up the page.
import createEngine from "built/engine.js";
import { type Bytes, type Call, type EngineFunction, eventKinds } from "./messages";
import type { FromWorker, PlayerEvent, ToWorker } from "./messages";

type Engine = Record<`_${EngineFunction}`, (...numbers: number[]) => void>;

function send(message: FromWorker): void {
  postMessage(message);
}

/** What apps/wasm/page.js calls. */
class Page {
  arguments: Uint8Array[] = [];
  private readonly events: PlayerEvent[] = [];
  private sleeper: (() => void) | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** A timer takes at least 4 ms, which is too much to pay for each look at the keyboard. */
  private readonly loopback = new MessageChannel();

  constructor() {
    this.loopback.port2.onmessage = () => this.wake();
  }

  reply(bytes: Bytes): void {
    send({ type: "reply", bytes });
  }

  show(rgba: Bytes): void {
    send({ type: "picture", rgba });
  }

  play(samples: Int16Array, rate: number): void {
    send({ type: "sound", samples, rate });
  }

  hush(): void {
    send({ type: "hush" });
  }

  wait(seconds: number, wake: () => void): void {
    this.sleeper = wake;
    if (seconds > 0 && this.events.length === 0) this.timer = setTimeout(() => this.wake(), 1000 * seconds);
    else this.loopback.port1.postMessage(null);
  }

  takeEvent(into: Int32Array): boolean {
    const event = this.events.shift();
    if (event) into.set([eventKinds.indexOf(event.kind), event.character ?? 0, event.id ?? 0]);
    return event !== undefined;
  }

  hear(event: PlayerEvent): void {
    this.events.push(event);
    if (this.timer !== undefined) this.wake();
  }

  private wake(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.sleeper?.();
  }
}

const page = new Page();
let engine: Promise<Engine>;

function instantiate(compiled: WebAssembly.Module): Promise<Engine> {
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, receive: (made: WebAssembly.Instance) => void): object =>
      WebAssembly.instantiate(compiled, imports).then(receive).catch(reject);
    createEngine({ page, instantiateWasm }).then((made) => resolve(made as Engine), reject);
  });
}

async function call({ name, data, numbers }: Call): Promise<void> {
  const functions = await engine;
  page.arguments = data;
  functions[`_${name}`](...numbers);
  send({ type: "returned" });
}

addEventListener("message", ({ data: message }: MessageEvent<ToWorker>) => {
  if (message.type === "start") engine = instantiate(message.engine);
  else if (message.type === "event") page.hear(message.event);
  else call(message).catch((error: unknown) => send({ type: "failure", cause: String(error) }));
});
