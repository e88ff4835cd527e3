// The engine's jobs other than running. They share a worker of their own, and are answered in turn.
import { type Fix, fixBits } from "../fixes";
import type { Explanation, FileContent, TapeEntry } from "./answers";
import type { Bytes, EngineFunction, FromWorker } from "./messages";
import { engineFailure, EngineThread, parseReply } from "./threads";

/** With the blocks around a tape's program, as .tap files. */
export type OpenedFile = FileContent & { before: Bytes; after: Bytes };

interface Request {
  replies: Bytes[];
  resolve: (replies: Bytes[]) => void;
  reject: (error: Error) => void;
}

export class Tools {
  private thread: EngineThread | undefined;
  private readonly waiting: Request[] = [];

  constructor(readonly engine: WebAssembly.Module) {}

  /** Nothing if the program is too long for a tape's block. */
  async makeTape(listing: string, name: string, fixes: Fix[]): Promise<Bytes | undefined> {
    const [tape] = await this.ask("make_tape", [listing, name], [fixBits(fixes)]);
    return tape?.length ? tape : undefined;
  }

  /** `place` is that of the program among a tape's. */
  async openFile(name: string, file: Uint8Array, place = 0): Promise<OpenedFile> {
    const [reply, before = new Uint8Array(), after = before] = await this.ask("open_file", [name, file], [place]);
    return { ...(parseReply(reply) as FileContent), before, after };
  }

  async listTape(tap: Uint8Array): Promise<TapeEntry[]> {
    const [reply] = await this.ask("list_tape", [tap], []);
    return parseReply(reply) as TapeEntry[];
  }

  async explain(expression: string, fixes: Fix[], isDeep: boolean): Promise<Explanation> {
    const [reply] = await this.ask("explain", [expression], [fixBits(fixes), Number(isDeep)]);
    return parseReply(reply) as Explanation;
  }

  /** Gives the server's messages in answer. If this fails, the next message goes to a new server. */
  async tellLanguageServer(message: string): Promise<string[]> {
    const replies = await this.ask("tell_language_server", [message], []);
    return replies.map((reply) => new TextDecoder().decode(reply));
  }

  private ask(name: EngineFunction, data: (string | Uint8Array)[], numbers: number[]): Promise<Bytes[]> {
    this.thread ??= new EngineThread(this.engine, (message) => this.hear(message));
    this.thread.call(name, data, numbers);
    return new Promise((resolve, reject) => this.waiting.push({ replies: [], resolve, reject }));
  }

  private hear(message: FromWorker): void {
    if (message.type === "reply") this.waiting[0]?.replies.push(message.bytes);
    if (message.type === "returned") {
      const request = this.waiting.shift();
      request?.resolve(request.replies);
    }
    if (message.type === "failure") {
      // Its memory can no longer be trusted, so the next request gets a new one.
      this.thread?.end();
      this.thread = undefined;
      for (const request of this.waiting.splice(0)) request.reject(engineFailure(message.cause));
    }
  }
}

/** Gives a function that starts `work`, or if that is under way, has it done once more afterwards. */
export function oneAtATime(work: () => Promise<void>): () => Promise<void> {
  let asked = 0;
  let isBusy = false;
  return async () => {
    asked++;
    if (isBusy) return;
    isBusy = true;
    try {
      for (let done = 0; done < asked;) {
        done = asked;
        await work();
      }
    } finally {
      isBusy = false;
    }
  };
}
