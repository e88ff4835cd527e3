// A small editor, made of the protocol's own client and text model.
import assert from "node:assert/strict";
import type { ChildProcessWithoutNullStreams } from "node:child_process";
import type { TestContext } from "node:test";
import * as lsp from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { start } from "../program";

const capabilities: lsp.ClientCapabilities = {
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

export class Editor {
  readonly connection: lsp.ProtocolConnection;
  server: lsp.ServerCapabilities = {};
  private readonly published = new Map<string, lsp.Diagnostic[]>();
  private count = 0;

  private constructor(readonly child: ChildProcessWithoutNullStreams) {
    this.connection = lsp.createProtocolConnection(child.stdout, child.stdin);
    this.connection.onNotification(lsp.PublishDiagnosticsNotification.type, ({ uri, diagnostics }) => {
      this.published.set(uri, diagnostics);
    });
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  static async start(t: TestContext, settings: Partial<lsp.InitializeParams> = {}): Promise<Editor> {
    const editor = new Editor(start(t, "lsp", "--stdio"));
    const params = { processId: null, rootUri: null, capabilities, ...settings };
    editor.server = (await editor.connection.sendRequest(lsp.InitializeRequest.type, params)).capabilities;
    await editor.connection.sendNotification(lsp.InitializedNotification.type, {});
    return editor;
  }

  /** A ‸ in the text marks the cursor, and is taken out. */
  async open(marked: string, uri = `untitled:${++this.count}`): Promise<Page> {
    const text = marked.replace("‸", "");
    const textDocument = { uri, languageId: "zxbasic", version: 1, text };
    await this.connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });
    return new Page(this, TextDocument.create(uri, "zxbasic", 1, text), Math.max(marked.indexOf("‸"), 0));
  }

  /** The server answers in order, so any request shows when it has dealt with all that was sent before. */
  async diagnostics(uri: string): Promise<lsp.Diagnostic[] | undefined> {
    await this.connection.sendRequest(lsp.FoldingRangeRequest.type, { textDocument: { uri: "untitled:none" } });
    return this.published.get(uri);
  }
}

export class Page {
  readonly textDocument: lsp.TextDocumentIdentifier;
  readonly position: lsp.Position;
  readonly ask: lsp.ProtocolConnection["sendRequest"];

  constructor(
    private readonly editor: Editor,
    readonly document: TextDocument,
    cursor: number,
  ) {
    this.textDocument = { uri: document.uri };
    this.position = document.positionAt(cursor);
    this.ask = editor.connection.sendRequest.bind(editor.connection);
  }

  get at(): lsp.TextDocumentPositionParams {
    return { textDocument: this.textDocument, position: this.position };
  }

  get whole(): lsp.Range {
    return { start: this.document.positionAt(0), end: this.document.positionAt(Infinity) };
  }

  /** As "row:text", with rows from 1. */
  show(range: lsp.Range): string {
    return `${range.start.line + 1}:${this.document.getText(range)}`;
  }

  async findings(): Promise<string[]> {
    const diagnostics = await this.editor.diagnostics(this.document.uri);
    assert(diagnostics, "no diagnostics were pushed");
    return diagnostics.map(({ code, range }) => `${code} ${this.show(range)}`);
  }

  /** The text as it would be with the edits made. */
  edited(edits: lsp.TextEdit[] | lsp.WorkspaceEdit | null | undefined): string {
    const own = Array.isArray(edits) ? edits : edits?.changes?.[this.document.uri];
    return TextDocument.applyEdits(this.document, own ?? []);
  }

  async change(...contentChanges: lsp.TextDocumentContentChangeEvent[]): Promise<void> {
    TextDocument.update(this.document, contentChanges, this.document.version + 1);
    const textDocument = { uri: this.document.uri, version: this.document.version };
    await this.editor.connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
      textDocument,
      contentChanges,
    });
  }

  async close(): Promise<void> {
    await this.editor.connection.sendNotification(lsp.DidCloseTextDocumentNotification.type, this.at);
  }

  async actions(range: lsp.Range, only?: string[]): Promise<lsp.CodeAction[]> {
    const params = { textDocument: this.textDocument, range, context: { diagnostics: [], only } };
    return (await this.ask(lsp.CodeActionRequest.type, params)) as lsp.CodeAction[];
  }
}
