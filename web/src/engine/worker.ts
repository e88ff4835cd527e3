// A thread that holds the engine, so that no program and no listing can hold up the page.
import createEngine from "built/engine.js";
import type { Bytes, Call, EngineFunction, FromWorker, ToWorker } from "./messages";

interface Engine extends Record<`_${EngineFunction}`, (...numbers: number[]) => void> {
  _step_adapter(): number;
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
}

/** Steps the debug adapter, and returns to the event loop between steps so that keys are heard. */
class Stepper {
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** A timer takes at least 4 ms, which is too much to pay for each look at the keyboard. */
  private readonly loopback = new MessageChannel();
  private isLoopingBack = false;

  constructor(private readonly engine: Engine) {
    this.loopback.port2.onmessage = () => this.step();
  }

  stepSoon(): void {
    clearTimeout(this.timer);
    if (!this.isLoopingBack) this.loopback.port1.postMessage(null);
    this.isLoopingBack = true;
  }

  private step(): void {
    this.isLoopingBack = false;
    try {
      const seconds = this.engine._step_adapter();
      if (seconds === 0) this.stepSoon();
      if (seconds > 0) this.timer = setTimeout(() => this.step(), 1000 * seconds);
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
  if (name === "tell_adapter") (stepper ??= new Stepper(functions)).stepSoon();
  send({ type: "returned" });
}

addEventListener("message", ({ data: message }: MessageEvent<ToWorker>) => {
  if (message.type === "start") engine = instantiate(message.engine);
  else call(message).catch(fail);
});
