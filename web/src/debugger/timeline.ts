// The whole run as a slider. Dragging it takes the Spectrum back and forth, and the screen follows.
import { byId } from "../dom";
import { oneAtATime } from "../engine/tools";
import { attempt } from "../notice";
import type { History } from "../run/answers";
import type { Runner } from "../run/runner";
import { duration } from "../text";

const tstatesASecond = 3_500_000;

function unbrokenTime(tstates: number): string {
  return duration(tstates / tstatesASecond).replaceAll(" ", "\u00a0");
}

/** The ends are named so that they are exact: before the first statement, and the present with any report. */
function goalAt(tstates: number, { oldest, newest }: History): object {
  if (tstates <= oldest.tstates) return { statements: oldest.statements };
  return { tstates: tstates >= newest.tstates ? Number.MAX_SAFE_INTEGER : Math.round(tstates) };
}

export class Timeline {
  private readonly slider = byId("timeline", HTMLInputElement);
  private history: History | undefined;
  /** While any are under way, the slider is the user's to move. */
  private seeks = 0;

  private readonly seek = oneAtATime(async () => {
    const { run } = this.runner;
    if (!run || !this.history) return;
    this.seeks++;
    await run.move("fivebyte/seek", goalAt(this.slider.valueAsNumber, this.history)).finally(() => this.seeks--);
  });

  constructor(private readonly runner: Runner) {
    this.slider.addEventListener("input", () => attempt(this.seek()));
  }

  show(history: History | undefined): void {
    this.history = history;
    this.slider.disabled = history === undefined;
    const [oldest = 0, now = 0, newest = 0] = history
      ? [history.oldest.tstates, history.now.tstates, history.newest.tstates]
      : [];
    const time = history ? `${unbrokenTime(now)} of ${unbrokenTime(newest)}` : "";
    byId("time", HTMLElement).textContent = time;
    this.slider.setAttribute("aria-valuetext", time);
    Object.assign(this.slider, { min: oldest, max: newest });
    if (this.seeks === 0) this.slider.valueAsNumber = now;
  }
}
