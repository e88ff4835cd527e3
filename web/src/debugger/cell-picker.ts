// Choosing a cell of a screen that is standing still: by a click, or with the arrows and Enter.
import { byId } from "../dom";
import { columns, rows } from "../spectrum/picture";
import type { Cell, Screen } from "../spectrum/screen";

const arrows: Partial<Record<string, Cell>> = {
  ArrowLeft: { row: 0, column: -1 },
  ArrowRight: { row: 0, column: 1 },
  ArrowUp: { row: -1, column: 0 },
  ArrowDown: { row: 1, column: 0 },
};

export class CellPicker {
  private readonly outline = byId("cell", HTMLElement);
  private cell: Cell | undefined;
  private isOn = false;

  constructor(
    private readonly screen: Screen,
    private readonly onPick: (cell: Cell) => void,
  ) {
    const { element } = screen;
    element.addEventListener("pointermove", (event) => this.point(screen.cellAt(event)));
    element.addEventListener("pointerleave", () => this.point(undefined));
    element.addEventListener("click", (event) => this.pick(screen.cellAt(event)));
    element.addEventListener("keydown", (event) => this.hearKey(event));
  }

  switch(isOn: boolean): void {
    this.isOn = isOn;
    this.screen.element.classList.toggle("picking", isOn);
    this.point(this.cell);
  }

  private hearKey({ key, repeat }: KeyboardEvent): void {
    // A key that is still down from the game is not meant for this.
    if (key === "Enter" && !repeat) this.pick(this.cell);
    const step = arrows[key];
    if (!step || !this.isOn) return;
    const { row, column } = this.cell ?? { row: -step.row, column: -step.column };
    this.point({ row: (row + step.row + rows) % rows, column: (column + step.column + columns) % columns });
  }

  private point(cell: Cell | undefined): void {
    this.cell = cell; // kept while the run moves, so that the arrows go on from the last pick
    this.outline.hidden = !this.isOn || cell === undefined;
    if (!this.cell) return;
    this.outline.style.setProperty("--row", String(this.cell.row));
    this.outline.style.setProperty("--column", String(this.cell.column));
  }

  private pick(cell: Cell | undefined): void {
    if (this.isOn && cell) this.onPick(cell);
  }
}
