// What the language server finds wrong: underlined, with its quick fixes, and summed up under the listing.
import { type Action, type Diagnostic, linter } from "@codemirror/lint";
import type { Extension, Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type * as lsp from "vscode-languageserver-protocol";
import { byId } from "../dom";
import { attempt } from "../notice";
import { counted } from "../text";
import { applyEdit, type LanguageClient, positionOf, spanOf } from "./language-client";

/** The answer to fivebyte/summary. */
export interface Summary {
  size: number;
  dialect: string | null;
  error: { range: lsp.Range; message: string; lineNumber?: number } | null;
}

/** By the protocol's numbers, which begin at 1. */
const severities = ["error", "warning", "note"] as const;

export const problemsButton = byId("problems", HTMLButtonElement);

function showSummary(diagnostics: lsp.Diagnostic[], size: number): void {
  const present = severities
    .map((severity, index) => ({ severity, count: diagnostics.filter((one) => one.severity === index + 1).length }))
    .filter(({ count }) => count > 0);
  const words = present.map(({ severity, count }) => counted(count, severity));
  problemsButton.textContent = words.join(", ") || "No problems";
  problemsButton.dataset.severity = present[0]?.severity ?? "none";
  problemsButton.disabled = present.length === 0;
  byId("size", HTMLElement).textContent = counted(size, "byte");
}

export async function codeActions(
  client: LanguageClient,
  kind: "quickfix" | "refactor",
  doc: Text,
  { from, to }: { from: number; to: number },
): Promise<lsp.CodeAction[]> {
  const range = { start: positionOf(doc, from), end: positionOf(doc, to) };
  const context = { diagnostics: [], only: [kind] };
  return (await client.ask<lsp.CodeAction[] | null>("textDocument/codeAction", { range, context })) ?? [];
}

function isFor(action: lsp.CodeAction, doc: Text, code: lsp.Diagnostic["code"], from: number): boolean {
  return action.diagnostics?.some((one) => one.code === code && spanOf(doc, one.range).from === from) ?? false;
}

/** The text may have moved since the fix was offered, so it is asked for again. */
function fixButton(client: LanguageClient, name: string, code: lsp.Diagnostic["code"]): Action {
  const fix = async (view: EditorView, from: number, to: number): Promise<void> => {
    const { doc } = view.state;
    const actions = await codeActions(client, "quickfix", doc, { from, to });
    applyEdit(view, doc, actions.find((action) => action.title === name && isFor(action, doc, code, from))?.edit);
    // The list of problems selects the one that it is on, which the next key would replace.
    view.dispatch({ selection: { anchor: view.state.selection.main.to } });
    view.focus();
  };
  return { name, apply: (view, from, to) => attempt(fix(view, from, to)) };
}

async function diagnose(view: EditorView, client: LanguageClient): Promise<Diagnostic[]> {
  const { doc } = view.state;
  const [{ size }, fixes] = await Promise.all([
    client.ask<Summary>("fivebyte/summary"),
    codeActions(client, "quickfix", doc, { from: 0, to: doc.length }),
  ]);
  if (doc !== view.state.doc) return [];
  showSummary(client.diagnostics, size);
  return client.diagnostics.map(({ range, severity, message, code }) => {
    const span = spanOf(doc, range);
    return {
      ...span,
      severity: severity === 1 ? "error" : severity === 2 ? "warning" : "info",
      message: typeof message === "string" ? message : message.value,
      actions: fixes.filter((fix) => isFor(fix, doc, code, span.from)).map((fix) => fixButton(client, fix.title, code)),
    };
  });
}

export function problems(client: LanguageClient): Extension {
  return linter((view) => diagnose(view, client), { delay: 400 });
}
