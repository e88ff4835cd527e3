// Colours from the engine's reading of the listing. Until a new reading comes, the old ones move with the text.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Checked } from "../engine/answers";

export const setMarks = StateEffect.define<Checked["marks"]>();

function decorate(marks: Checked["marks"]): DecorationSet {
  const ranges = marks.map(({ from, to, kind }) => Decoration.mark({ class: `basic-${kind}` }).range(from, to));
  return Decoration.set(ranges, true);
}

export const highlighting = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, { changes, effects }) {
    const fresh = effects.find((effect) => effect.is(setMarks));
    return fresh ? decorate(fresh.value) : decorations.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});
