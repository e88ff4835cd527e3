// What programs SAVE. It lasts from run to run, until the user discards it.
import { byId, download, make } from "../dom";
import type { Bytes } from "../engine/messages";
import { oneAtATime, type Tools } from "../engine/tools";
import { attempt, showNotice } from "../notice";
import { counted, fromBase64, joined } from "../text";

/** In bytes. */
const longestTape = 16 << 20;

export class SavedTape {
  /** Each as a .tap file has it, after its length. */
  private blocks: Bytes[] = [];
  private size = 0;
  private isKept = true;

  private readonly show = oneAtATime(async () => {
    const entries = await this.tools.listTape(joined(this.blocks));
    const rows = entries.map(({ title, size }) => make("li", "", title, make("span", "gap"), counted(size, "byte")));
    byId("saved-files", HTMLElement).replaceChildren(...rows.slice(-100));
    byId("saved-count", HTMLElement).textContent = `${counted(rows.length, "file")} saved to tape`;
    byId("saved", HTMLElement).hidden = rows.length === 0;
  });

  /** `putOnTape` adds a .tap file's blocks to those that the program can LOAD. */
  constructor(
    private readonly tools: Tools,
    fileName: () => string,
    putOnTape: (blocks: Bytes) => void,
  ) {
    byId("saved-download", HTMLButtonElement).addEventListener("click", () => {
      download(fileName(), new Blob(this.blocks, { type: "application/octet-stream" }));
      this.isKept = true;
    });
    byId("saved-keep", HTMLButtonElement).addEventListener("click", () => {
      putOnTape(joined(this.blocks));
      this.discard();
    });
    byId("saved-discard", HTMLButtonElement).addEventListener("click", () => this.discard());
    addEventListener("beforeunload", (event) => this.isKept || event.preventDefault());
  }

  /** The body of a `fivebyte/saved` event. */
  add({ block }: { block: string }): void {
    const bytes = fromBase64(block);
    if (this.size + bytes.length > longestTape) {
      return showNotice("problem", ["The tape for SAVE is full, at 16 MiB. Download it and discard it."]);
    }
    this.blocks.push(joined([Uint8Array.of(bytes.length & 0xff, bytes.length >> 8), bytes]));
    this.size += bytes.length;
    this.isKept = false;
    attempt(this.show());
  }

  private discard(): void {
    this.blocks = [];
    this.size = 0;
    this.isKept = true;
    attempt(this.show());
  }
}
