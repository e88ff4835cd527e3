// Making a program smaller or faster. The result is shown first, and is written only where the user then says.
import { basename, join } from "node:path";
import * as vscode from "vscode";
import { startRun } from "../debugging/launch";
import type { Engine } from "../engine";
import { askWhereToSave, beside, saveNewListing } from "../files";
import { withProgress } from "../messages";
import { makeScratchFolder } from "../scratch";
import { runningOptions } from "../settings";
import { buttons, Page, type PagePart } from "../views/page";

/** What is used of `optimise --json`. */
interface Optimised {
  /** The report for people, with its table. */
  text: string;
  listing: string;
}

interface Aim extends vscode.QuickPickItem {
  /** For the new file's name. */
  ending: string;
  options: string[];
}

const aims: Aim[] = [
  { label: "Smaller", detail: "Fewer bytes on a real Spectrum", ending: "-small", options: ["--for=size"] },
  { label: "Faster", detail: "Less time on a real Spectrum", ending: "-fast", options: ["--for=speed"] },
  ...[80, 120, 256].map((width) => ({
    label: `Ten lines of ${width} characters`,
    detail: "For a contest",
    ending: `-${width}`,
    options: ["--for=size", "--lines=10", `--width=${width}`],
  })),
];

async function saveTape(suggestedPath: string, tape: string): Promise<void> {
  const file = await askWhereToSave(suggestedPath, { Tape: ["tap"] });
  if (file) await vscode.workspace.fs.copy(vscode.Uri.file(tape), file, { overwrite: true });
}

/** A paragraph that is lined up with spaces is the table, whose rows must not be wrapped. */
function paragraphPart(text: string): PagePart {
  return { kind: /\S {3}/.test(text) ? "columns" : "text", text };
}

function pageOf(program: string, aim: Aim, tape: string, { text, listing }: Optimised): PagePart[] {
  return [
    { kind: "title", text: `${basename(program)}: ${aim.label.toLowerCase()}` },
    buttons({
      "Run It": () => startRun({ program: tape }),
      "Save as a Tape...": () => saveTape(beside(program, `${aim.ending}.tap`), tape),
      "Save as a Listing...": () => saveNewListing(beside(program, `${aim.ending}.bas`), listing),
    }),
    ...text.trimEnd().split("\n\n").map(paragraphPart),
    { kind: "heading", text: "The new program" },
    { kind: "code", text: listing },
  ];
}

export async function optimise(engine: Engine, extension: vscode.Uri, program: string): Promise<void> {
  const aim = await vscode.window.showQuickPick(aims, { title: `Optimise ${basename(program)}` });
  if (!aim) return;
  const folder = await makeScratchFolder();
  const tape = join(folder, basename(beside(program, `${aim.ending}.tap`)));
  const words = ["optimise", program, "--json", "-o", tape, ...aim.options, ...runningOptions()];
  const title = `Rewriting ${basename(program)}, and playing the old and the new`;
  const optimised = await withProgress(title, (signal) => engine.json<Optimised>(words, { signal }));
  Page.open(`Optimise: ${basename(program)}`, extension).show(pageOf(program, aim, tape, optimised));
}
