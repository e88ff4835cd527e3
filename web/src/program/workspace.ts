// The draft as the page shows it: the editor, and the controls for its name, speed, fixes and tape.
import { byId } from "../dom";
import { Editor } from "../editor/editor";
import type { Bytes } from "../engine/messages";
import type { Tools } from "../engine/tools";
import { FixSwitches } from "../fixes";
import { counted } from "../text";
import { type Draft, emptyDraft } from "./draft";

export class Workspace {
  readonly editor: Editor;
  private readonly name = byId("name", HTMLInputElement);
  private readonly realSpeed = byId("real-speed", HTMLInputElement);
  private readonly fullSpeed = byId("full-speed", HTMLInputElement);
  private readonly fixes: FixSwitches;
  private tape = emptyDraft.tape;

  /** `onChange` is called for what the user does, and not when `draft` is set. */
  constructor(tools: Tools, onChange: () => void) {
    this.fixes = new FixSwitches(byId("program-fixes", HTMLElement), onChange);
    this.editor = new Editor((text) => tools.check(text, this.fixes.value), onChange);
    for (const input of [this.name, this.realSpeed, this.fullSpeed]) input.addEventListener("input", onChange);
    byId("eject", HTMLButtonElement).addEventListener("click", () => {
      this.setTape(emptyDraft.tape);
      onChange();
    });
  }

  get draft(): Draft {
    const speed = this.fullSpeed.checked ? "full" : "real";
    return { name: this.name.value, text: this.editor.text, fixes: this.fixes.value, speed, tape: this.tape };
  }

  set draft({ name, text, fixes, speed, tape }: Draft) {
    this.name.value = name;
    this.fixes.value = fixes;
    (speed === "full" ? this.fullSpeed : this.realSpeed).checked = true;
    this.setTape(tape);
    this.editor.text = text;
  }

  private setTape(tape: Bytes): void {
    this.tape = tape;
    byId("deck", HTMLElement).hidden = tape.length === 0;
    byId("deck-size", HTMLElement).textContent = `${counted(tape.length, "byte")} of tape left to LOAD`;
  }
}
