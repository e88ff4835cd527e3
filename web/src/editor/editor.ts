// The listing's editor: CodeMirror, with the language server behind it.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintKeymap, openLintPanel } from "@codemirror/lint";
import { EditorState, type Extension, StateEffect } from "@codemirror/state";
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, placeholder } from "@codemirror/view";
import type { ViewUpdate } from "@codemirror/view";
import { byId } from "../dom";
import { oneAtATime } from "../engine/tools";
import { palette } from "../graphics/palette";
import { attempt, Refusal } from "../notice";
import { commandKeys, startToolsMenu } from "./commands";
import { completion } from "./completion";
import { explaining } from "./explaining";
import { finding } from "./finding";
import { highlighting, recolour } from "./highlighting";
import { type LanguageClient, offsetOf } from "./language-client";
import { problems, problemsButton, type Summary } from "./problems";

export class Editor {
  readonly view: EditorView;
  private readonly added: Extension[] = [];
  private readonly recolour = oneAtATime(() => recolour(this.view, this.client));

  constructor(
    private readonly client: LanguageClient,
    private readonly onEdit: () => void,
  ) {
    this.view = new EditorView({ parent: byId("editor", HTMLElement), extensions: this.extensions() });
    problemsButton.addEventListener("click", () => openLintPanel(this.view));
    startToolsMenu(this.view, client);
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** It has a history of its own, so that Undo never leads to another program's text, or to none. */
  set text(text: string) {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions() }));
    attempt(this.recolour());
    this.view.scrollDOM.scrollTop = 0; // CodeMirror's own way would scroll the page too
  }

  /** The extension stays when the text is replaced, though its state starts afresh. */
  extend(extension: Extension): void {
    this.added.push(extension);
    this.view.dispatch({ effects: StateEffect.appendConfig.of(extension) });
  }

  goTo(position: number): void {
    const anchor = Math.min(position, this.view.state.doc.length);
    this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.view.focus();
  }

  /** Refuses a listing that has an error, and puts the cursor on that. */
  async check(): Promise<void> {
    const { doc } = this.view.state;
    const { error } = await this.client.ask<Summary>("fivebyte/summary");
    if (doc !== this.view.state.doc) return this.check();
    if (!error) return;
    const { range, lineNumber, message } = error;
    this.goTo(offsetOf(doc, range.start));
    const place = lineNumber === undefined ? `Row ${range.start.line + 1} of the listing` : `Line ${lineNumber}`;
    throw new Refusal(`${place} has an error: ${message}.`);
  }

  private extensions(): Extension {
    return [
      this.client.plugin(),
      history(),
      commandKeys(this.client),
      completion,
      finding,
      explaining,
      palette,
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      highlighting,
      highlightActiveLine(),
      highlightSpecialChars(),
      ...this.added,
      problems(this.client),
      placeholder('10 PRINT "Type a program, or drop a .bas or .tap here"'),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Program listing" }),
      EditorView.updateListener.of((update) => this.follow(update)),
    ];
  }

  private follow(update: ViewUpdate): void {
    if (!update.docChanged) return;
    attempt(this.recolour());
    this.onEdit();
  }
}
