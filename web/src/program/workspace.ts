// The draft as the page shows it: the editor, and the controls for its name, speed, fixes and tape.
import { byId } from "../dom";
import { Editor } from "../editor/editor";
import { LanguageClient } from "../editor/language-client";
import type { Tools } from "../engine/tools";
import { FixSwitches } from "../fixes";
import { attempt } from "../notice";
import type { Deck } from "./deck";
import { type Draft, emptyDraft, type Tape } from "./draft";

export class Workspace {
  readonly editor: Editor;
  private readonly name = byId("name", HTMLInputElement);
  private readonly realSpeed = byId("real-speed", HTMLInputElement);
  private readonly fullSpeed = byId("full-speed", HTMLInputElement);
  private readonly fixes: FixSwitches;
  private tape = emptyDraft.tape;

  /** `onChange` is called for what the user does, and not when `draft` is set. */
  constructor(
    tools: Tools,
    private readonly deck: Deck,
    onChange: () => void,
  ) {
    this.fixes = new FixSwitches(byId("program-fixes", HTMLElement), onChange);
    const client = new LanguageClient(
      (message) => tools.tellLanguageServer(message),
      () => this.fixes.value,
    );
    this.editor = new Editor(client, onChange);
    for (const input of [this.name, this.realSpeed, this.fullSpeed]) input.addEventListener("input", onChange);
  }

  get draft(): Draft {
    const speed = this.fullSpeed.checked ? "full" : "real";
    return { name: this.name.value, text: this.editor.text, fixes: this.fixes.value, speed, tape: this.tape };
  }

  set draft(draft: Draft) {
    this.settings = draft;
    this.putOn(draft.tape);
    this.editor.text = draft.text;
  }

  set settings({ name, fixes, speed }: Draft) {
    this.name.value = name;
    this.fixes.value = fixes;
    (speed === "full" ? this.fullSpeed : this.realSpeed).checked = true;
  }

  putOn(tape: Tape): void {
    this.tape = tape;
    attempt(this.deck.show(tape));
  }

  selectName(): void {
    this.name.focus();
    this.name.select();
  }
}
