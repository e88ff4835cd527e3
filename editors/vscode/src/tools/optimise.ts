// Making a program smaller or faster. The result is shown first, and is written only where the user then says.
import { basename, join } from "node:path";
import * as vscode from "vscode";
import { startRun } from "../debugging/launch";
import type { Engine } from "../engine";
import { askWhereToSave, beside, saveNewListing } from "../files";
import { staysOpen, withProgress } from "../messages";
import { makeScratchFolder } from "../scratch";
import { runningOptions } from "../settings";
import { buttons, Page, type PagePart } from "../views/page";

/** What is used of `optimise --json`. */
interface Report {
  /** The report for people, with its table. */
  text: string;
  listing: string;
  passes: { name: string; summary: string; state: string }[];
}

interface Optimised extends Report {
  /** The path of the new program, in a scratch folder. */
  tape: string;
}

interface Aim extends vscode.QuickPickItem {
  /** For the new file's name. */
  ending: string;
  options: string[];
}

interface Request {
  program: string;
  aim: Aim;
  /** The names of passes. */
  skipped: string[];
  /** Line numbers. */
  kept: string[];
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

async function askWhichToSkip(request: Request, { passes }: Optimised): Promise<Request | undefined> {
  // The first pass cannot be skipped.
  const items = passes
    .slice(1)
    .filter(({ name, state }) => state === "applied" || request.skipped.includes(name))
    .map(({ name, summary }) => ({ label: name, description: summary, picked: request.skipped.includes(name) }));
  if (items.length === 0) throw new Error("No pass that can be skipped has changed the program.");
  const picked = await vscode.window.showQuickPick(items, { ...staysOpen, title: "Passes to skip", canPickMany: true });
  return picked && { ...request, skipped: picked.map(({ label }) => label) };
}

async function askWhichToKeep(request: Request): Promise<Request | undefined> {
  const typed = await vscode.window.showInputBox({
    ...staysOpen,
    title: "Lines to keep",
    prompt: "Lines that you start by hand, as with GO TO 9000. They stay, with their numbers",
    value: request.kept.join(", "),
    validateInput: (text) => (/^[\d, ]*$/.test(text) ? undefined : "Give line numbers, such as 9000, 9500"),
  });
  return typed === undefined ? undefined : { ...request, kept: typed.match(/\d+/g) ?? [] };
}

function pageOf({ program, aim }: Request, { text, listing, tape }: Optimised, changes: PagePart): PagePart[] {
  return [
    { kind: "title", text: `${basename(program)}: ${aim.label.toLowerCase()}` },
    buttons({
      "Run It": () => startRun({ program: tape }),
      "Save as a Tape...": () => saveTape(beside(program, `${aim.ending}.tap`), tape),
      "Save as a Listing...": () => saveNewListing(beside(program, `${aim.ending}.bas`), listing),
    }),
    ...text.trimEnd().split("\n\n").map(paragraphPart),
    changes,
    { kind: "heading", text: "The new program" },
    { kind: "code", text: listing },
  ];
}

export class Optimiser {
  constructor(
    private readonly engine: Engine,
    private readonly extension: vscode.Uri,
  ) {}

  async optimise(program: string): Promise<void> {
    const aim = await vscode.window.showQuickPick(aims, { ...staysOpen, title: `Optimise ${basename(program)}` });
    if (!aim) return;
    const request = { program, aim, skipped: [], kept: [] };
    const optimised = await this.rewrite(request);
    this.show(Page.open(`Optimise: ${basename(program)}`, this.extension), request, optimised);
  }

  private async rewrite({ program, aim, skipped, kept }: Request): Promise<Optimised> {
    const tape = join(await makeScratchFolder(), basename(beside(program, `${aim.ending}.tap`)));
    const words = ["optimise", program, "--json", "-o", tape, ...aim.options, ...runningOptions()];
    if (skipped.length > 0) words.push(`--skip=${skipped.join(",")}`);
    if (kept.length > 0) words.push(`--keep=${kept.join(",")}`);
    const title = `Rewriting ${basename(program)}, and playing the old and the new`;
    return { ...(await withProgress(title, (signal) => this.engine.json<Report>(words, { signal }))), tape };
  }

  private show(page: Page, request: Request, optimised: Optimised): void {
    const tryAgain = async (changed: Request | undefined): Promise<void> => {
      if (changed) this.show(page, changed, await this.rewrite(changed));
    };
    // The report advises these two options by their names on the command line.
    const changes = buttons({
      "Skip Passes (--skip)...": async () => tryAgain(await askWhichToSkip(request, optimised)),
      "Keep Lines (--keep)...": async () => tryAgain(await askWhichToKeep(request)),
    });
    page.show(pageOf(request, optimised, changes));
  }
}
