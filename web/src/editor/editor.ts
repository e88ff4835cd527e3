// The listing's editor, and the line under it that sums up the checks.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { type Diagnostic, linter, lintKeymap, openLintPanel } from "@codemirror/lint";
import { type ChangeDesc, ChangeSet, EditorState, type Extension, MapMode, StateEffect } from "@codemirror/state";
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, placeholder } from "@codemirror/view";
import type { ViewUpdate } from "@codemirror/view";
import { byId } from "../dom";
import type { Checked, LineTime, Severity } from "../engine/answers";
import { oneAtATime } from "../engine/tools";
import { attempt } from "../notice";
import { counted } from "../text";
import { highlighting, setMarks } from "./highlighting";
import { margin, setLineTimes } from "./margin";

const problems = byId("problems", HTMLButtonElement);

function showSummary({ diagnostics, size }: Checked): void {
  const severities: Severity[] = ["error", "warning", "note"];
  const present = severities
    .map((severity) => ({ severity, count: diagnostics.filter((one) => one.severity === severity).length }))
    .filter(({ count }) => count > 0);
  problems.textContent = present.map(({ severity, count }) => counted(count, severity)).join(", ") || "No problems";
  problems.dataset.severity = present[0]?.severity ?? "none";
  problems.disabled = present.length === 0;
  byId("size", HTMLElement).textContent = counted(size, "byte");
}

export class Editor {
  readonly view: EditorView;
  private readonly added: Extension[] = [];
  private sinceRun: ChangeDesc = ChangeSet.empty(0);

  private readonly recolour = oneAtATime(async () => {
    const { doc } = this.view.state;
    const { marks } = await this.check(doc.toString());
    if (doc === this.view.state.doc) this.view.dispatch({ effects: setMarks.of(marks) });
  });

  constructor(
    private readonly check: (text: string) => Promise<Checked>,
    private readonly onEdit: () => void,
  ) {
    this.view = new EditorView({ parent: byId("editor", HTMLElement), extensions: this.extensions() });
    problems.addEventListener("click", () => openLintPanel(this.view));
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** It has a history of its own, so that Undo never leads to another program's text, or to none. */
  set text(text: string) {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions() }));
    this.noteRun();
    attempt(this.recolour());
    this.view.scrollDOM.scrollTop = 0; // CodeMirror's own way would scroll the page too
  }

  /** The extension stays when the text is replaced, though its state starts afresh. */
  extend(extension: Extension): void {
    this.added.push(extension);
    this.view.dispatch({ effects: StateEffect.appendConfig.of(extension) });
  }

  /** Puts the cursor there, and says where that is. */
  goTo(position: number): { line: number; column: number } {
    const anchor = Math.min(position, this.view.state.doc.length);
    this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.view.focus();
    const line = this.view.state.doc.lineAt(anchor);
    return { line: line.number, column: anchor - line.from + 1 };
  }

  /** A run's answers are about the text as it is now, however it is edited meanwhile. */
  noteRun(): void {
    this.sinceRun = ChangeSet.empty(this.view.state.doc.length);
  }

  /** Where a line of the last run has got to, unless it has been deleted. */
  placeOf(line: LineTime): number | null {
    const within = this.sinceRun.mapPos(line.from + 1, -1, MapMode.TrackDel);
    return within === null ? null : this.view.state.doc.lineAt(within).from;
  }

  showLineTimes(lines: LineTime[]): void {
    const moved = lines.flatMap((line) => {
      const from = this.placeOf(line);
      return from === null ? [] : [{ ...line, from }];
    });
    this.view.dispatch({ effects: setLineTimes.of(moved) });
  }

  private extensions(): Extension {
    return [
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      highlighting,
      highlightActiveLine(),
      highlightSpecialChars(),
      ...this.added,
      margin,
      linter(() => this.diagnose(), { delay: 400 }),
      placeholder('10 PRINT "Type a program, or drop a .bas or .tap here"'),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Program listing" }),
      EditorView.updateListener.of((update) => this.follow(update)),
    ];
  }

  private follow(update: ViewUpdate): void {
    if (!update.docChanged) return;
    this.sinceRun = this.sinceRun.composeDesc(update.changes);
    attempt(this.recolour());
    this.onEdit();
  }

  private async diagnose(): Promise<Diagnostic[]> {
    const checked = await this.check(this.text);
    showSummary(checked);
    return checked.diagnostics.map((one) => ({ ...one, severity: one.severity === "note" ? "info" : one.severity }));
  }
}
