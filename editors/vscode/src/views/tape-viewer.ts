// Opens tapes and snapshots. It never writes to them.
import { basename } from "node:path";
import * as vscode from "vscode";
import type { Engine } from "../engine";
import { causeOf } from "../messages";
import { buttons, Page } from "./page";
import { tapeContents } from "./tape-contents";

/** Z80 assembly language is kept in .z80 files, and test results and G-code in .tap files. */
function isText(bytes: Uint8Array): boolean {
  return bytes.length > 0 && bytes.every((byte) => byte >= 0x20 || "\t\n\f\r\x1a".includes(String.fromCharCode(byte)));
}

export class TapeViewer implements vscode.CustomReadonlyEditorProvider {
  constructor(
    private readonly engine: Engine,
    private readonly extension: vscode.Uri,
  ) {}

  openCustomDocument(uri: vscode.Uri): vscode.CustomDocument {
    return { uri, dispose: () => undefined };
  }

  resolveCustomEditor({ uri }: vscode.CustomDocument, panel: vscode.WebviewPanel): void {
    const page = new Page(panel, this.extension);
    const watcher = vscode.workspace.createFileSystemWatcher(
      new vscode.RelativePattern(vscode.Uri.joinPath(uri, ".."), "*"),
    );
    for (const onChange of [watcher.onDidChange, watcher.onDidCreate])
      onChange((changed) => changed.toString() === uri.toString() && this.fill(page, uri));
    panel.onDidDispose(() => void watcher.dispose());
    page.show([{ kind: "text", text: `Reading ${basename(uri.path)}...` }]);
    void this.fill(page, uri);
  }

  private async fill(page: Page, file: vscode.Uri): Promise<void> {
    const openAsText = async (): Promise<void> => {
      await vscode.commands.executeCommand("vscode.openWith", file, "default", page.panel.viewColumn);
      page.panel.dispose();
    };
    try {
      const bytes = await vscode.workspace.fs.readFile(file);
      if (isText(bytes)) await openAsText();
      else page.show(await tapeContents(this.engine, file, bytes));
    } catch (error) {
      page.show([{ kind: "warning", text: causeOf(error) }, buttons({ "Open in the Text Editor": openAsText })]);
    }
  }
}
