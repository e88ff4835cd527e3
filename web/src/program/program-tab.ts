// What the program tab's buttons do.
import { byId, download, makeButton } from "../dom";
import type { Ending } from "../engine/answers";
import type { Tools } from "../engine/tools";
import { makeMenu } from "../menu";
import { attempt, clearNotice, clearProblem, showNotice } from "../notice";
import { Spectrum, type State } from "../spectrum/spectrum";
import { Deck } from "./deck";
import { type Draft, noTape } from "./draft";
import { examples, firstExample } from "./examples";
import { listenForDrops, openFile, openTape } from "./files";
import { fromFragment } from "./link";
import { forgetLink, Programs } from "./programs";
import { fileName, shareLink, wholeTape } from "./sharing";
import { showState } from "./status";
import { Workspace } from "./workspace";

function onClick(id: string, work: () => Promise<void>): void {
  byId(id, HTMLButtonElement).addEventListener("click", () => attempt(work()));
}

export class ProgramTab {
  private readonly workspace: Workspace;
  private readonly spectrum: Spectrum;
  private state: State = "off";
  private readonly programs: Programs;
  private textOfRun = "";

  constructor(
    engine: WebAssembly.Module,
    private readonly tools: Tools,
  ) {
    const deck = new Deck(tools, (chosen, current) => attempt(this.editOtherProgram(chosen, current)));
    this.workspace = new Workspace(tools, deck, () => {
      clearProblem();
      this.programs.noteChange();
      this.spectrum.setSpeed(this.workspace.draft.speed);
    });
    this.programs = new Programs(this.workspace, () => {
      this.spectrum.screen.clear();
      this.spectrum.switchOff();
    });
    this.spectrum = new Spectrum(engine, (state) => this.follow(state));
    this.connectRunControls();
    this.connectOpening();
    this.connectSharing();
  }

  async start(): Promise<void> {
    const hasPrograms = this.programs.resume(firstExample);
    this.follow("off");
    byId("keys", HTMLDetailsElement).open = matchMedia(
      "(pointer: coarse), (max-width: 52rem), (max-height: 30rem)",
    ).matches;
    addEventListener("hashchange", () => attempt(this.followLink()));
    if (!(await this.followLink()) && !hasPrograms) this.run(firstExample);
  }

  private connectRunControls(): void {
    onClick("run", () => this.checkAndRun());
    byId("stop", HTMLButtonElement).addEventListener("click", () => this.stopOrContinue());
    const sound = byId("sound", HTMLInputElement);
    sound.addEventListener("change", () => this.spectrum.speaker.mute(!sound.checked));
    // A click on a switch would otherwise leave a game deaf. Someone who has tabbed there is left where they are.
    byId("run-controls", HTMLElement).addEventListener("click", ({ detail }) => {
      if (detail > 0 && this.state === "running")
        setTimeout(() => this.spectrum.screen.element.focus({ preventScroll: true }));
    });
    byId("run-controls", HTMLElement).addEventListener(
      "keydown",
      ({ key }) => key === "Escape" && this.spectrum.stop(),
    );

    const runOnShortcut = (event: KeyboardEvent): void => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      event.stopPropagation();
      attempt(this.checkAndRun());
    };
    byId("program", HTMLElement).addEventListener("keydown", runOnShortcut, { capture: true });
  }

  private connectOpening(): void {
    const open = (file: File): void =>
      attempt(openFile(file, this.tools).then(({ draft, remarks }) => this.programs.add(draft, remarks)));
    listenForDrops(open);
    const chooser = byId("file", HTMLInputElement);
    byId("open", HTMLButtonElement).addEventListener("click", () => chooser.click());
    chooser.addEventListener("change", () => {
      if (chooser.files?.[0]) open(chooser.files[0]);
      chooser.value = "";
    });
    // The program as it lay on its tape stays among the user's programs.
    byId("eject", HTMLButtonElement).addEventListener("click", () =>
      this.programs.add({ ...this.workspace.draft, tape: noTape }),
    );

    makeMenu(byId("examples", HTMLDetailsElement), () =>
      examples.map((draft) => makeButton(draft.title, () => this.tryExample(draft))),
    );
  }

  private connectSharing(): void {
    onClick("share", () => shareLink(this.workspace.draft));
    onClick("save-tap", async () => {
      const draft = await this.checkedDraft();
      download(fileName(draft, "tap"), await wholeTape(draft, this.tools));
    });
    onClick("save-png", async () => download(fileName(this.workspace.draft, "png"), await this.spectrum.screen.png()));
    byId("save-bas", HTMLButtonElement).addEventListener("click", () => {
      const { draft } = this.workspace;
      download(fileName(draft, "bas"), new Blob([draft.text], { type: "application/octet-stream" }));
    });
  }

  private async followLink(): Promise<boolean> {
    const draft = await fromFragment(location.hash);
    if (draft) this.programs.visit(draft);
    return draft !== undefined;
  }

  private tryExample(draft: Draft): void {
    forgetLink();
    this.programs.visit(draft);
    this.run(draft);
    this.takeInput();
  }

  /** The program that is being edited goes onto the tape, and another comes off it. */
  private async editOtherProgram(chosen: number, current: number): Promise<void> {
    const draft = await this.checkedDraft();
    const whole = new Uint8Array(await (await wholeTape(draft, this.tools)).arrayBuffer());
    const opened = await openTape("the tape", whole, this.tools, chosen);
    if (!opened || draft.text !== this.workspace.editor.text) return;
    const listings = { ...draft.tape.listings, [current]: draft.text };
    const text = listings[chosen] ?? opened.draft.text;
    this.programs.replace({ ...draft, name: opened.draft.name, text, tape: { ...opened.draft.tape, listings } });
  }

  /** Refuses one that has an error, and puts the cursor on that. */
  private async checkedDraft(): Promise<Draft> {
    await this.workspace.editor.check();
    return this.workspace.draft;
  }

  private async checkAndRun(): Promise<void> {
    this.spectrum.speaker.allow();
    const draft = await this.checkedDraft();
    clearNotice();
    this.run(draft);
    this.takeInput();
  }

  private run(draft: Draft): void {
    this.textOfRun = draft.text;
    this.workspace.editor.noteRun();
    this.spectrum.run(draft);
  }

  private takeInput(): void {
    this.spectrum.speaker.allow();
    this.spectrum.screen.element.focus({ preventScroll: true });
    // On a phone this brings the keys into view with the screen.
    byId("running", HTMLElement).scrollIntoView({
      block: matchMedia("(max-height: 30rem)").matches ? "start" : "nearest",
    });
  }

  private stopOrContinue(): void {
    if (this.state === "running") this.spectrum.stop();
    if (typeof this.state === "string" || this.state.stop !== "paused") return;
    if (this.workspace.editor.text === this.textOfRun) return this.continue();
    showNotice(
      "note",
      ["You have edited the listing since this run began."],
      makeButton("Run the new text", () => attempt(this.checkAndRun())),
      makeButton("Continue the old", () => this.continue()),
    );
  }

  private continue(): void {
    clearNotice();
    this.spectrum.continue();
    this.takeInput();
  }

  private follow(state: State): void {
    this.state = state;
    if (typeof state === "string") return showState(state);
    this.workspace.editor.showLineTimes(state.lines);
    showState(state, ...this.wayToFault(state));
  }

  private wayToFault({ stop, line, lines }: Ending): Node[] {
    const { editor } = this.workspace;
    const faulty = lines.find(({ number }) => number === line);
    if (!faulty || stop === "finished" || stop === "paused") return [];
    return [makeButton(`Show line ${line}`, () => editor.goTo(editor.placeOf(faulty) ?? 0))];
  }
}
