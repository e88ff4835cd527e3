// Shows the parts of a page, as src/views/page.ts sends them.
import { make, makeButton } from "../../../web/src/dom";
import type { FromPage, Part, Picture } from "../src/views/protocol";
import "./page.css";

const editor = acquireVsCodeApi();
const tell = (message: FromPage): void => editor.postMessage(message);

const textTags = { title: "h1", heading: "h2", text: "p", warning: "p", code: "pre", columns: "pre" } as const;

function makeRow(tag: "th" | "td", cells: string[]): HTMLElement {
  return make("tr", "", ...cells.map((cell) => make(tag, "", cell)));
}

function makeTable(head: string[], rows: string[][]): HTMLElement {
  const table = make("table", "", makeRow("th", head));
  for (const row of rows) table.append(makeRow("td", row));
  return table;
}

function makeFigure({ png, caption }: Picture): HTMLElement {
  const image = Object.assign(make("img", ""), { src: `data:image/png;base64,${png}`, alt: "The Spectrum's screen" });
  return make("figure", "", image, make("figcaption", "", caption));
}

function makePart(part: Part<number>): HTMLElement {
  switch (part.kind) {
    case "table":
      return makeTable(part.head, part.rows);
    case "pictures":
      return make("div", "pictures", ...part.pictures.map(makeFigure));
    case "buttons": {
      const buttons = part.buttons.map(({ label, action }) => makeButton(label, () => tell({ type: "press", action })));
      return make("div", "buttons", ...buttons);
    }
    default:
      return make(textTags[part.kind], part.kind, part.text);
  }
}

addEventListener("message", ({ data }: MessageEvent<Part<number>[]>) => {
  document.body.replaceChildren();
  for (const part of data) document.body.append(makePart(part));
});
tell({ type: "ready" });
