// A character's eight rows of pixels. The highest bit of each is on the left.

export type Rows = number[];

export const blank: Rows = [0, 0, 0, 0, 0, 0, 0, 0];
export const letters = [..."ABCDEFGHIJKLMNOPQRSTU"];

/** One of the answers to fivebyte/graphics. A row is null if it is not set, or not known until the program runs. */
export type Graphic = { lineNumber: number; rows: (number | null)[]; origins: (object | null)[] } | null;

export function rowsOf(graphic: Graphic | undefined): Rows {
  return graphic?.rows.map((row) => row ?? 0) ?? blank;
}

export function isSet(rows: Rows, x: number, y: number): boolean {
  return ((rows[y] ?? 0) & (0x80 >> x)) !== 0;
}

export function fromPixels(isInk: (x: number, y: number) => boolean): Rows {
  return blank.map((_, y) => blank.reduce((row, _, x) => 2 * row + Number(isInk(x, y)), 0));
}

/** In the colour of the text around it. */
export function pictureOf(rows: Rows): SVGElement {
  const namespace = "http://www.w3.org/2000/svg";
  const picture = document.createElementNS(namespace, "svg");
  picture.setAttribute("viewBox", "0 0 8 8");
  picture.setAttribute("class", "character");
  picture.setAttribute("aria-hidden", "true");
  const squares = blank.flatMap((_, y) => blank.map((_, x) => (isSet(rows, x, y) ? `M${x} ${y}h1v1h-1z` : "")));
  picture.appendChild(document.createElementNS(namespace, "path")).setAttribute("d", squares.join(""));
  return picture;
}
