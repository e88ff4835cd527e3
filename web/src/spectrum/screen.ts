// The television.
import type { ScreenBody } from "./messages";
import { blankScreen, borderSize, columns, height, pictureOf, rows, width } from "./picture";

/** As PRINT AT counts them. */
export interface Cell {
  row: number;
  column: number;
}

function contextOf(canvas: HTMLCanvasElement, scale: number): CanvasRenderingContext2D {
  Object.assign(canvas, { width: scale * width, height: scale * height });
  const context = canvas.getContext("2d", { alpha: false });
  if (!context) throw new Error("This browser cannot draw on a canvas");
  context.imageSmoothingEnabled = false;
  return context;
}

/** A still picture of its own. */
export function canvasOf(body: ScreenBody): HTMLCanvasElement {
  const context = contextOf(document.createElement("canvas"), 1);
  context.putImageData(pictureOf(body), 0, 0);
  return context.canvas;
}

export class Screen {
  private readonly picture = contextOf(document.createElement("canvas"), 1);
  /** Enlarged by a whole number and then shrunk to fit, pixels look even at any size. */
  private readonly enlarged: CanvasRenderingContext2D;
  private unpainted: ScreenBody | undefined;

  constructor(readonly element: HTMLCanvasElement) {
    this.enlarged = contextOf(element, 4);
    this.clear();
  }

  clear(): void {
    this.show(blankScreen);
  }

  show(body: ScreenBody): void {
    if (!this.unpainted) requestAnimationFrame(() => this.paint());
    this.unpainted = body;
  }

  /** Brings the canvas up to date without waiting for the next frame. */
  paint(): void {
    if (!this.unpainted) return;
    this.picture.putImageData(pictureOf(this.unpainted), 0, 0);
    this.enlarged.drawImage(this.picture.canvas, 0, 0, this.element.width, this.element.height);
    this.unpainted = undefined;
  }

  /** Nothing on the border. */
  cellAt({ clientX, clientY }: MouseEvent): Cell | undefined {
    const box = this.element.getBoundingClientRect();
    const column = Math.floor((((clientX - box.left) / box.width) * width - borderSize) / 8);
    const row = Math.floor((((clientY - box.top) / box.height) * height - borderSize) / 8);
    return row >= 0 && row < rows && column >= 0 && column < columns ? { row, column } : undefined;
  }

  png(): Promise<Blob> {
    this.paint();
    return new Promise((resolve, reject) => {
      this.picture.canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The PNG could not be made"))));
    });
  }
}
