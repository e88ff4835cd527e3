// Marks in the listing's margin, which stay with their lines.
import type { RangeSet, Transaction } from "@codemirror/state";
import type { GutterMarker } from "@codemirror/view";

/** A mark goes if the whole of its line is deleted or replaced. */
export function movedMarks<Mark extends GutterMarker>(marks: RangeSet<Mark>, edit: Transaction): RangeSet<Mark> {
  let kept = marks;
  edit.changes.iterChangedRanges((from, to) => {
    const isSpared = (at: number): boolean => at < from || edit.startState.doc.lineAt(at).to > to;
    if (from < to) kept = kept.update({ filter: isSpared, filterFrom: from, filterTo: to - 1 });
  });
  return kept.map(edit.changes);
}
