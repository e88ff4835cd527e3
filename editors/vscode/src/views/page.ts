// A page of text, tables, pictures and buttons: what is on a tape, what Explore found, what Optimise did.
import { readFile } from "node:fs/promises";
import * as vscode from "vscode";
import { tellingFailure } from "../messages";
import type { FromPage, Part, Picture } from "./protocol";
import { loadWebview } from "./webview";

export type Action = () => unknown;
export type PagePart = Part<Action>;

export function buttons(actions: Record<string, Action>): PagePart {
  return { kind: "buttons", buttons: Object.entries(actions).map(([label, action]) => ({ label, action })) };
}

export async function readPicture(path: string, caption: string): Promise<Picture> {
  return { png: await readFile(path, "base64"), caption };
}

export class Page {
  private parts: Part<number>[] = [];
  private actions: Action[] = [];
  private isOpen = true;

  constructor(
    readonly panel: vscode.WebviewPanel,
    extension: vscode.Uri,
  ) {
    loadWebview(panel.webview, extension, "page");
    panel.onDidDispose(() => (this.isOpen = false));
    panel.webview.onDidReceiveMessage((message: FromPage) => {
      if (message.type === "ready") this.send();
      else void tellingFailure(() => this.actions[message.action]?.());
    });
  }

  /** Opens a new page beside the listing, which keeps the focus. */
  static open(title: string, extension: vscode.Uri): Page {
    const options = { enableFindWidget: true, retainContextWhenHidden: true };
    const place = { viewColumn: vscode.ViewColumn.Two, preserveFocus: true };
    return new Page(vscode.window.createWebviewPanel("fivebyte.page", title, place, options), extension);
  }

  show(parts: PagePart[]): void {
    this.actions = [];
    this.parts = parts.map((part) => {
      if (part.kind !== "buttons") return part;
      const numbered = part.buttons.map(({ label, action }) => ({ label, action: this.actions.push(action) - 1 }));
      return { kind: "buttons", buttons: numbered };
    });
    this.send();
  }

  private send(): void {
    if (this.isOpen) void this.panel.webview.postMessage(this.parts);
  }
}
