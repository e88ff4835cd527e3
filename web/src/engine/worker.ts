// A thread that holds the engine, so that no program and no listing can hold up the page.
import createEngine from "built/engine.js";
import { type Bytes, type Call, type EngineFunction, eventKinds } from "./messages";
import type { FromWorker, PlayerEvent, ToWorker } from "./messages";

interface Engine extends Record<`_${EngineFunction}`, (...numbers: number[]) => void> {
  _step(): number;
  _hear(kind: number, character: number, id: number): void;
}

function send(message: FromWorker): void {
  postMessage(message);
}

function fail(error: unknown): void {
  send({ type: "failure", cause: String(error) });
}

/** What apps/wasm/page.js calls. */
class Page {
  arguments: Uint8Array[] = [];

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
}

/** Steps a running program, and returns to the event loop between steps so that keys are heard. */
class Stepper {
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** A timer takes at least 4 ms, which is too much to pay for each look at the keyboard. */
  private readonly loopback = new MessageChannel();

  constructor(private readonly engine: Engine) {
    this.loopback.port2.onmessage = () => this.step();
    this.step();
  }

  hear({ kind, character, id }: PlayerEvent): void {
    this.engine._hear(eventKinds.indexOf(kind), character ?? 0, id ?? 0);
    if (this.timer !== undefined) this.step();
  }

  private step(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    try {
      const seconds = this.engine._step();
      if (seconds > 0) this.timer = setTimeout(() => this.step(), 1000 * seconds);
      else this.loopback.port1.postMessage(null);
    } catch (error) {
      fail(error);
    }
  }
}

const page = new Page();
let engine: Promise<Engine>;
let stepper: Stepper | undefined;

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
  if (name === "run") stepper = new Stepper(functions);
  send({ type: "returned" });
}

addEventListener("message", ({ data: message }: MessageEvent<ToWorker>) => {
  if (message.type === "start") engine = instantiate(message.engine);
  else if (message.type === "event") engine.then(() => stepper?.hear(message.event)).catch(fail);
  else call(message).catch(fail);
});
