// The debugger: the steps and the timeline under the screen, and the drawer's pane.
import { byId } from "../dom";
import type { Drawer } from "../drawer";
import type { Editor } from "../editor/editor";
import { attempt } from "../notice";
import type { History } from "../run/answers";
import { canGoOn, type Run } from "../run/run";
import type { Runner, State } from "../run/runner";
import { CellPicker } from "./cell-picker";
import { CommandLine } from "./command-line";
import { markStatement, statementMark } from "./statement-mark";
import { Timeline } from "./timeline";
import { Variables } from "./variables";

const forwardSteps = ["stepIn", "next", "stepOut"];

/** In milliseconds. */
const betweenLooksAtTime = 250;

function shortcutOf({ key, altKey, shiftKey, ctrlKey, metaKey }: KeyboardEvent): string {
  return ctrlKey || metaKey ? "" : `${altKey ? "Alt+" : ""}${shiftKey ? "Shift+" : ""}${key}`;
}

export class Debugger {
  /** Each names the adapter's request as its value. */
  private readonly stepButtons = [...byId("steps", HTMLElement).querySelectorAll("button")];
  private readonly timeline: Timeline;
  private readonly variables: Variables;
  private readonly picker: CellPicker;
  private readonly commandLine = new CommandLine((text) => this.obey(text));
  private clock: ReturnType<typeof setInterval> | undefined;

  constructor(
    private readonly runner: Runner,
    private readonly editor: Editor,
    private readonly drawer: Drawer,
  ) {
    editor.extend(statementMark);
    this.timeline = new Timeline(runner);
    this.picker = new CellPicker(runner.panel.screen, (cell) => this.goBack("fivebyte/lastChange", cell));
    this.variables = new Variables({
      findLastChange: (expression) => this.goBack("fivebyte/lastChange", { expression }),
      showFrame: (frame) => markStatement(editor.view, frame),
    });
    for (const button of this.stepButtons) button.addEventListener("click", () => this.step(button.value));
    addEventListener("keydown", (event) => this.hearKey(event));
    runner.listen({ onState: (state) => this.follow(state), onEvent: (event, body) => this.hear(event, body) });
    drawer.onChange(() => this.show());
  }

  get isOpen(): boolean {
    return this.drawer.shows("debug");
  }

  private hearKey(event: KeyboardEvent): void {
    const shortcut = shortcutOf(event);
    const button = this.stepButtons.find((one) => one.getAttribute("aria-keyshortcuts") === shortcut);
    if (!button?.offsetParent) return; // it is out of sight
    event.preventDefault();
    button.click();
  }

  private step(command: string): void {
    if (!forwardSteps.includes(command)) return this.goBack(command);
    if (this.runner.state === "off") attempt(this.runner.checkAndStart({ stopOnEntry: true }));
    else if (this.runner.state === "running") this.runner.pause();
    else this.runner.goForward(command);
  }

  private goBack(command: string, args: object = {}): void {
    if (this.runner.run) attempt(this.runner.run.move(command, args));
  }

  private async obey(expression: string): Promise<string> {
    if (!this.runner.run) await this.runner.checkAndStart({ stopOnEntry: true });
    const { run } = this.runner;
    return run ? (await run.ask<{ result: string }>("evaluate", { expression, context: "repl" })).result : "";
  }

  private hear(event: string, body: unknown): void {
    if (event !== "output" || !this.isOpen) return;
    const { category, output } = body as { category: string; output: string };
    if (category !== "stdout") this.commandLine.print(category === "stderr" ? "fault" : "answer", output);
  }

  private follow(state: State): void {
    if (typeof state !== "string" && state.reason === "breakpoint" && !this.isOpen) this.drawer.show("debug");
    else this.show();
  }

  private show(): void {
    const { run, state } = this.runner;
    const rest = this.isOpen && typeof state !== "string" ? state : undefined;
    clearInterval(this.clock);
    markStatement(this.editor.view, rest?.ending?.kind === "finished" ? undefined : rest?.frames[0]);
    this.picker.switch(rest !== undefined);
    if (!this.isOpen) return;
    byId("debug", HTMLElement).dataset.state = rest ? "still" : (state as string);
    for (const button of this.stepButtons) {
      const isPossible = forwardSteps.includes(button.value) ? !rest || canGoOn(rest) : run !== undefined;
      button.setAttribute("aria-disabled", String(!isPossible));
    }
    if (!run) {
      this.timeline.show(undefined);
      this.variables.clear();
    } else if (rest) {
      this.timeline.show(rest.history);
      attempt(this.variables.show(run, rest));
    } else {
      this.clock = setInterval(() => attempt(this.showTime(run)), betweenLooksAtTime);
    }
  }

  private async showTime(run: Run): Promise<void> {
    const history = await run.ask<History>("fivebyte/history");
    if (this.runner.state === "running") this.timeline.show(history);
  }
}
