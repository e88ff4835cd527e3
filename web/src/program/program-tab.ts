// The program tab: its parts, and how they are joined.
import { Debugger } from "../debugger/debugger";
import { byId, download, makeButton } from "../dom";
import { Drawer } from "../drawer";
import type { Tools } from "../engine/tools";
import { ExplorePane } from "../examining/explore-pane";
import { OptimisePane } from "../examining/optimise-pane";
import { makeMenu } from "../menu";
import { attempt, clearProblem, Refusal } from "../notice";
import { connectRunControls } from "../run/controls";
import { Runner } from "../run/runner";
import { SavedTape } from "../run/saved";
import { Deck } from "./deck";
import { type Draft, noTape } from "./draft";
import { examples, firstExample } from "./examples";
import { Opening } from "./opening";
import { forgetLink, Programs } from "./programs";
import { fileName, shareLink, wholeTape } from "./sharing";
import { Workspace } from "./workspace";

function onClick(id: string, work: () => Promise<void> | void): void {
  byId(id, HTMLButtonElement).addEventListener("click", () => attempt(Promise.resolve(work())));
}

/** A player sees the screen and its keys, and nothing of the listing. */
function showToPlayer(isPlaying: boolean): void {
  document.body.classList.toggle("playing", isPlaying);
}

export class ProgramTab {
  private readonly workspace: Workspace;
  private readonly programs: Programs;
  private readonly opening: Opening;
  private readonly runner: Runner;
  private readonly drawer = new Drawer();
  private readonly panes: { clear: () => void }[];

  constructor(private readonly tools: Tools) {
    const deck = new Deck(tools, (chosen, current) =>
      attempt(this.checkedDraft().then((draft) => this.opening.editOtherProgram(draft, chosen, current))),
    );
    this.workspace = new Workspace(tools, deck, () => {
      clearProblem();
      this.programs.noteChange();
      this.runner.setSpeed(this.workspace.draft.speed);
    });
    this.programs = new Programs(this.workspace, () => this.leaveProgram());
    this.opening = new Opening(tools, this.workspace, this.programs);
    this.runner = new Runner(tools.engine, this.workspace.editor, () => this.checkedDraft());
    this.panes = this.makePanes();
    this.connectRunning();
    this.connectChoosing();
    this.connectSharing();
  }

  async start(): Promise<void> {
    const hasPrograms = this.programs.resume(firstExample);
    this.runner.switchOff();
    byId("keys", HTMLDetailsElement).open = matchMedia(
      "(pointer: coarse), (max-width: 52rem), (max-height: 30rem)",
    ).matches;
    addEventListener("hashchange", () => attempt(this.followLink()));
    if ((await this.followLink()) || hasPrograms) return;
    // On a phone that is on its side, the listing alone fills the view.
    if (matchMedia("(max-height: 30rem)").matches) byId("running", HTMLElement).scrollIntoView();
    await this.runner.start(firstExample);
  }

  private makePanes(): { clear: () => void }[] {
    const page = {
      editor: this.workspace.editor,
      engine: this.tools.engine,
      checkedDraft: () => this.draftToExamine(),
    };
    return [
      new ExplorePane(page, (replay) => attempt(this.runner.checkAndStart({ replay }))),
      new OptimisePane(page, (copy) => this.programs.add(copy, ["This is the copy. The original is under Programs."])),
    ];
  }

  private connectRunning(): void {
    const { runner, workspace } = this;
    const debugging = new Debugger(runner, workspace.editor, this.drawer);
    connectRunControls(runner, workspace.editor, () => debugging.isOpen);
    const saved = new SavedTape(
      this.tools,
      () => fileName({ ...workspace.draft, name: `${workspace.draft.name}-saved` }, "tap"),
      (blocks) => this.opening.putOnTape(blocks),
    );
    runner.listen({ onEvent: (event, body) => event === "fivebyte/saved" && saved.add(body as { block: string }) });
    onClick("show-listing", () => {
      showToPlayer(false);
      this.workspace.editor.goTo(0);
    });
  }

  private connectChoosing(): void {
    // The program as it lay on its tape stays among the user's programs.
    onClick("eject", () => this.programs.add({ ...this.workspace.draft, tape: noTape }));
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
    onClick("save-png", async () =>
      download(fileName(this.workspace.draft, "png"), await this.runner.panel.screen.png()),
    );
    onClick("save-bas", () => {
      const { draft } = this.workspace;
      download(fileName(draft, "bas"), new Blob([draft.text], { type: "application/octet-stream" }));
    });
  }

  private leaveProgram(): void {
    showToPlayer(false);
    this.runner.panel.screen.clear();
    this.runner.switchOff();
    for (const pane of this.panes) pane.clear();
  }

  private async followLink(): Promise<boolean> {
    const visit = await this.opening.visitIn(location.hash);
    if (!visit) return false;
    this.programs.visit(visit.draft);
    showToPlayer(visit.then === "play");
    if (visit.then !== "edit") await this.runAtOnce();
    return true;
  }

  private tryExample(draft: Draft): void {
    forgetLink();
    this.programs.visit(draft);
    this.runner.panel.speaker.allow();
    attempt(this.runAtOnce());
  }

  private runAtOnce(): Promise<void> {
    const launched = this.runner.start(this.workspace.draft);
    this.runner.takeKeyboard();
    return launched;
  }

  /** Explore and Optimise take a snapshot as it is, so they would not see an edit to its listing. */
  private async draftToExamine(): Promise<Draft> {
    const draft = await this.checkedDraft();
    const { snapshot } = draft.tape;
    if (snapshot.length === 0 || (await this.tools.openFile("snapshot", snapshot)).listing === draft.text) return draft;
    throw new Refusal("This listing is no longer as its snapshot has it. Make a copy without the snapshot first.");
  }

  /** Refuses one that has an error, and puts the cursor on that. */
  private async checkedDraft(): Promise<Draft> {
    await this.workspace.editor.check();
    return this.workspace.draft;
  }
}
