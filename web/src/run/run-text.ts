// The listing as it was when the run began. The adapter's places are in that, however it has been edited since.
import { type ChangeDesc, ChangeSet, type EditorState, MapMode, StateEffect, StateField } from "@codemirror/state";
import type { Text } from "@codemirror/state";
import type { Extent } from "./answers";

interface RunText {
  doc: Text;
  edits: ChangeDesc;
}

/** The text as it is now is the run's. */
export const noteRun = StateEffect.define<null>();

function unedited(doc: Text): RunText {
  return { doc, edits: ChangeSet.empty(doc.length) };
}

export const runText = StateField.define<RunText>({
  create: (state) => unedited(state.doc),
  update(value, transaction) {
    if (transaction.effects.some((effect) => effect.is(noteRun))) return unedited(transaction.newDoc);
    return transaction.docChanged ? { ...value, edits: value.edits.composeDesc(transaction.changes) } : value;
  },
});

export function isEditedSinceRun(state: EditorState): boolean {
  return !state.field(runText).doc.eq(state.doc);
}

/** Where a part of the run's text has got to, unless it has been deleted. With no end, it goes to that of its row. */
export function rangeNow(state: EditorState, extent: Extent): { from: number; to: number } | undefined {
  const { doc, edits } = state.field(runText);
  const { line, column, endLine = line, endColumn = Infinity } = extent;
  if (line < 1 || endLine > doc.lines) return undefined;
  const offsetOf = (row: number, place: number): number => Math.min(doc.line(row).from + place - 1, doc.line(row).to);
  const from = edits.mapPos(offsetOf(line, column), 1);
  const to = edits.mapPos(offsetOf(endLine, endColumn), -1);
  return from < to ? { from, to } : undefined;
}

/** The row of the run's text that the line at `position` was, unless that line is new. */
export function rowInRun(state: EditorState, position: number): number | undefined {
  const { doc, edits } = state.field(runText);
  const within = Math.min(position + 1, state.doc.lineAt(position).to);
  const before = edits.invertedDesc.mapPos(within, -1, MapMode.TrackDel);
  return before === null ? undefined : doc.lineAt(before).number;
}
