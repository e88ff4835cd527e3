// Buttons for what a keyboard lacks: block graphics, UDGs and colour codes. docs/listings.md gives the spellings.
import { StateEffect, StateField } from "@codemirror/state";
import { type EditorView, type Panel, showPanel, type ViewUpdate } from "@codemirror/view";
import { make, makeButton } from "../dom";
import type { LanguageClient } from "../editor/language-client";
import type { Summary } from "../editor/problems";
import { oneAtATime } from "../engine/tools";
import { attempt } from "../notice";
import { moveByArrows } from "./arrow-keys";
import { fromPixels, type Graphic, letters, pictureOf, rowsOf } from "./pixels";

/** In the order of their codes, from 129. The lowest four bits of a code are its quarters. */
const blocks = [..."▝▘▀▗▐▚▜▖▞▌▛▄▟▙█"];
const quarters = ["top right", "top left", "bottom right", "bottom left"];
const colours = ["black", "blue", "red", "magenta", "green", "cyan", "yellow", "white"];
/** In the order of their codes, from 16. */
const controls = ["INK", "PAPER", "FLASH", "BRIGHT", "INVERSE"];

function spellGraphic(index: number, dialect: string | null): string {
  const hasBackslashes = dialect !== "bas2tap" && dialect !== "skoolkit";
  return hasBackslashes ? `\\${letters[index]?.toLowerCase()}` : String.fromCharCode("Ⓐ".charCodeAt(0) + index);
}

function spellControl(control: string, value: number, dialect: string | null): string {
  if (dialect === "skoolkit") return `{0x1${controls.indexOf(control)}0${value}}`;
  return `${dialect === "bas2tap" ? "" : "\\"}{${control} ${value}}`;
}

function isInString({ state }: EditorView): boolean {
  const { from } = state.selection.main;
  return state.sliceDoc(state.doc.lineAt(from).from, from).split('"').length % 2 === 0;
}

/** The cursor is left between `text` and `after`. */
function insert(view: EditorView, text: string, after = ""): void {
  const { from, to } = view.state.selection.main;
  const changes = { from, to, insert: text + after };
  view.dispatch({ changes, selection: { anchor: from + text.length }, scrollIntoView: true });
}

function labelled(label: string, face: Node | string, act: () => void): HTMLButtonElement {
  const button = makeButton("", act);
  button.append(face);
  button.title = button.ariaLabel = label;
  return button;
}

const setPalette = StateEffect.define<LanguageClient | null>();

class Palette implements Panel {
  readonly dom = make("div", "palette");
  private dialect: string | null = null;

  private readonly graphics = letters.map((letter, index) =>
    labelled(`UDG ${letter}`, letter, () => this.type(spellGraphic(index, this.dialect))),
  );

  private readonly refresh = oneAtATime(async () => {
    this.dialect = (await this.client.ask<Summary>("fivebyte/summary")).dialect;
    const found = await this.client.ask<Graphic[]>("fivebyte/graphics");
    this.graphics.forEach((button, index) =>
      button.replaceChildren(found[index] ? pictureOf(rowsOf(found[index])) : (letters[index] ?? "")),
    );
  });

  constructor(
    private readonly view: EditorView,
    private readonly client: LanguageClient,
  ) {
    const row = (name: string, ...buttons: Node[]): Node => make("div", "row", make("span", "", name), ...buttons);
    const rows = make(
      "div",
      "rows",
      row("Blocks", ...blocks.map((block, index) => this.blockButton(block, index + 1)), ...this.signButtons()),
      row("UDGs", ...this.graphics),
      row("Ink", ...this.colourButtons("INK"), make("span", "", "Paper"), ...this.colourButtons("PAPER")),
      row("Effects", ...controls.slice(2).flatMap((control) => this.switchButtons(control))),
    );
    rows.role = "toolbar";
    rows.ariaLabel = "Blocks and colours";
    moveByArrows(rows);
    const close = labelled("Close", "×", () => this.close());
    close.className = "cm-dialog-close";
    this.dom.append(rows, close);
    this.dom.addEventListener("keydown", ({ key }) => key === "Escape" && this.close());
    // After a click, typing goes on in the listing.
    rows.addEventListener("click", ({ detail }) => detail > 0 && view.focus());
  }

  mount(): void {
    this.dom.querySelector("button")?.focus();
    queueMicrotask(() => attempt(this.refresh()));
  }

  update({ docChanged }: ViewUpdate): void {
    if (docChanged) queueMicrotask(() => attempt(this.refresh()));
  }

  private close(): void {
    this.view.dispatch({ effects: setPalette.of(null) });
    this.view.focus();
  }

  /** Outside a string, a character gets its quotes. */
  private type(character: string): void {
    if (isInString(this.view)) insert(this.view, character);
    else insert(this.view, `"${character}`, '"');
  }

  /** Outside a string, a colour is a statement or an item of PRINT. */
  private setControl(control: string, value: number): void {
    insert(this.view, isInString(this.view) ? spellControl(control, value, this.dialect) : `${control} ${value}`);
  }

  private blockButton(block: string, bits: number): Node {
    const hasQuarter = (quarter: number): boolean => (bits & (1 << quarter)) !== 0;
    const rows = fromPixels((x, y) => hasQuarter(Number(x < 4) + 2 * Number(y >= 4)));
    const filled = quarters.filter((_, quarter) => hasQuarter(quarter)).join(", ");
    return labelled(`Block ${128 + bits}: ${filled}`, pictureOf(rows), () => this.type(block));
  }

  private signButtons(): Node[] {
    return [..."£©↑"].map((sign) => labelled(sign, sign, () => this.type(sign)));
  }

  private colourButtons(control: string): Node[] {
    return colours.map((colour, value) => {
      const button = labelled(`${control} ${value}, ${colour}`, String(value), () => this.setControl(control, value));
      const level = (bit: number): number => (value & bit ? 215 : 0);
      button.style.background = `rgb(${level(2)} ${level(4)} ${level(1)})`;
      button.style.color = value < 4 ? "white" : "black";
      return button;
    });
  }

  private switchButtons(control: string): Node[] {
    return [1, 0].map((value) => makeButton(`${control} ${value}`, () => this.setControl(control, value)));
  }
}

export const palette = StateField.define<((view: EditorView) => Panel) | null>({
  create: () => null,
  update(panel, { effects }) {
    const client = effects.find((effect) => effect.is(setPalette))?.value;
    return client === undefined ? panel : client && ((view) => new Palette(view, client));
  },
  provide: (field) => showPanel.from(field),
});

export function togglePalette(view: EditorView, client: LanguageClient): void {
  view.dispatch({ effects: setPalette.of(view.state.field(palette) ? null : client) });
}
