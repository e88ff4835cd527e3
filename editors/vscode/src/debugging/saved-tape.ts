// What programs SAVE. It is kept from run to run, until the user has put it in a file.
import * as vscode from "vscode";
import { askWhereToSave, beside } from "../files";

export class SavedTape {
  private readonly blocks: Buffer[] = [];

  get length(): number {
    return this.blocks.length;
  }

  add(base64: string): void {
    this.blocks.push(Buffer.from(base64, "base64"));
  }

  async write(program: string): Promise<void> {
    const file = await askWhereToSave(beside(program, "-saved.tap"), { Tape: ["tap"] });
    if (!file) return;
    // In a .tap each block follows its length, low byte first.
    const parts = this.blocks.map((block) => Buffer.concat([Buffer.of(block.length & 0xff, block.length >> 8), block]));
    await vscode.workspace.fs.writeFile(file, Buffer.concat(parts));
    this.blocks.splice(0, parts.length);
  }
}
