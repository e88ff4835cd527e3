// Optimise: a smaller or a faster copy of the program, with what each pass gained. The program itself is never changed.
import { byId } from "../dom";
import { Calls } from "../engine/calls";
import { attempt } from "../notice";
import type { Draft } from "../program/draft";
import { examine, type Examined, type Surroundings } from "./subject";

/** The part of `fivebyte optimise --json` that is shown. */
interface Optimised {
  passes: { state: string }[];
  listing: string;
  text: string;
}

const aims = ["smaller", "faster"] as const;
type Aim = (typeof aims)[number];

function withLineLinks({ result, linkTo }: Examined<Optimised>): (Node | string)[] {
  const parts = result.text.split(/\b(Line \d+)/);
  return parts.map((part, index) => (index % 2 === 0 ? part : linkTo(Number(part.slice("Line ".length)), part)));
}

export class OptimisePane {
  private readonly status = byId("optimise-status", HTMLElement);
  private readonly introduction = this.status.textContent;
  private readonly report = byId("optimise-report", HTMLElement);
  private readonly openButton = byId("optimise-open", HTMLButtonElement);
  private readonly calls: Calls;
  private copy: Draft | undefined;

  /** `open` makes a new program of the copy. */
  constructor(
    private readonly page: Surroundings,
    open: (copy: Draft) => void,
  ) {
    this.calls = new Calls(page.engine);
    for (const aim of aims) byId(aim, HTMLButtonElement).addEventListener("click", () => attempt(this.optimise(aim)));
    this.openButton.addEventListener("click", () => this.copy && open(this.copy));
  }

  clear(): void {
    this.calls.end();
    this.copy = undefined;
    this.openButton.hidden = true;
    this.status.textContent = this.introduction;
    this.report.replaceChildren();
  }

  private async optimise(aim: Aim): Promise<void> {
    const draft = await this.page.checkedDraft();
    this.clear();
    this.status.textContent = "Playing the old and the new side by side…";
    const job = { name: "optimise", setting: Number(aim === "faster") } as const;
    const examined = await examine<Optimised>(this.calls, job, draft, this.page.editor).finally(() => this.clear());
    this.report.replaceChildren(...withLineLinks(examined));
    const hasGained = examined.result.passes.some(({ state }) => state === "applied");
    this.status.textContent = hasGained ? "" : `It cannot be made ${aim}.`;
    this.openButton.hidden = !hasGained;
    this.copy = { ...draft, name: `${draft.name}-${aim}`, text: examined.result.listing };
  }
}
