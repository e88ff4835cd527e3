// The editor's way to the language server, which is in the engine. docs/editors.md describes the requests.
import { isolateHistory } from "@codemirror/commands";
import { LSPClient, type Transport } from "@codemirror/lsp-client";
import type { Extension, Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import DOMPurify from "dompurify";
import type * as lsp from "vscode-languageserver-protocol";
import type { Fix } from "../fixes";
import { Refusal } from "../notice";

const uri = "untitled:program";
const notInitialised = -32002;

/** Gives the server one message, and comes back with all that it says to it. */
export type TellServer = (message: string) => Promise<string[]>;

export function offsetOf(doc: Text, { line, character }: lsp.Position): number {
  if (line >= doc.lines) return doc.length;
  const row = doc.line(line + 1);
  return Math.min(row.from + character, row.to);
}

export function spanOf(doc: Text, { start, end }: lsp.Range): { from: number; to: number } {
  return { from: offsetOf(doc, start), to: offsetOf(doc, end) };
}

export function positionOf(doc: Text, offset: number): lsp.Position {
  const row = doc.lineAt(offset);
  return { line: row.number - 1, character: offset - row.from };
}

/** CodeMirror has nowhere to tell of a failure to complete a word, so it is offered nothing instead. */
function withoutFailedCompletion(request: string, reply: string): string {
  const { id, method } = JSON.parse(request) as { id?: number; method: string };
  const hasFailed = method === "textDocument/completion" && "error" in (JSON.parse(reply) as object);
  return hasFailed ? JSON.stringify({ id, result: null }) : reply;
}

/** A worker that fails takes its server with it, and the next worker's has not been initialised. */
function transportOver(tell: TellServer): Transport {
  let listener: ((message: string) => void) | undefined;
  const failure = (message: string, cause: Error): string[] => {
    const { id } = JSON.parse(message) as { id?: number };
    return id === undefined ? [] : [JSON.stringify({ id, error: { code: notInitialised, message: cause.message } })];
  };
  return {
    subscribe: (handler) => (listener = handler),
    unsubscribe: () => (listener = undefined),
    send: (message) =>
      void tell(message)
        .catch((cause: Error) => failure(message, cause))
        .then((replies) => replies.forEach((reply) => listener?.(withoutFailedCompletion(message, reply)))),
  };
}

/** Hover help quotes the program, which must never become a link, an image or a script. */
function sanitizeHTML(html: string): string {
  return DOMPurify.sanitize(html, { ALLOWED_TAGS: ["p", "pre", "code", "br"], ALLOWED_ATTR: [] });
}

function asRefusal({ message }: { message: string }): Refusal {
  return new Refusal(`${message.charAt(0).toUpperCase()}${message.slice(1).replace(/\.$/, "")}.`);
}

export class LanguageClient {
  /** What the server last found. After an answer, they are about the text that was asked about. */
  diagnostics: lsp.Diagnostic[] = [];
  private readonly transport: Transport;
  private sentFixes: string | undefined;

  private readonly client = new LSPClient({
    timeout: 120_000,
    sanitizeHTML,
    notificationHandlers: {
      "textDocument/publishDiagnostics": (_, { diagnostics }: lsp.PublishDiagnosticsParams) => {
        this.diagnostics = diagnostics;
        return true;
      },
    },
  });

  constructor(
    tell: TellServer,
    private readonly fixes: () => Fix[],
  ) {
    this.transport = transportOver(tell);
    this.client.connect(this.transport);
  }

  /** The names of the numbers in semantic tokens. */
  get tokenTypes(): string[] {
    return this.client.serverCapabilities?.semanticTokensProvider?.legend.tokenTypes ?? [];
  }

  /** Opens the editor's text on the server. */
  plugin(): Extension {
    return this.client.plugin(uri, "zxbasic");
  }

  /** Asks about the text as it is now. What the server refuses is thrown as a Refusal. */
  async ask<Answer>(method: string, params: object = {}): Promise<Answer> {
    const { client } = this;
    const { initializing } = client;
    try {
      return await this.request<Answer>(method, params).catch((error: { code?: number }) => {
        if (error.code !== notInitialised) throw error as Error;
        if (client.initializing === initializing) this.reconnect();
        return this.request<Answer>(method, params);
      });
    } catch (error) {
      throw asRefusal(error as Error);
    }
  }

  private request<Answer>(method: string, params: object): Promise<Answer> {
    const fix = this.fixes();
    if (fix.join() !== this.sentFixes) {
      this.client.notification("workspace/didChangeConfiguration", { settings: { fivebyte: { fix } } });
    }
    this.sentFixes = fix.join();
    this.client.sync();
    return this.client.request(method, { textDocument: { uri }, ...params });
  }

  private reconnect(): void {
    this.sentFixes = undefined;
    this.client.disconnect();
    this.client.connect(this.transport);
  }
}

/** `doc` is the text that the edit was made for. It is one step for Undo. */
export function applyEdit(view: EditorView, doc: Text, edit: lsp.WorkspaceEdit | null | undefined): void {
  if (view.state.doc !== doc) throw new Refusal("The listing has changed meanwhile, so nothing was done.");
  const changes = (edit?.changes?.[uri] ?? []).map(({ range, newText }) => ({
    ...spanOf(doc, range),
    insert: newText,
  }));
  view.dispatch({ changes, annotations: isolateHistory.of("full") });
}
