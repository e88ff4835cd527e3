// The tape that the program lies on: its blocks, and a button for each other program among them.
import { byId, make, makeButton } from "../dom";
import type { TapeEntry } from "../engine/answers";
import type { Tools } from "../engine/tools";
import { counted } from "../text";
import { hasBlocks, noTape, type Tape } from "./draft";

export class Deck {
  private shown = noTape;

  /** `onChoose` is given the places on the tape of the program to edit, and of the one that is being edited. */
  constructor(
    private readonly tools: Tools,
    private readonly onChoose: (chosen: number, current: number) => void,
  ) {}

  async show(tape: Tape): Promise<void> {
    this.shown = tape;
    const isSnapshot = tape.snapshot.length > 0;
    byId("deck", HTMLElement).hidden = !hasBlocks(tape) && !isSnapshot;
    byId("blocks", HTMLElement).replaceChildren();
    byId("eject", HTMLElement).textContent = `Make a copy without the ${isSnapshot ? "snapshot" : "tape"}`;
    if (isSnapshot) byId("deck-size", HTMLElement).textContent = "In a snapshot, from which Run goes on";
    if (!hasBlocks(tape)) return;
    const [before, after] = await Promise.all([this.tools.listTape(tape.before), this.tools.listTape(tape.after)]);
    if (tape !== this.shown) return;
    const current = before.filter(({ program }) => program !== null).length;
    const rows = [
      ...before.map((entry) => this.rowFor(entry, 0, current)),
      make("li", "current", "This program"),
      ...after.map((entry) => this.rowFor(entry, current + 1, current)),
    ];
    byId("blocks", HTMLElement).replaceChildren(...rows);
    if (isSnapshot) return;
    byId("deck-size", HTMLElement).textContent = `On a tape with ${counted(rows.length - 1, "other file")}`;
  }

  private rowFor({ title, size, program }: TapeEntry, programsBefore: number, current: number): HTMLElement {
    const row = make("li", "", make("span", "", title), make("span", "gap"), counted(size, "byte"));
    if (program === null) return row;
    const edit = makeButton("Edit", () => this.onChoose(programsBefore + program, current));
    edit.setAttribute("aria-label", `Edit ${title}`);
    row.insertBefore(edit, row.children[1] ?? null);
    return row;
  }
}
