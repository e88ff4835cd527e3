// What the program tab's buttons do.
import { byId, download, makeButton } from "../dom";
import type { Ending } from "../engine/answers";
import type { Tools } from "../engine/tools";
import { makeMenu } from "../menu";
import { attempt, clearNotice, clearProblem, Refusal, showNotice } from "../notice";
import { Spectrum, type State } from "../spectrum/spectrum";
import { showProgramTab } from "../tabs";
import { type Draft, storedDraft, storeDraft } from "./draft";
import { examples, firstExample } from "./examples";
import { listenForDrops, type Opened, openFile, openTape } from "./files";
import { fromFragment } from "./link";
import { downloadTape, fileName, shareLink } from "./sharing";
import { showState } from "./status";
import { Workspace } from "./workspace";

function onClick(id: string, work: () => Promise<void>): void {
  byId(id, HTMLButtonElement).addEventListener("click", () => attempt(work()));
}

export class ProgramTab {
  private readonly workspace: Workspace;
  private readonly spectrum: Spectrum;
  private state: State = "off";
  private hasWarnedOfStorage = false;

  constructor(
    engine: WebAssembly.Module,
    private readonly tools: Tools,
  ) {
    this.workspace = new Workspace(tools, () => {
      clearProblem();
      this.keepDraft();
    });
    this.spectrum = new Spectrum(engine, (state) => this.follow(state));
    this.connectRunControls();
    this.connectOpening();
    this.connectSharing();
  }

  async start(): Promise<void> {
    const stored = storedDraft();
    this.workspace.draft = stored ?? firstExample;
    this.follow("off");
    byId("keys", HTMLDetailsElement).open = matchMedia("(pointer: coarse), (max-width: 52rem)").matches;
    addEventListener("hashchange", () => attempt(this.followLink()));
    if (!(await this.followLink()) && !stored) this.run(firstExample);
  }

  private connectRunControls(): void {
    onClick("run", () => this.checkAndRun());
    byId("stop", HTMLButtonElement).addEventListener("click", () => this.stopOrContinue());
    const sound = byId("sound", HTMLInputElement);
    sound.addEventListener("change", () => this.spectrum.speaker.mute(!sound.checked));
    const runOnShortcut = (event: KeyboardEvent): void => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      event.stopPropagation();
      attempt(this.checkAndRun());
    };
    byId("program", HTMLElement).addEventListener("keydown", runOnShortcut, { capture: true });
  }

  private connectOpening(): void {
    const open = (file: File): void => attempt(openFile(file, this.tools).then((opened) => this.adopt(opened)));
    listenForDrops(open);
    const chooser = byId("file", HTMLInputElement);
    byId("open", HTMLButtonElement).addEventListener("click", () => chooser.click());
    chooser.addEventListener("change", () => {
      if (chooser.files?.[0]) open(chooser.files[0]);
      chooser.value = "";
    });
    onClick("next-program", async () => {
      const opened = await openTape("the rest of the tape", this.workspace.draft.tape, this.tools);
      if (!opened) throw new Refusal("There is no BASIC program on the rest of the tape.");
      this.adopt(opened);
    });
    makeMenu(
      byId("examples", HTMLDetailsElement),
      examples.map((draft) => makeButton(draft.title, () => this.tryExample(draft))),
    );
  }

  private connectSharing(): void {
    onClick("share", () => shareLink(this.workspace.draft));
    onClick("save-tap", async () => downloadTape(await this.checkedDraft(), this.tools));
    onClick("save-png", async () => download(fileName(this.workspace.draft, "png"), await this.spectrum.screen.png()));
    byId("save-bas", HTMLButtonElement).addEventListener("click", () => {
      const { draft } = this.workspace;
      download(fileName(draft, "bas"), new Blob([draft.text], { type: "application/octet-stream" }));
    });
  }

  /** A link replaces the stored draft only once it is edited. */
  private async followLink(): Promise<boolean> {
    const draft = await fromFragment(location.hash);
    if (draft) this.show({ draft, remarks: [] });
    return draft !== undefined;
  }

  private tryExample(draft: Draft): void {
    this.adopt({ draft, remarks: [] });
    this.run(draft);
    this.takeInput();
  }

  private adopt(opened: Opened): void {
    this.show(opened);
    this.keepDraft();
  }

  private show({ draft, remarks }: Opened): void {
    const before = this.workspace.draft;
    showProgramTab();
    clearNotice();
    this.spectrum.screen.clear();
    this.spectrum.switchOff();
    this.workspace.draft = draft;
    const isWorthKeeping = before.text.trim() !== "" && ![draft, ...examples].some(({ text }) => text === before.text);
    if (isWorthKeeping) {
      const undo = makeButton("Bring it back", () => this.adopt({ draft: before, remarks: [] }));
      showNotice("note", [[...remarks, "This has taken the place of your last program."].join(" ")], undo);
    } else if (remarks.length > 0) {
      showNotice("note", [remarks.join(" ")]);
    }
  }

  private keepDraft(): void {
    const { draft } = this.workspace;
    this.spectrum.setSpeed(draft.speed);
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
    if (storeDraft(draft) || this.hasWarnedOfStorage) return;
    this.hasWarnedOfStorage = true;
    showNotice("note", ["This browser will not keep the draft. Download it before you leave."]);
  }

  /** Refuses one that has an error, and puts the cursor on that. */
  private async checkedDraft(): Promise<Draft> {
    const { draft, editor } = this.workspace;
    const { isRunnable, diagnostics } = await this.tools.check(draft.text, draft.fixes);
    const error = diagnostics.find(({ severity }) => severity === "error");
    if (isRunnable || !error) return draft;
    const { line, column } = editor.goTo(error.from);
    throw new Refusal(`The listing has an error in row ${line}, column ${column}: ${error.message}.`);
  }

  private async checkAndRun(): Promise<void> {
    this.spectrum.speaker.allow();
    const draft = await this.checkedDraft();
    if (draft.text !== this.workspace.editor.text) return this.checkAndRun();
    clearNotice();
    this.run(draft);
    this.takeInput();
  }

  private run(draft: Draft): void {
    this.workspace.editor.noteRun();
    this.spectrum.run(draft);
  }

  private takeInput(): void {
    this.spectrum.speaker.allow();
    this.spectrum.screen.element.focus({ preventScroll: true });
    // On a phone this brings the keys into view with the screen.
    byId("running", HTMLElement).scrollIntoView({ block: "nearest" });
  }

  private stopOrContinue(): void {
    if (this.state === "running") this.spectrum.stop();
    if (typeof this.state === "string" || this.state.stop !== "paused") return;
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
