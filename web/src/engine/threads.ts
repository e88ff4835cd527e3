// Fetching the engine once, and starting workers with it.
import address from "built/engine.xz";
import { XzReadableStream } from "xz-decompress";
import { Refusal } from "../notice";
import type { EngineFunction, FromWorker, ToWorker } from "./messages";

/** It is unpacked as it arrives. */
async function fetchEngine(): Promise<ArrayBuffer> {
  const { ok, status, body } = await fetch(address);
  if (!ok || !body) throw new Refusal(`The engine could not be fetched: the server answered ${status}.`);
  return new Response(new XzReadableStream(body)).arrayBuffer().catch(() => {
    throw new Refusal("The engine did not arrive whole. Load the page again.");
  });
}

export async function loadEngine(): Promise<WebAssembly.Module> {
  if (location.protocol === "file:") {
    throw new Refusal(
      "A browser will not run the playground straight from a folder.",
      "Serve it, as `./dev web` does.",
    );
  }
  return WebAssembly.compile(await fetchEngine());
}

export class EngineThread {
  private readonly worker = new Worker("worker.js");

  constructor(engine: WebAssembly.Module, listen: (message: FromWorker) => void) {
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => listen(data);
    this.worker.onerror = ({ message }) => listen({ type: "failure", cause: message || "its worker did not start" });
    this.send({ type: "start", engine });
  }

  call(name: EngineFunction, data: (string | Uint8Array)[], numbers: number[]): void {
    const encoded = data.map((datum) => (typeof datum === "string" ? new TextEncoder().encode(datum) : datum));
    this.send({ type: "call", name, data: encoded, numbers });
  }

  end(): void {
    this.worker.onmessage = this.worker.onerror = null;
    this.worker.terminate();
  }

  private send(message: ToWorker): void {
    this.worker.postMessage(message);
  }
}

export function parseReply(reply: Uint8Array | undefined): unknown {
  return JSON.parse(new TextDecoder().decode(reply));
}

export function engineFailure(cause: string): Refusal {
  return new Refusal(`The engine gave up (${cause}).`, "The command line has more room: try `fivebyte run FILE`.");
}
