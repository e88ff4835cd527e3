// The debug adapter, in a worker of its own that can always be ended.
import { Refusal } from "../notice";
import type { FromWorker } from "./messages";
import { engineFailure, EngineThread, parseReply } from "./threads";

type Message =
  | { type: "event"; event: string; body: unknown }
  | { type: "response"; request_seq: number; success: boolean; message?: string; body: unknown };

export interface AdapterListener {
  onEvent: (event: string, body: unknown) => void;
  /** The worker has been ended. */
  onFailure: (error: Error) => void;
}

export class Adapter {
  private readonly thread: EngineThread;
  private readonly waiting = new Map<number, { resolve: (body: unknown) => void; reject: (error: Error) => void }>();
  private sent = 0;

  /** With an empty `rom` it has the one that is built in. */
  constructor(
    engine: WebAssembly.Module,
    rom: Uint8Array,
    private readonly listener: AdapterListener,
  ) {
    this.thread = new EngineThread(engine, (message) => this.hear(message));
    const firstFrame = 1 + Math.floor(Math.random() * 0xffff); // so that RANDOMIZE differs from run to run
    this.thread.call("start_adapter", [rom], [firstFrame]);
  }

  /** A page has no disk, so the adapter is given each file that a request names. Gives the path. */
  giveFile(path: string, content: string | Uint8Array): string {
    this.thread.call("give_file", [path, content], []);
    return path;
  }

  /** Requests are obeyed in order, so there is no need to wait for one before sending the next. */
  request<Body = unknown>(command: string, args: object = {}): Promise<Body> {
    const seq = ++this.sent;
    this.thread.call("tell_adapter", [JSON.stringify({ seq, type: "request", command, arguments: args })], []);
    return new Promise((resolve, reject) =>
      this.waiting.set(seq, { resolve: (body) => resolve(body as Body), reject }),
    );
  }

  /** Requests that are still waiting are never answered. */
  end(): void {
    this.thread.end();
  }

  private hear(message: FromWorker): void {
    if (message.type === "reply") this.take(parseReply(message.bytes) as Message);
    if (message.type !== "failure") return;
    this.end();
    this.listener.onFailure(engineFailure(message.cause));
  }

  private take(message: Message): void {
    if (message.type === "event") return this.listener.onEvent(message.event, message.body);
    const request = this.waiting.get(message.request_seq);
    this.waiting.delete(message.request_seq);
    if (message.success) request?.resolve(message.body);
    else request?.reject(new Refusal(asSentence(message.message ?? "")));
  }
}

/** The adapter's messages begin with a file's name, which means nothing here. */
function asSentence(message: string): string {
  const cause = message.replace(/^[^\n]*?: error: /, "");
  return `${cause.charAt(0).toUpperCase()}${cause.slice(1)}.`;
}
