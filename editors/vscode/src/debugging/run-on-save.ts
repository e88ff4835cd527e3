// Saving a program runs it again, for as long as the panel is open.
import * as vscode from "vscode";
import { tellingFailure } from "../messages";
import { settings } from "../settings";
import type { Spectrum } from "./spectrum";

/** In milliseconds. Save All saves several files, and F5 saves before it starts a run of its own. */
const settlingTime = 250;

export class RunOnSave implements vscode.Disposable {
  /** Auto Save would run half-typed lines. */
  private readonly savedByUser = new WeakSet<vscode.TextDocument>();
  private readonly listeners: vscode.Disposable[];
  private timer: NodeJS.Timeout | undefined;
  private isSuspended = false;

  constructor(private readonly spectrum: Spectrum) {
    this.listeners = [
      vscode.workspace.onWillSaveTextDocument(({ document, reason }) => {
        if (reason === vscode.TextDocumentSaveReason.Manual) this.savedByUser.add(document);
      }),
      vscode.workspace.onDidSaveTextDocument((document) => this.noteSaved(document)),
      spectrum.onDidStart(() => clearTimeout(this.timer)),
    ];
  }

  /** For a command that saves files for a purpose of its own. */
  async without<Result>(work: () => Promise<Result>): Promise<Result> {
    this.isSuspended = true;
    try {
      return await work();
    } finally {
      this.isSuspended = false;
    }
  }

  dispose(): void {
    clearTimeout(this.timer);
    for (const listener of this.listeners) listener.dispose();
  }

  private noteSaved(document: vscode.TextDocument): void {
    const isWanted = this.savedByUser.delete(document) && !this.isSuspended && settings().runOnSave;
    if (!isWanted || !this.spectrum.panel.isOpen || !this.spectrum.uses(document.uri)) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void tellingFailure(() => this.spectrum.runAgain()), settlingTime);
  }
}
