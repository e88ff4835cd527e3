// Calls to the engine that are answered in turn, by a worker that is started when it is first needed.
import type { Bytes, EngineFunction, FromWorker } from "./messages";
import { engineFailure, EngineThread } from "./threads";

interface Request {
  replies: Bytes[];
  resolve: (replies: Bytes[]) => void;
  reject: (error: Error) => void;
}

export class Calls {
  private thread: EngineThread | undefined;
  private waiting: Request[] = [];

  constructor(readonly engine: WebAssembly.Module) {}

  ask(name: EngineFunction, data: (string | Uint8Array)[], numbers: number[]): Promise<Bytes[]> {
    this.thread ??= new EngineThread(this.engine, (message) => this.hear(message));
    this.thread.call(name, data, numbers);
    return new Promise((resolve, reject) => this.waiting.push({ replies: [], resolve, reject }));
  }

  /** Calls that are still waiting are never answered, and the next one gets a new worker. */
  end(): void {
    this.thread?.end();
    this.thread = undefined;
    this.waiting = [];
  }

  private hear(message: FromWorker): void {
    if (message.type === "reply") this.waiting[0]?.replies.push(message.bytes);
    if (message.type === "returned") {
      const request = this.waiting.shift();
      request?.resolve(request.replies);
    }
    if (message.type === "failure") {
      for (const request of this.waiting) request.reject(engineFailure(message.cause));
      this.end(); // its memory can no longer be trusted
    }
  }
}
