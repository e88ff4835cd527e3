// Giving the program to Explore or Optimise, and finding its lines in the editor afterwards.
import { makeButton } from "../dom";
import type { Editor } from "../editor/editor";
import type { Calls } from "../engine/calls";
import { parseReply } from "../engine/threads";
import { fixBits } from "../fixes";
import { Refusal } from "../notice";
import type { Draft } from "../program/draft";
import { storedRom } from "../run/rom";

/** What the two panes need of the rest of the page. */
export interface Surroundings {
  editor: Editor;
  engine: WebAssembly.Module;
  /** Refuses a program that has an error. */
  checkedDraft: () => Promise<Draft>;
}

export interface Examined<Result> {
  result: Result;
  /** A button that goes to a line. It is only the words if the listing has no such line. */
  linkTo: (line: number | null, words: string) => Node | string;
}

/** The listing may have been edited since, so the row is looked for by its text first. */
function goToRow(editor: Editor, textThen: string, row: number): void {
  const { doc } = editor.view.state;
  const wanted = textThen.split("\n")[row - 1] ?? "";
  const rows = editor.text.split("\n");
  const found = rows[row - 1] === wanted ? row : rows.indexOf(wanted) + 1 || Math.min(row, doc.lines);
  editor.goTo(doc.line(found).from);
}

export async function examine<Result>(
  calls: Calls,
  job: { name: "start_exploring" | "optimise"; setting: number },
  { text, tape, fixes }: Draft,
  editor: Editor,
): Promise<Examined<Result>> {
  const [reply] = await calls.ask(
    job.name,
    [text, tape.after, tape.snapshot, storedRom()],
    [fixBits(fixes), job.setting],
  );
  const answer = parseReply(reply) as { refusal: string } | { rows: [number, number][]; result: Result };
  if ("refusal" in answer) throw new Refusal(`This cannot be done: ${answer.refusal}.`);
  const rows = new Map(answer.rows);
  const linkTo = (line: number | null, words: string): Node | string => {
    const row = rows.get(line ?? -1);
    if (row === undefined) return words;
    return Object.assign(
      makeButton(words, () => goToRow(editor, text, row)),
      { className: "line-link" },
    );
  };
  return { result: answer.result, linkTo };
}
