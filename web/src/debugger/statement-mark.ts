// The statement at which the run stands, marked in the listing.
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Frame } from "../run/answers";
import { rangeNow } from "../run/run-text";

const setMark = StateEffect.define<{ from: number; to: number } | undefined>();
const mark = Decoration.mark({ class: "next-statement" });

export const statementMark: Extension = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, transaction) {
    const fresh = transaction.effects.find((effect) => effect.is(setMark));
    if (!fresh) return marks.map(transaction.changes);
    return fresh.value ? Decoration.set(mark.range(fresh.value.from, fresh.value.to)) : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** CodeMirror's own way would scroll the page too, and on a phone take the screen out of sight. */
function scrollListingTo(view: EditorView, position: number): void {
  const { top, bottom } = view.lineBlockAt(position);
  const { scrollTop, clientHeight } = view.scrollDOM;
  const margin = view.defaultLineHeight;
  if (top < scrollTop + margin || bottom > scrollTop + clientHeight - margin) {
    view.scrollDOM.scrollTop = top - clientHeight / 2;
  }
}

export function markStatement(view: EditorView, frame: Frame | undefined): void {
  const range = frame?.source?.path ? rangeNow(view.state, frame) : undefined;
  view.dispatch({ effects: setMark.of(range) });
  if (range) scrollListingTo(view, range.from);
}
