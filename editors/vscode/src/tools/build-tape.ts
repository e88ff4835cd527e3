// Making a tape of a listing.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { basename, extname } from "node:path";
import * as vscode from "vscode";
import type { Engine } from "../engine";
import { askWhereToSave, beside, tapeViewType } from "../files";
import { counted, withoutLinks } from "../messages";
import { listingOptions } from "../settings";

/** The engine goes by the file's ending. A Save dialogue gives a name the first ending of the kind that is chosen. */
const formats = {
  "TAP tape for an emulator": ["tap"],
  "TZX tape for an emulator": ["tzx"],
  "Sound for a real Spectrum": ["wav"],
};

function fingerprint(bytes: Buffer): string {
  return createHash("sha256").update(bytes).digest("hex");
}

async function announce(tape: string, size: number): Promise<void> {
  const message = withoutLinks(`Built ${basename(tape)}: ${counted(size, "byte")}.`);
  const offers = extname(tape).toLowerCase() === ".wav" ? [] : ["Open"];
  if (await vscode.window.showInformationMessage(message, ...offers))
    await vscode.commands.executeCommand("vscode.openWith", vscode.Uri.file(tape), tapeViewType);
}

export class TapeBuilder {
  /** `memory` keeps a fingerprint of each tape that was built. */
  constructor(
    private readonly engine: Engine,
    private readonly memory: vscode.Memento,
  ) {}

  /** The tape goes beside the listing. One from elsewhere may be the listing's original, so that needs a question. */
  async build(listing: string): Promise<void> {
    const tape = beside(listing, ".tap");
    const isReplaceable = !existsSync(tape) || this.memory.get(`built ${tape}`) === fingerprint(await readFile(tape));
    await (isReplaceable ? this.write(listing, tape) : this.buildAs(listing));
  }

  async buildAs(listing: string): Promise<void> {
    const tape = await askWhereToSave(beside(listing, ".tap"), formats);
    if (tape) await this.write(listing, tape.fsPath);
  }

  private async write(listing: string, tape: string): Promise<void> {
    await this.engine.run(["tap", listing, "-o", tape, ...listingOptions()]);
    const bytes = await readFile(tape);
    await this.memory.update(`built ${tape}`, fingerprint(bytes));
    void announce(tape, bytes.length);
  }
}
