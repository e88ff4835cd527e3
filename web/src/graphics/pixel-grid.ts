// Eight by eight pixels to draw on, with a pointer or with the arrow keys and Space.
import { make } from "../dom";
import { moveByArrows } from "./arrow-keys";
import { blank, fromPixels, isSet, type Rows } from "./pixels";

export class PixelGrid {
  readonly element = make("div", "pixels");
  private shown = blank;
  private isRowFixed: boolean[] = [];
  /** Whether the stroke that is under way sets pixels or clears them. */
  private ink: boolean | undefined;
  private readonly cells = blank.flatMap((_, y) => blank.map((_, x) => ({ x, y, button: make("button", "") })));

  /** `onStroke` is called when the user has drawn something. */
  constructor(private readonly onStroke: () => void) {
    this.element.role = "group";
    this.element.ariaLabel = "Pixels. The arrow keys move, and Space draws.";
    for (const { x, y, button } of this.cells) {
      button.ariaLabel = `Row ${y + 1}, column ${x + 1}`;
      button.addEventListener("click", ({ detail }) => detail === 0 && this.toggle(x, y));
      button.addEventListener("pointerdown", (event) => this.beginStroke(event, !isSet(this.shown, x, y)));
      this.element.append(button);
    }
    this.element.addEventListener("pointermove", (event) => this.paintAt(event));
    this.element.addEventListener("lostpointercapture", () => this.endStroke());
    moveByArrows(this.element);
  }

  get rows(): Rows {
    return this.shown;
  }

  get isInUse(): boolean {
    return this.ink !== undefined;
  }

  show(rows: Rows, isRowFixed = this.isRowFixed): void {
    this.shown = rows;
    this.isRowFixed = isRowFixed;
    for (const { x, y, button } of this.cells) {
      button.ariaPressed = String(isSet(rows, x, y));
      button.classList.toggle("fixed", isRowFixed[y] === true);
    }
  }

  private paint(x: number, y: number, ink: boolean): void {
    this.show(fromPixels((across, down) => (across === x && down === y ? ink : isSet(this.shown, across, down))));
  }

  private toggle(x: number, y: number): void {
    this.paint(x, y, !isSet(this.shown, x, y));
    this.onStroke();
  }

  private beginStroke(event: PointerEvent, ink: boolean): void {
    if (event.button !== 0) return;
    this.ink = ink;
    this.element.setPointerCapture(event.pointerId);
    this.paintAt(event);
  }

  private paintAt({ clientX, clientY }: PointerEvent): void {
    if (this.ink === undefined) return;
    const { left, top, width, height } = this.element.getBoundingClientRect();
    this.paint(Math.floor((8 * (clientX - left)) / width), Math.floor((8 * (clientY - top)) / height), this.ink);
  }

  private endStroke(): void {
    if (this.ink === undefined) return;
    this.ink = undefined;
    this.onStroke();
  }
}
