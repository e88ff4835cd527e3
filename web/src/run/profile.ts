// Each line's share of a real Spectrum's time, beside the line.
import { type EditorState, type Extension, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { EditorView, gutter, GutterMarker } from "@codemirror/view";
import { byId, make } from "../dom";
import { counted, duration } from "../text";
import type { LineTime, Profile } from "./answers";
import { movedMarks } from "./line-marks";
import { rangeNow } from "./run-text";

const setLineTimes = StateEffect.define<LineTime[]>();

class Share extends GutterMarker {
  constructor(
    private readonly line: LineTime,
    private readonly percent: number,
    private readonly heat: number,
  ) {
    super();
  }

  override toDOM(): HTMLElement {
    const { number, seconds, runs } = this.line;
    const element = make("div", "share", this.percent < 0.1 ? "<0.1%" : `${this.percent.toFixed(1)}%`);
    element.title = `Line ${number}: ${duration(seconds)} on a Spectrum, in ${counted(runs, "run")}`;
    element.style.setProperty("--heat", String(this.heat));
    element.classList.toggle("slight", this.percent < 1);
    return element;
  }
}

function sharesOf(lines: LineTime[], state: EditorState): RangeSet<Share> {
  const total = lines.reduce((sum, line) => sum + line.seconds, 0);
  const most = lines.reduce((longest, line) => Math.max(longest, line.seconds), 0);
  if (total === 0) return RangeSet.of<Share>([]);
  const share = (line: LineTime): Share => new Share(line, (100 * line.seconds) / total, line.seconds / most);
  const placed = lines.flatMap((line) => {
    const range = rangeNow(state, { line: line.line ?? 0, column: 1 });
    return range ? [share(line).range(state.doc.lineAt(range.from).from)] : [];
  });
  return RangeSet.of(placed, true);
}

// A share stays with its line when a new one is typed above it.
Share.prototype.startSide = Share.prototype.endSide = 1;

const shares = StateField.define<RangeSet<Share>>({
  create: () => RangeSet.of<Share>([]),
  update(markers, transaction) {
    const fresh = transaction.effects.find((effect) => effect.is(setLineTimes));
    return fresh ? sharesOf(fresh.value, transaction.state) : movedMarks(markers, transaction);
  },
});

export const profileMargin: Extension = [
  shares,
  gutter({ class: "shares", markers: (view) => view.state.field(shares) }),
  EditorView.updateListener.of(
    ({ state }) => (byId("profile-label", HTMLElement).hidden = state.field(shares).size === 0),
  ),
];

export function showProfile(view: EditorView, profile: Profile | undefined): void {
  view.dispatch({ effects: setLineTimes.of(profile?.lines ?? []) });
}
