// Hover help: for the word under the pointer, or when it is asked for, the word at the cursor.
import { hoverTooltips, LSPPlugin } from "@codemirror/lsp-client";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { EditorView, keymap, showTooltip, type Tooltip } from "@codemirror/view";
import DOMPurify from "dompurify";
import type { MarkupContent } from "vscode-languageserver-protocol";
import { make } from "../dom";
import { Refusal } from "../notice";
import { type LanguageClient, positionOf } from "./language-client";

const setExplanation = StateEffect.define<Tooltip | null>();

/** CodeMirror's own activateHover gives up if new colours arrive before its answer does. */
const explanation = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, { effects, docChanged, selection }) {
    const fresh = effects.find((effect) => effect.is(setExplanation));
    if (fresh) return fresh.value;
    return docChanged || selection ? null : tooltip;
  },
  provide: (field) => showTooltip.from(field),
});

function close(view: EditorView): boolean {
  if (!view.state.field(explanation)) return false;
  view.dispatch({ effects: setExplanation.of(null) });
  return true;
}

export async function explain(view: EditorView, client: LanguageClient): Promise<void> {
  const { doc, selection } = view.state;
  const position = positionOf(doc, selection.main.from);
  const found = await client.ask<{ contents: MarkupContent } | null>("textDocument/hover", { position });
  if (!found) throw new Refusal("Put the cursor on a keyword, a name or a number first.");
  if (doc !== view.state.doc) return;
  const html = LSPPlugin.get(view)?.docToHTML(found.contents) ?? "";
  const content = DOMPurify.sanitize(html, { RETURN_DOM_FRAGMENT: true }) ?? "";
  const dom = make("div", "cm-lsp-hover-tooltip cm-lsp-documentation", content);
  const tooltip = { pos: selection.main.from, above: true, create: () => ({ dom }) };
  view.dispatch({ effects: [setExplanation.of(tooltip), EditorView.announce.of(dom.textContent)] });
}

export const explaining: Extension = [
  hoverTooltips(),
  explanation,
  keymap.of([{ key: "Escape", run: close }]),
  EditorView.focusChangeEffect.of((_, hasFocus) => (hasFocus ? null : setExplanation.of(null))),
];
