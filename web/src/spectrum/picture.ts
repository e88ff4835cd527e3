// The screen's memory as a television shows it.
import { fromBase64 } from "../text";
import type { ScreenBody } from "./messages";

export const borderSize = 32;
export const columns = 32;
export const rows = 24;
export const width = 8 * columns + 2 * borderSize;
export const height = 8 * rows + 2 * borderSize;

const firstAttribute = 8 * columns * rows;

/** The eight colours and then their bright forms, each as the four bytes of a pixel. */
const palette = new Uint32Array(
  Uint8Array.from({ length: 4 * 16 }, (_, index) => {
    const [colour, part] = [index >> 2, index & 3];
    const bit = [2, 4, 1][part]; // red, green and blue; then the opacity
    if (bit === undefined) return 0xff;
    return colour & bit ? (colour < 8 ? 0xd7 : 0xff) : 0;
  }).buffer,
);

function drawBorder(pixels: Uint32Array, { border, stripes = "" }: ScreenBody): void {
  const changes = fromBase64(stripes);
  for (let y = 0; y < height; y++) pixels.fill(palette[border ^ (changes[y] ?? 0)] ?? 0, y * width, (y + 1) * width);
}

function drawRow(pixels: Uint32Array, memory: Uint8Array, y: number, isFlashed: boolean): void {
  const firstByte = ((y & 0xc0) << 5) | ((y & 7) << 8) | ((y & 0x38) << 2);
  let next = (y + borderSize) * width + borderSize;
  for (let column = 0; column < columns; column++) {
    const attribute = memory[firstAttribute + (y >> 3) * columns + column] ?? 0;
    const bright = (attribute >> 3) & 8;
    const ink = palette[bright | (attribute & 7)] ?? 0;
    const paper = palette[bright | ((attribute >> 3) & 7)] ?? 0;
    const dots = (memory[firstByte + column] ?? 0) ^ (isFlashed && attribute >= 0x80 ? 0xff : 0);
    for (let bit = 0x80; bit !== 0; bit >>= 1) pixels[next++] = dots & bit ? ink : paper;
  }
}

export function pictureOf(body: ScreenBody): ImageData {
  const picture = new ImageData(width, height);
  const pixels = new Uint32Array(picture.data.buffer);
  const memory = fromBase64(body.screen);
  drawBorder(pixels, body);
  for (let y = 0; y < 8 * rows; y++) drawRow(pixels, memory, y, body.flashed);
  return picture;
}

/** As at switching on: black ink on white paper, and nothing written. */
export const blankScreen: ScreenBody = {
  screen: btoa("\0".repeat(firstAttribute) + "\x38".repeat(columns * rows)),
  border: 7,
  flashed: false,
};
