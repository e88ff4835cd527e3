// The language server, which is started when the first listing is opened.
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import type { Engine } from "../engine";
import { languageId, listingOptions, settings } from "../settings";

const serverSettings = ["fix", "dialect", "allowFolders", "lineSizes", "lineNumbers"];

export class LanguageServer {
  private client: LanguageClient | undefined;
  private readonly files = vscode.workspace.createFileSystemWatcher("**/*.{bas,zxb,scr,png,bin}");
  private readonly listeners = [
    this.files,
    vscode.workspace.onDidOpenTextDocument(() => this.startIfNeeded()),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (serverSettings.some((name) => change.affectsConfiguration(`fivebyte.${name}`))) void this.client?.restart();
    }),
  ];

  constructor(private readonly engine: Engine) {
    this.startIfNeeded();
  }

  async stop(): Promise<void> {
    for (const listener of this.listeners) listener.dispose();
    await this.client?.dispose();
  }

  private startIfNeeded(): void {
    if (this.client || !vscode.workspace.textDocuments.some((document) => document.languageId === languageId)) return;
    const startServer = (): Promise<ReturnType<Engine["start"]>> =>
      Promise.resolve(this.engine.start(["lsp", ...listingOptions()]));
    this.client = new LanguageClient("fivebyte", "fivebyte", startServer, {
      // Old versions of a file, as source control shows them, would fill the Problems view.
      documentSelector: ["file", "untitled", "debug", "vscode-vfs"].map((scheme) => ({ language: languageId, scheme })),
      initializationOptions: () => ({ lineSizes: settings().lineSizes, lineNumbers: settings().lineNumbers }),
      synchronize: { fileEvents: this.files },
    });
    void this.client.start();
  }
}
