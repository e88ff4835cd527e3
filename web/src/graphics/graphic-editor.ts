// The dialog in which UDGs are drawn. The listing is the only store: each stroke rewrites it, and it is read again.
import { redo, undo } from "@codemirror/commands";
import type { EditorView } from "@codemirror/view";
import type { WorkspaceEdit } from "vscode-languageserver-protocol";
import { make, makeButton } from "../dom";
import { applyEdit, type LanguageClient } from "../editor/language-client";
import { moveByArrows } from "./arrow-keys";
import { PixelGrid } from "./pixel-grid";
import { fromPixels, type Graphic, isSet, letters, pictureOf, type Rows, rowsOf } from "./pixels";

const transformations: Record<string, (rows: Rows, x: number, y: number) => boolean> = {
  Clear: () => false,
  Invert: (rows, x, y) => !isSet(rows, x, y),
  Mirror: (rows, x, y) => isSet(rows, 7 - x, y),
  Turn: (rows, x, y) => isSet(rows, y, 7 - x),
};

function describe(letter: string, graphic: Graphic | undefined): string {
  if (!graphic) return `The program has no graphic ${letter} yet. Draw one, and lines that load it are added.`;
  const fixed = graphic.origins.includes(null) ? " The faint rows have no number of their own to change." : "";
  return `Line ${graphic.lineNumber} loads graphic ${letter}.${fixed}`;
}

class GraphicEditor {
  private graphics: Graphic[] = [];
  private chosen = 0;
  private work = Promise.resolve();
  private waiting = 0;
  /** Undo and Redo here reach only what was drawn here. */
  private strokes = 0;
  private undone = 0;

  private readonly grid = new PixelGrid(() => this.save());
  private readonly choices = letters.map((letter, index) => makeButton(letter, () => this.choose(index)));
  private readonly numbers = make("pre", "numbers");
  private readonly remark = make("p", "remark");
  private readonly dialog = make("dialog", "graphic-editor");

  constructor(
    private readonly view: EditorView,
    private readonly client: LanguageClient,
  ) {}

  async open(): Promise<void> {
    this.graphics = await this.client.ask<Graphic[]>("fivebyte/graphics");
    this.dialog.ariaLabel = "Draw UDGs";
    this.remark.role = "status";
    this.dialog.append(this.heading(), this.chooser(), this.drawingArea(), this.remark);
    this.dialog.addEventListener("close", () => this.dialog.remove());
    this.dialog.addEventListener("keydown", (event) => this.takeKey(event));
    this.show();
    document.body.appendChild(this.dialog).showModal();
    this.choices[0]?.focus();
  }

  private heading(): HTMLElement {
    const done = makeButton("Done", () => this.dialog.close());
    done.className = "primary";
    return make("div", "toolbar", make("h2", "", "User-defined graphics"), make("span", "gap"), done);
  }

  private chooser(): HTMLElement {
    const group = make("div", "letters", ...this.choices);
    group.role = "group";
    group.ariaLabel = "Graphics";
    moveByArrows(group);
    return group;
  }

  private drawingArea(): HTMLElement {
    const buttons = Object.entries(transformations).map(([name, isInk]) =>
      makeButton(name, () => {
        const { rows } = this.grid;
        this.grid.show(fromPixels((x, y) => isInk(rows, x, y)));
        this.save();
      }),
    );
    const tools = make("div", "tools", ...buttons);
    tools.append(makeButton("Undo", () => this.undo()));
    return make("div", "drawing", this.grid.element, this.numbers, tools);
  }

  private takeKey(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
    event.preventDefault();
    if (event.shiftKey) this.redo();
    else this.undo();
  }

  private choose(index: number): void {
    this.chosen = index;
    this.show();
  }

  private save(): void {
    const params = { index: this.chosen, rows: this.grid.rows };
    this.enqueue(async () => {
      if (params.rows.join() === rowsOf(this.graphics[params.index]).join()) return;
      const { doc } = this.view.state;
      applyEdit(this.view, doc, await this.client.ask<WorkspaceEdit>("fivebyte/drawGraphic", params));
      this.strokes += 1 - this.undone;
      this.undone = 0;
    });
  }

  private undo(): void {
    this.enqueue(() => {
      if (this.undone < this.strokes && undo(this.view)) this.undone++;
    });
  }

  private redo(): void {
    this.enqueue(() => {
      if (this.undone > 0 && redo(this.view)) this.undone--;
    });
  }

  /** Changes are made in turn. The grid is left alone until the last is done, so that it loses no later stroke. */
  private enqueue(change: () => Promise<void> | void): void {
    let refusal: string | undefined;
    const note = (error: Error): void => void (refusal = error.message);
    const read = async (): Promise<void> => void (this.graphics = await this.client.ask("fivebyte/graphics"));
    const finish = (): void => {
      if (--this.waiting === 0 && !this.grid.isInUse) this.show(refusal);
    };
    this.waiting++;
    this.work = this.work.then(change).catch(note).then(read).catch(note).then(finish);
  }

  private show(refusal?: string): void {
    const graphic = this.graphics[this.chosen];
    this.grid.show(rowsOf(graphic), graphic?.origins.map((origin) => origin === null) ?? []);
    this.numbers.textContent = (graphic?.rows ?? rowsOf(null)).map((row) => row ?? "?").join("\n");
    this.remark.textContent = refusal ?? describe(letters[this.chosen] ?? "", graphic);
    this.remark.classList.toggle("refused", refusal !== undefined);
    this.choices.forEach((button, index) => {
      button.ariaPressed = String(index === this.chosen);
      button.replaceChildren(pictureOf(rowsOf(this.graphics[index])), letters[index] ?? "");
    });
  }
}

export function showGraphicEditor(view: EditorView, client: LanguageClient): Promise<void> {
  return new GraphicEditor(view, client).open();
}
