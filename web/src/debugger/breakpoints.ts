// Breakpoints, in the listing's margin. A click there or F9 sets one, and it stays with its line.
import { type EditorState, type Extension, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { EditorView, gutter, GutterMarker, keymap } from "@codemirror/view";
import { movedMarks } from "../run/line-marks";
import { rowInRun } from "../run/run-text";

const dot = new (class extends GutterMarker {
  override elementClass = "breakpoint";
  // It stays with its line when a new one is typed above it.
  override startSide = 1;
  override endSide = 1;
})();

const toggle = StateEffect.define<number>();

function lineStarts(marks: RangeSet<GutterMarker>, state: EditorState): Set<number> {
  const starts = new Set<number>();
  for (const cursor = marks.iter(); cursor.value; cursor.next()) starts.add(state.doc.lineAt(cursor.from).from);
  return starts;
}

const marks = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.of<GutterMarker>([]),
  update(old, transaction) {
    const toggled = transaction.effects.find((effect) => effect.is(toggle))?.value;
    if (toggled === undefined && !transaction.docChanged) return old;
    const starts = lineStarts(movedMarks(old, transaction), transaction.state);
    if (toggled !== undefined && !starts.delete(toggled)) starts.add(toggled);
    return RangeSet.of(
      [...starts].map((start) => dot.range(start)),
      true,
    );
  },
});

/** As rows of the text that is running, from 1. */
export function breakpointRows(state: EditorState): number[] {
  return [...lineStarts(state.field(marks), state)].flatMap((start) => rowInRun(state, start) ?? []);
}

function toggleAt(view: EditorView, position: number): boolean {
  view.dispatch({ effects: toggle.of(view.state.doc.lineAt(position).from) });
  return true;
}

export function breakpoints(onChange: () => void): Extension {
  return [
    marks,
    gutter({
      class: "breakpoints",
      renderEmptyElements: true,
      markers: (view) => view.state.field(marks),
      domEventHandlers: { mousedown: (view, line) => toggleAt(view, line.from) },
    }),
    keymap.of([{ key: "F9", run: (view) => toggleAt(view, view.state.selection.main.head) }]),
    EditorView.updateListener.of(({ state, startState }) => {
      // The field is missing from the state in which the extension is added.
      const before = startState.field(marks, false);
      if (before && before.size !== state.field(marks).size) onChange();
    }),
  ];
}
