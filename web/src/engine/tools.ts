// The engine's quick jobs, which share a worker.
import { type Fix, fixBits } from "../fixes";
import type { Explanation, FileContent, TapeEntry } from "./answers";
import { Calls } from "./calls";
import type { Bytes } from "./messages";
import { parseReply } from "./threads";

/** With the blocks around a tape's program, as .tap files. */
export type OpenedFile = FileContent & { before: Bytes; after: Bytes };

export class Tools extends Calls {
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
