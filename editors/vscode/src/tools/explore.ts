// Finding a program's faults by playing it. They are shown on a page, in the listing and in the Problems view.
import { basename } from "node:path";
import * as vscode from "vscode";
import { type Launch, startRun } from "../debugging/launch";
import type { Engine } from "../engine";
import { askWhereToSave, beside, showListing } from "../files";
import { counted, withProgress } from "../messages";
import { makeScratchFolder } from "../scratch";
import { languageId, runningOptions, settings } from "../settings";
import { type Action, buttons, Page, type PagePart, readPicture } from "../views/page";
import { groupBy, Marks } from "./marks";

// These are as docs/exploring.md describes --json. A tape's lines are in no file.
interface Place {
  line: number;
  file: string | null;
  file_line: number | null;
}

interface Finding extends Place {
  message: string;
  text: string;
  variables: string[];
  notes: string[];
  unreasonable_answer: string | null;
  seconds: number;
  replay: string;
  screenshot: string;
}

interface Exploration {
  findings: Finding[];
  coverage: { lines: number; lines_reached: number; never_reached: Place[] };
  seconds_played: number;
}

const replayCommand = "fivebyte.replayFinding";

function rangeOf({ file_line }: Place): vscode.Range {
  const row = (file_line ?? 1) - 1;
  const beyondAnyLine = 1_000_000;
  return new vscode.Range(row, 0, row, beyondAnyLine);
}

function byFile<Item extends Place>(places: Item[]): [string, Item[]][] {
  const listed = places.filter(({ file }) => file !== null);
  return groupBy(listed, ({ file }) => vscode.Uri.file(file ?? "").toString());
}

function diagnosticOf(finding: Finding): vscode.Diagnostic {
  const { message, variables, unreasonable_answer: answer } = finding;
  const text = `Playing can end with ${message}${variables.length > 0 ? ` (${variables.join("; ")})` : ""}`;
  const diagnostic = answer
    ? new vscode.Diagnostic(
        rangeOf(finding),
        `${text}, after the answer ${answer}`,
        vscode.DiagnosticSeverity.Information,
      )
    : new vscode.Diagnostic(rangeOf(finding), text, vscode.DiagnosticSeverity.Warning);
  return Object.assign(diagnostic, { source: "fivebyte explore" });
}

function durationText(seconds: number): string {
  if (seconds < 1) return "less than a second";
  if (seconds < 120) return counted(Math.round(seconds), "second");
  return seconds < 7200 ? counted(Math.round(seconds / 60), "minute") : counted(Math.round(seconds / 3600), "hour");
}

function launchOf(program: string, { replay, seconds }: Finding): Launch {
  /** In seconds: a longer replay is not watched at a Spectrum's pace. */
  const patience = 10;
  return { program, replay, speed: seconds > patience ? "full" : "real" };
}

async function saveReplay(program: string, { replay, line }: Finding): Promise<void> {
  const file = await askWhereToSave(beside(program, `-${line}.replay`), { Replay: ["replay"] });
  if (file) await vscode.workspace.fs.copy(vscode.Uri.file(replay), file, { overwrite: true });
}

async function findingParts(program: string, finding: Finding): Promise<PagePart[]> {
  const { message, text, variables, notes, unreasonable_answer: answer, seconds, screenshot, file } = finding;
  const actions: Record<string, Action> = { "Replay in the Debugger": () => startRun(launchOf(program, finding)) };
  if (file) actions["Go to the Line"] = () => showListing(vscode.Uri.file(file), { selection: rangeOf(finding) });
  actions["Save the Replay..."] = () => saveReplay(program, finding);
  return [
    { kind: "heading", text: message },
    ...(answer ? [{ kind: "text", text: `This needs an unreasonable answer: ${answer}.` } as const] : []),
    { kind: "code", text: [text, ...variables.map((variable) => `    ${variable}`)].join("\n") },
    ...notes.map((note): PagePart => ({ kind: "text", text: note })),
    buttons(actions),
    { kind: "pictures", pictures: [await readPicture(screenshot, `After ${durationText(seconds)} of play`)] },
  ];
}

async function pageOf(program: string, { findings, coverage, seconds_played }: Exploration): Promise<PagePart[]> {
  const faults = findings.length > 0 ? counted(findings.length, "fault") : "No fault";
  const reach = `${coverage.lines_reached} of ${counted(coverage.lines, "line")}`;
  const unreached = coverage.never_reached.map(({ line }) => line).join(", ");
  return [
    { kind: "title", text: `${faults} found in ${basename(program)}` },
    {
      kind: "text",
      text: `It was played for ${durationText(seconds_played)} of a Spectrum's time, and reached ${reach}.`,
    },
    ...(unreached ? [{ kind: "text", text: `Never reached: ${unreached}.` } as const] : []),
    ...(await Promise.all(findings.map((finding) => findingParts(program, finding)))).flat(),
  ];
}

export class Explorer implements vscode.CodeLensProvider, vscode.Disposable {
  private readonly problems = vscode.languages.createDiagnosticCollection("fivebyte explore");
  private readonly unreached = new Marks({ opacity: "0.45" });
  private readonly lenses = new Map<string, vscode.CodeLens[]>();
  private readonly lensChanges = new vscode.EventEmitter<void>();
  readonly onDidChangeCodeLenses = this.lensChanges.event;
  private readonly listeners = [
    vscode.commands.registerCommand(replayCommand, startRun),
    vscode.languages.registerCodeLensProvider({ language: languageId }, this),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0 && this.lenses.delete(document.uri.toString())) this.forget(document.uri);
    }),
  ];

  constructor(
    private readonly engine: Engine,
    private readonly extension: vscode.Uri,
  ) {}

  async explore(program: string): Promise<void> {
    const folder = await makeScratchFolder();
    const seconds = settings().exploreSeconds;
    const words = ["explore", program, "--json", `--seconds=${seconds}`, "--replays", folder, ...runningOptions()];
    const title = `Playing ${basename(program)} for ${counted(seconds, "second")}`;
    const exploration = await withProgress(title, (signal) => this.engine.json<Exploration>(words, { signal }));
    this.mark(program, exploration);
    Page.open(`Explore: ${basename(program)}`, this.extension).show(await pageOf(program, exploration));
  }

  provideCodeLenses({ uri }: vscode.TextDocument): vscode.CodeLens[] {
    return this.lenses.get(uri.toString()) ?? [];
  }

  hide(): void {
    this.unreached.show([]);
    this.problems.clear();
    this.lenses.clear();
    this.lensChanges.fire();
  }

  dispose(): void {
    for (const part of [this.problems, this.unreached, ...this.listeners]) part.dispose();
  }

  private forget(file: vscode.Uri): void {
    this.problems.delete(file);
    this.lensChanges.fire();
  }

  private mark(program: string, { findings, coverage }: Exploration): void {
    this.hide();
    const faded = (place: Place): vscode.DecorationOptions => ({
      range: rangeOf(place),
      hoverMessage: "Explore never reached this line.",
    });
    this.unreached.show(byFile(coverage.never_reached).map(([file, places]) => [file, () => places.map(faded)]));
    const lensOf = (finding: Finding): vscode.CodeLens =>
      new vscode.CodeLens(rangeOf(finding), {
        title: `$(debug-alt) Replay ${finding.message}`,
        command: replayCommand,
        arguments: [launchOf(program, finding)],
      });
    for (const [file, found] of byFile(findings)) {
      this.problems.set(vscode.Uri.parse(file), found.map(diagnosticOf));
      this.lenses.set(file, found.map(lensOf));
    }
    this.lensChanges.fire();
  }
}
