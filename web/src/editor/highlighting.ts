// Colours from the language server's reading of the listing. Until a new one comes, the old ones move with the text.
import { type Range, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { SemanticTokens } from "vscode-languageserver-protocol";
import { type LanguageClient, offsetOf } from "./language-client";

const setColours = StateEffect.define<DecorationSet>();

/** The server tells a command from other keywords by a modifier, and calls a line's number a label. */
function kindOf(type: string | undefined, modifiers: number, first: string): string | undefined {
  if (type === "keyword" && modifiers === 0) return "command";
  return type === "label" && first !== "@" ? "line" : type;
}

/** A token is five numbers, and its place is counted from the one before. */
function decorate(doc: Text, data: number[], types: string[]): DecorationSet {
  const ranges: Range<Decoration>[] = [];
  for (let at = 0, line = 0, character = 0; at < data.length; at += 5) {
    const [down = 0, along = 0, length = 0, type = 0, modifiers = 0] = data.slice(at, at + 5);
    line += down;
    character = down === 0 ? character + along : along;
    const from = offsetOf(doc, { line, character });
    const to = offsetOf(doc, { line, character: character + length });
    const kind = kindOf(types[type], modifiers, doc.sliceString(from, from + 1));
    if (from < to) ranges.push(Decoration.mark({ class: `basic-${kind}` }).range(from, to));
  }
  return Decoration.set(ranges, true);
}

export async function recolour(view: EditorView, client: LanguageClient): Promise<void> {
  const { doc } = view.state;
  const tokens = await client.ask<SemanticTokens | null>("textDocument/semanticTokens/full");
  if (!tokens || doc !== view.state.doc) return;
  view.dispatch({ effects: setColours.of(decorate(doc, tokens.data, client.tokenTypes)) });
}

export const highlighting = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (decorations, { changes, effects }) =>
    effects.find((effect) => effect.is(setColours))?.value ?? decorations.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});
