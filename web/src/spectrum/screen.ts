// The television.
import { byId } from "../dom";
import type { Bytes } from "../engine/messages";

const width = 320;
const height = 256;

function contextOf(canvas: HTMLCanvasElement, scale: number): CanvasRenderingContext2D {
  Object.assign(canvas, { width: scale * width, height: scale * height });
  const context = canvas.getContext("2d", { alpha: false });
  if (!context) throw new Error("This browser cannot draw on a canvas");
  context.imageSmoothingEnabled = false;
  return context;
}

export class Screen {
  readonly element = byId("screen", HTMLCanvasElement);
  private readonly picture = contextOf(document.createElement("canvas"), 1);
  /** Enlarged by a whole number and then shrunk to fit, pixels look even at any size. */
  private readonly enlarged = contextOf(this.element, 4);
  private unpainted: Bytes | undefined;

  constructor() {
    this.clear();
  }

  clear(): void {
    const white = 0xd7;
    this.show(new Uint8Array(4 * width * height).map((_, index) => (index % 4 === 3 ? 0xff : white)));
  }

  show(rgba: Bytes): void {
    if (!this.unpainted) requestAnimationFrame(() => this.paint());
    this.unpainted = rgba;
  }

  /** Brings the canvas up to date without waiting for the next frame. */
  paint(): void {
    if (!this.unpainted) return;
    this.picture.putImageData(new ImageData(new Uint8ClampedArray(this.unpainted.buffer), width, height), 0, 0);
    this.enlarged.drawImage(this.picture.canvas, 0, 0, this.element.width, this.element.height);
    this.unpainted = undefined;
  }

  png(): Promise<Blob> {
    this.paint();
    return new Promise((resolve, reject) => {
      this.picture.canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The PNG could not be made"))));
    });
  }
}
