// A profile: each line's time in the margin, and the whole in the status bar, which opens a table of the slowest.
import { basename } from "node:path";
import * as vscode from "vscode";
import { type Launch, startRun } from "../debugging/launch";
import { counted, staysOpen } from "../messages";
import { Page } from "../views/page";
import { groupBy, Marks } from "./marks";

interface LineTime {
  number: number;
  runs: number;
  seconds: number;
  /** These two are given if the line is in a listing. */
  source?: { path: string };
  line?: number;
}

/** What `fivebyte/profile` gives. */
export interface Profile {
  seconds: number;
  lines: LineTime[];
}

/** In characters: a time, a space and a share. */
const marginWidth = 13;

function timeText(seconds: number): string {
  if (seconds < 1) return `${(1000 * seconds).toFixed(seconds < 0.01 ? 1 : 0)} ms`;
  return `${seconds.toFixed(seconds < 100 ? 1 : 0)} s`;
}

function shareText({ seconds }: LineTime, profile: Profile): string {
  return `${Math.round((100 * seconds) / (profile.seconds || 1))}%`;
}

function marginOf(time: LineTime, profile: Profile): vscode.ThemableDecorationAttachmentRenderOptions {
  const text = `${timeText(time.seconds)} ${shareText(time, profile).padStart(4)}`.padStart(marginWidth);
  const heat = (0.6 * Math.sqrt(time.seconds / (profile.seconds || 1))).toFixed(2);
  return { contentText: text.replaceAll(" ", "\u00a0"), backgroundColor: `rgba(240, 72, 62, ${heat})` };
}

/** A line with no time has an empty margin, so that the text stays in line. */
function margins(document: vscode.TextDocument, times: LineTime[], profile: Profile): vscode.DecorationOptions[] {
  const byLine = new Map(times.map((time) => [time.line, time]));
  return Array.from({ length: document.lineCount }, (_, row) => {
    const range = new vscode.Range(row, 0, row, 0);
    const time = byLine.get(row + 1);
    if (!time) return { range, renderOptions: { before: { contentText: "\u00a0" } } };
    return {
      range,
      renderOptions: { before: marginOf(time, profile) },
      hoverMessage: `Ran ${counted(time.runs, "time")}`,
    };
  });
}

export async function startProfile(program: string): Promise<void> {
  const ways: (vscode.QuickPickItem & Pick<Launch, "speed">)[] = [
    { label: "At full speed", detail: "For a program that calculates or draws", speed: "full" },
    { label: "While I play", detail: "For a game. The times grow as you play", speed: "real" },
  ];
  const title = "Profile: how long would a 48K Spectrum take?";
  const way = await vscode.window.showQuickPick(ways, { ...staysOpen, title });
  if (way) await startRun({ program, speed: way.speed, profile: true });
}

export class LineTimes implements vscode.Disposable {
  private readonly marks = new Marks({
    before: { width: `${marginWidth + 0.5}ch`, margin: "0 1ch 0 0", color: new vscode.ThemeColor("foreground") },
  });
  private readonly total = vscode.window.createStatusBarItem("fivebyte.profile", vscode.StatusBarAlignment.Left);
  private latest: { program: string; profile: Profile } | undefined;

  constructor(private readonly extension: vscode.Uri) {
    this.total.name = "Spectrum Profile";
    this.total.tooltip = "The time that a 48K Spectrum would have spent working. Click for the slowest lines.";
    this.total.command = "fivebyte.showSlowestLines";
  }

  /** A tape has no margin, so its table is opened when the run is over. */
  show(program: string, profile: Profile, isOver: boolean): void {
    this.latest = { program, profile };
    const listed = profile.lines.filter(({ source }) => source);
    const byFile = groupBy(listed, ({ source }) => vscode.Uri.file(source?.path ?? "").toString());
    this.marks.show(byFile.map(([file, times]) => [file, (document) => margins(document, times, profile)]));
    this.total.text = `$(watch) ${timeText(profile.seconds)} on a 48K`;
    this.total.show();
    if (isOver && listed.length === 0 && profile.lines.length > 0) this.showTable();
  }

  showTable(): void {
    if (!this.latest) return;
    const { program, profile } = this.latest;
    const rows = [...profile.lines]
      .sort((a, b) => b.seconds - a.seconds)
      .map((time) => [
        `${time.number}`,
        timeText(time.seconds),
        shareText(time, profile),
        time.runs.toLocaleString("en"),
      ]);
    Page.open(`Profile: ${basename(program)}`, this.extension).show([
      { kind: "title", text: `The slowest lines of ${basename(program)}` },
      { kind: "text", text: `A 48K Spectrum would have worked for ${timeText(profile.seconds)}.` },
      { kind: "table", head: ["Line", "Time", "Share", "Runs"], rows },
    ]);
  }

  hide(): void {
    this.marks.show([]);
    this.total.hide();
  }

  dispose(): void {
    this.marks.dispose();
    this.total.dispose();
  }
}
