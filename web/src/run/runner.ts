// The Spectrum beside the listing: starting a run, stopping it, and going on.
import type { EditorView } from "@codemirror/view";
import { breakpointRows, breakpoints } from "../debugger/breakpoints";
import { byId, makeButton } from "../dom";
import type { Editor } from "../editor/editor";
import { attempt, clearNotice, showFailure, showNotice } from "../notice";
import type { Draft, Speed } from "../program/draft";
import type { KeyArguments } from "../spectrum/messages";
import { Panel } from "../spectrum/panel";
import { canGoOn, type Rest, Run, type Start } from "./run";
import { isEditedSinceRun, noteRun, runText } from "./run-text";

/** "off" has no run that could be gone back through. */
export type State = "off" | "running" | Rest;

export interface RunnerListener {
  onState?: (state: State) => void;
  /** Any of the debug adapter's. */
  onEvent?: (event: string, body: unknown) => void;
}

/** In milliseconds. Machine code need not look for BREAK, and BASIC can trap it. */
const patienceWithBreak = 1500;
/** In milliseconds. A step that is done sooner is never shown as running, which would only flicker. */
const shortestShownMove = 200;

export class Runner {
  readonly panel = new Panel(byId("screen", HTMLCanvasElement), byId("keypad", HTMLElement), (key) => this.press(key));
  run: Run | undefined;
  state: State = "off";
  private readonly listeners: RunnerListener[] = [];
  private readonly view: EditorView;
  private breakTimer: ReturnType<typeof setTimeout> | undefined;
  private moveTimer: ReturnType<typeof setTimeout> | undefined;
  /** An edited text that the user has chosen to leave out of this run. */
  private textLeftOut: string | undefined;

  /** `checkedDraft` gives what is in the editor, or refuses it. */
  constructor(
    private readonly engine: WebAssembly.Module,
    private readonly editor: Editor,
    private readonly checkedDraft: () => Promise<Draft>,
  ) {
    this.view = editor.view;
    editor.extend([runText, breakpoints(() => this.sendBreakpoints())]);
  }

  listen(listener: RunnerListener): void {
    this.listeners.push(listener);
  }

  /** Runs what is in the editor, if it has no error. */
  async checkAndStart(how: Omit<Start, "breakpoints"> = {}): Promise<void> {
    this.panel.speaker.allow();
    const draft = await this.checkedDraft();
    clearNotice();
    const launched = this.start(draft, how);
    if (!how.stopOnEntry) this.takeKeyboard();
    await launched;
  }

  /** `draft` is the one in the editor. */
  async start(draft: Draft, how: Omit<Start, "breakpoints"> = {}): Promise<void> {
    this.run?.end();
    this.textLeftOut = undefined;
    this.view.dispatch({ effects: noteRun.of(null) });
    const run = new Run(this.engine, {
      onEvent: (event, body) => this.hear(event, body),
      onMove: () => void (this.moveTimer ??= setTimeout(() => this.enter("running"), shortestShownMove)),
      onRest: (rest) => this.enter(rest),
      onFailure: (error) => this.fail(error),
    });
    this.run = run;
    this.panel.reset();
    this.enter("running");
    await run
      .launch(draft, { ...how, breakpoints: breakpointRows(this.view.state) })
      .catch((error) => this.fail(error));
  }

  takeKeyboard(): void {
    this.panel.screen.element.focus({ preventScroll: true });
    // On a phone this brings the keys into view with the screen.
    byId("running", HTMLElement).scrollIntoView({
      block: matchMedia("(max-height: 30rem)").matches ? "start" : "nearest",
    });
  }

  pressBreak(): void {
    if (this.state === "running") this.press({ kind: "break" });
  }

  /** Unlike BREAK, this changes nothing in the Spectrum. */
  pause(): void {
    if (this.run) attempt(this.run.ask("pause"));
  }

  /** `command` is "continue" or a step. If the listing has been edited, the user is asked which text is meant. */
  goForward(command: string): void {
    const { run } = this;
    if (!run?.rest || !canGoOn(run.rest)) return;
    const isSettled = !isEditedSinceRun(this.view.state) || this.editor.text === this.textLeftOut;
    if (isSettled) return this.goOn(command);
    showNotice(
      "note",
      ["You have edited the listing since this run began."],
      makeButton("Run the new text", () => attempt(this.checkAndStart())),
      makeButton("Continue with the edit", () => attempt(this.enterEdits(run).then(() => this.goOn(command)))),
      makeButton("Continue the old", () => {
        this.textLeftOut = this.editor.text;
        this.goOn(command);
      }),
    );
  }

  setSpeed(speed: Speed): void {
    this.run?.setSpeed(speed);
  }

  switchOff(): void {
    this.run?.end();
    this.run = undefined;
    this.panel.reset();
    this.enter("off");
  }

  private goOn(command: string): void {
    if (!this.run) return;
    clearNotice();
    attempt(this.run.move(command));
    if (command !== "continue") return;
    this.panel.speaker.allow();
    this.enter("running");
    this.takeKeyboard();
  }

  private async enterEdits(run: Run): Promise<void> {
    await run.reload((await this.checkedDraft()).text);
    this.view.dispatch({ effects: noteRun.of(null) });
    this.sendBreakpoints();
  }

  private sendBreakpoints(): void {
    if (this.run) attempt(this.run.setBreakpoints(breakpointRows(this.view.state)));
  }

  private press(key: KeyArguments): void {
    this.run?.press(key);
    if (key.kind !== "break") return;
    this.breakTimer ??= setTimeout(() => this.pause(), patienceWithBreak);
  }

  private hear(event: string, body: unknown): void {
    this.panel.hear(event, body);
    if (event === "terminated") this.switchOff();
    for (const listener of this.listeners) listener.onEvent?.(event, body);
  }

  private fail(error: unknown): void {
    this.switchOff();
    showFailure(error);
  }

  private enter(state: State): void {
    clearTimeout(this.breakTimer);
    clearTimeout(this.moveTimer);
    this.breakTimer = this.moveTimer = undefined;
    this.state = state;
    this.panel.isListening = state === "running";
    this.panel.screen.paint();
    for (const listener of this.listeners) listener.onState?.(state);
  }
}
