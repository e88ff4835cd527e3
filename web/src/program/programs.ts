// Changing from one program to another, and keeping each as it is edited.
import { byId, make, makeButton } from "../dom";
import { makeMenu } from "../menu";
import { clearNotice, showNotice } from "../notice";
import { showProgramTab } from "../tabs";
import { type Draft, emptyDraft, type Tape } from "./draft";
import { withoutExampleSettings } from "./examples";
import { Library } from "./library";
import type { Summary } from "./storage";
import type { Workspace } from "./workspace";

const whenChanged = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export class Programs {
  private readonly library = new Library();
  private beforeEdit = emptyDraft;

  /** `onLeave` is called as the program in the workspace gives way to another. */
  constructor(
    private readonly workspace: Workspace,
    private readonly onLeave: () => void,
  ) {
    makeMenu(byId("programs", HTMLDetailsElement), () => this.menuEntries());
    addEventListener("beforeunload", (event) => this.library.hasUnstored && event.preventDefault());
  }

  /** Shows the program that was open last, or else `otherwise`. Says whether there was one. */
  resume(otherwise: Draft): boolean {
    const stored = this.library.resume();
    this.put(stored ?? otherwise);
    return stored !== undefined;
  }

  /** An example or a link, which joins the user's programs only once it is edited. */
  visit(draft: Draft): void {
    this.library.close();
    this.show(draft);
  }

  add(draft: Draft, remarks: string[] = []): void {
    this.library.close();
    this.replace(draft, remarks);
  }

  /** The open program becomes this. */
  replace(draft: Draft, remarks: string[] = []): void {
    this.show(draft);
    if (remarks.length > 0) showNotice("note", [remarks.join(" ")]);
    this.keep();
  }

  /** The listing, its history of edits and any run stay as they are. */
  changeTape(tape: Tape): void {
    clearNotice();
    this.workspace.putOn(tape);
    this.keep();
  }

  /** After anything that the user does in the workspace. */
  noteChange(): void {
    const { draft } = this.workspace;
    const isEdited = draft.text !== this.beforeEdit.text || draft.name !== this.beforeEdit.name;
    const own = withoutExampleSettings(this.beforeEdit, draft);
    if (own !== draft) this.workspace.settings = own;
    this.beforeEdit = own;
    if (isEdited || this.library.openId !== undefined) this.keep();
  }

  private put(draft: Draft): void {
    this.workspace.draft = draft;
    this.beforeEdit = this.workspace.draft;
  }

  private show(draft: Draft): void {
    showProgramTab();
    clearNotice();
    this.onLeave();
    this.put(draft);
  }

  private keep(): void {
    forgetLink();
    const keeping = this.library.keep(this.workspace.draft);
    if (keeping === "copied") {
      showNotice("note", ["Another tab has changed this program. Both versions are now under Programs."]);
    } else if (keeping === "no room") {
      showNotice("problem", [
        "This browser's storage is full or switched off, so this program is not saved. ",
        "Download it before you leave, or delete another.",
      ]);
    }
  }

  private menuEntries(): HTMLButtonElement[] {
    const actions = [makeButton("New", () => this.begin()), makeButton("Rename", () => this.workspace.selectName())];
    if (this.library.openId !== undefined) actions.push(makeButton("Delete", () => this.remove()));
    return [...actions, ...this.library.list().map((summary) => this.entryFor(summary))];
  }

  private entryFor({ id, name, changed }: Summary): HTMLButtonElement {
    const entry = makeButton(name.trim() || emptyDraft.name, () => {
      const draft = this.library.open(id);
      forgetLink();
      if (draft) this.show(draft);
    });
    entry.className = "stored";
    entry.append(make("small", "", Number.isFinite(changed) ? whenChanged.format(changed) : ""));
    entry.setAttribute("aria-current", String(id === this.library.openId));
    return entry;
  }

  private begin(): void {
    this.visit(emptyDraft);
    forgetLink();
    this.workspace.editor.goTo(0);
  }

  private remove(): void {
    const { draft } = this.workspace;
    this.library.remove();
    this.show(this.library.resume() ?? emptyDraft);
    const undo = makeButton("Undo", () => this.add(draft));
    showNotice("note", [`${draft.name} is deleted.`], undo);
  }
}

/** So that a reload comes back to the user's own program. */
export function forgetLink(): void {
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
}
