// The Spectrum's forty keys, for fingers and the mouse. A shift stays down until the next key has been let go.
import { make } from "../dom";
import { editingKeys, shiftBits } from "./keys";
import type { SendKey } from "./messages";

type Shift = keyof typeof shiftBits;

const rows = [
  "1 2 3 4 5 6 7 8 9 0",
  "Q W E R T Y U I O P",
  "A S D F G H J K L ENTER",
  "CAPS Z X C V B N M SYM SPACE",
].map((row) => row.split(" "));

/** Only the legends. What SYMBOL SHIFT does is the engine's business. */
const symbols = [
  "! @ # $ % & ' ( ) _",
  '<= <> >= < > AND OR AT ; "',
  "STOP NOT STEP TO THEN ↑ - + =",
  " : £ ? / * , .",
].map((row) => row.split(" "));

const withCapsShift: Partial<Record<string, { legend: string; key: string | number }>> = {
  "1": { legend: "EDIT", key: editingKeys.edit },
  "5": { legend: "←", key: editingKeys.left },
  "6": { legend: "↓", key: editingKeys.down },
  "7": { legend: "↑", key: editingKeys.up },
  "8": { legend: "→", key: editingKeys.right },
  "0": { legend: "DEL", key: editingKeys.erase },
  SPACE: { legend: "BREAK", key: " " },
};

/** Clear of the numbers that the computer's own keys are given. */
const firstId = 1000;

function keyOf(name: string, shift: Shift | undefined): string | number {
  if (name === "ENTER") return editingKeys.enter;
  if (shift === "caps") return withCapsShift[name]?.key ?? name;
  return name === "SPACE" ? " " : name.toLowerCase();
}

function makeKey(name: string, symbol: string): HTMLButtonElement {
  const legends = make(
    "span",
    "legends",
    make("span", "caps-legend", withCapsShift[name]?.legend ?? ""),
    make("span", "symbol-legend", symbol),
  );
  const key = make("button", name.length > 1 ? "key worded" : "key", legends, name);
  key.tabIndex = -1; // whoever has a Tab key has the other keys too
  key.setAttribute("aria-label", name);
  return key;
}

export class Keypad {
  private shift: Shift | undefined;

  constructor(
    private readonly parent: HTMLElement,
    private readonly tell: SendKey,
  ) {
    rows.forEach((names, row) => {
      names.forEach((name, column) => this.add(name, symbols[row]?.[column] ?? "", firstId + 10 * row + column));
    });
    // The focus stays on the screen, and a long press brings up no menu.
    for (const type of ["mousedown", "contextmenu"]) parent.addEventListener(type, (event) => event.preventDefault());
  }

  releaseShift(): void {
    this.setShift(undefined);
  }

  private add(name: string, symbol: string, id: number): void {
    const key = this.parent.appendChild(makeKey(name, symbol));
    if (name === "CAPS" || name === "SYM") {
      const shift = name === "CAPS" ? "caps" : "symbol";
      key.classList.add(shift);
      key.addEventListener("click", () => this.setShift(this.shift === shift ? undefined : shift));
      return;
    }
    key.addEventListener("pointerdown", (event) => {
      key.setPointerCapture(event.pointerId);
      this.tell({ kind: "press", key: keyOf(name, this.shift), id });
    });
    key.addEventListener("lostpointercapture", () => {
      this.tell({ kind: "release", id });
      this.releaseShift();
    });
  }

  private setShift(shift: Shift | undefined): void {
    if (shift === this.shift) return;
    this.shift = shift;
    this.parent.dataset.shift = shift ?? "";
    this.tell({ kind: "shifts", key: shift ? shiftBits[shift] : 0 });
  }
}
