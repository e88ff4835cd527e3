// Explore: the engine plays the program for a while, and each fault that it meets can be watched.
import { byId, download, make, makeButton } from "../dom";
import { Calls } from "../engine/calls";
import { parseReply } from "../engine/threads";
import { attempt } from "../notice";
import type { Draft } from "../program/draft";
import { fileName } from "../program/sharing";
import { canvasOf } from "../spectrum/screen";
import { counted, duration, toBase64 } from "../text";
import { examine, type Examined, type Surroundings } from "./subject";

interface Finding {
  report: string;
  /** Null if it is in another program, which this one has loaded. */
  line: number | null;
  text: string;
  variables: string[];
  notes: string[];
  unreasonableAnswer: string | null;
  screen: number[];
  border: number;
  replay: string;
  frames: number;
}

interface Progress {
  frames: number;
  lines: number;
  linesReached: number;
  faults: number;
  neverReached: number[];
  /** Null until all is done. */
  findings: Finding[] | null;
}

type LinkTo = Examined<null>["linkTo"];

const framesASecond = 50;
const mostLinesNamed = 40;

function summaryOf({ frames, lines, linesReached, faults, findings }: Progress): string {
  const count = findings?.length ?? faults;
  const found = count === 0 ? "No fault" : counted(count, "fault");
  const reach = `${linesReached} of ${counted(lines, "line")}`;
  return `${found}${findings ? "" : " so far"} in ${duration(frames / framesASecond)} of play, which reached ${reach}.`;
}

function neverReachedRow(lines: number[], linkTo: LinkTo): HTMLElement[] {
  if (lines.length === 0) return [];
  const links = lines.slice(0, mostLinesNamed).flatMap((line) => [" ", linkTo(line, String(line))]);
  const more = lines.length > mostLinesNamed ? ` and ${lines.length - mostLinesNamed} more` : "";
  return [make("li", "hint", "Never reached:", ...links, more)];
}

export class ExplorePane {
  private readonly button = byId("explore-start", HTMLButtonElement);
  private readonly status = byId("explore-status", HTMLElement);
  private readonly introduction = this.status.textContent;
  private readonly findings = byId("findings", HTMLElement);
  private readonly calls: Calls;
  /** By `performance.now`, while it is exploring. */
  private deadline: number | undefined;
  /** Exploring again plays other games. */
  private seed = 0;

  /** `watch` runs the program with a replay's keys. */
  constructor(
    private readonly page: Surroundings,
    private readonly watch: (replay: string) => void,
  ) {
    this.calls = new Calls(page.engine);
    this.button.addEventListener("click", () => {
      if (this.deadline === undefined) attempt(this.explore());
      else this.deadline = 0;
    });
  }

  clear(): void {
    this.finish();
    this.status.textContent = this.introduction;
    this.findings.replaceChildren();
  }

  private finish(): void {
    this.calls.end();
    this.deadline = undefined;
    this.button.textContent = "Find faults";
    this.status.setAttribute("aria-busy", "false");
  }

  private async explore(): Promise<void> {
    const draft = await this.page.checkedDraft();
    this.clear();
    this.deadline = performance.now() + 1000 * Number(byId("explore-time", HTMLSelectElement).value);
    this.button.textContent = "Finish now";
    this.status.setAttribute("aria-busy", "true");
    try {
      const job = { name: "start_exploring", setting: ++this.seed } as const;
      const { linkTo } = await examine(this.calls, job, draft, this.page.editor);
      const { findings, neverReached } = await this.playUntilDone();
      const rows = (findings ?? []).map((finding) => this.rowFor(finding, draft, linkTo));
      this.findings.replaceChildren(...rows, ...neverReachedRow(neverReached, linkTo));
    } finally {
      this.finish();
    }
  }

  private async playUntilDone(): Promise<Progress> {
    for (;;) {
      const [reply] = await this.calls.ask("explore", [], [Number(performance.now() > (this.deadline ?? 0))]);
      const progress = parseReply(reply) as Progress;
      this.status.textContent = summaryOf(progress);
      if (progress.findings) return progress;
    }
  }

  private rowFor(finding: Finding, draft: Draft, linkTo: LinkTo): HTMLElement {
    const { report, line, text, variables, notes, unreasonableAnswer, screen, border, replay, frames } = finding;
    const picture = canvasOf({ screen: toBase64(Uint8Array.from(screen)), border, flashed: false });
    picture.setAttribute("role", "img");
    picture.setAttribute("aria-label", `The screen at ${report}`);
    const remarks = [...notes, ...(unreasonableAnswer === null ? [] : [`It needs the answer ${unreasonableAnswer}.`])];
    const actions = [
      makeButton(`Watch it happen (${duration(frames / framesASecond)})`, () => this.watch(replay)),
      makeButton("Download the replay", () => download(fileName(draft, "replay"), new Blob([replay]))),
    ];
    const words = [
      make("h3", "", report),
      make("p", "listing", linkTo(line, text)),
      make("p", "listing", variables.join(", ")),
      make("p", "hint", remarks.join(" ")),
    ];
    return make("li", "finding", picture, make("div", "", ...words, make("div", "toolbar", ...actions)));
  }
}
