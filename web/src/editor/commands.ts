// What can be done to a listing. Each command is in the Tools menu, and most have a key.
import { formatDocument, jumpToDefinition } from "@codemirror/lsp-client";
import { openSearchPanel } from "@codemirror/search";
import type { Extension } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import type * as lsp from "vscode-languageserver-protocol";
import { byId, make, makeButton } from "../dom";
import { showGraphicEditor } from "../graphics/graphic-editor";
import { togglePalette } from "../graphics/palette";
import { makeMenu } from "../menu";
import { attempt, clearProblem, Refusal } from "../notice";
import { explain } from "./explaining";
import { applyEdit, type LanguageClient, offsetOf, positionOf } from "./language-client";
import { codeActions } from "./problems";
import { askFor, askWhich } from "./questions";

interface Command {
  title: string;
  /** As CodeMirror writes one. */
  key?: string;
  run: (view: EditorView, client: LanguageClient) => unknown;
}

async function goToLine(view: EditorView, client: LanguageClient): Promise<void> {
  const typed = await askFor(view, "Line number", "Go", { inputmode: "numeric" });
  if (!typed) return;
  if (!/^\d{1,4}$/.test(typed)) throw new Refusal("A line's number is from 0 to 9999.");
  const line = await client.ask<lsp.Location | null>("fivebyte/findLine", { lineNumber: Number(typed) });
  const { doc } = view.state;
  view.dispatch({ selection: { anchor: line ? offsetOf(doc, line.range.start) : doc.length }, scrollIntoView: true });
}

async function rename(view: EditorView, client: LanguageClient): Promise<void> {
  const { doc, selection } = view.state;
  const position = positionOf(doc, selection.main.from);
  const old = await client.ask<{ placeholder: string } | null>("textDocument/prepareRename", { position });
  if (!old) throw new Refusal("Put the cursor on a variable, a function, a label or a line number first.");
  const newName = await askFor(view, "New name", "Rename", { value: old.placeholder });
  if (!newName || newName === old.placeholder) return;
  applyEdit(view, doc, await client.ask<lsp.WorkspaceEdit>("textDocument/rename", { position, newName }));
}

/** The user chooses even if there is only one action, since its title may warn of something. */
function offer(kind: "quickfix" | "refactor", ifNone: string): Command["run"] {
  return async (view, client) => {
    const { doc, selection } = view.state;
    const actions = await codeActions(client, kind, doc, selection.main);
    if (actions.length === 0) throw new Refusal(ifNone);
    const chosen = await askWhich(view, actions);
    if (chosen) applyEdit(view, doc, chosen.edit);
  };
}

const commands: Command[] = [
  { title: "Find and replace", key: "Mod-f", run: openSearchPanel },
  { title: "Go to line", key: "Ctrl-g", run: goToLine },
  { title: "Go to definition", key: "F12", run: jumpToDefinition },
  { title: "Explain this word", key: "F1", run: explain },
  { title: "Quick fix", key: "Mod-.", run: offer("quickfix", "There is no quick fix for this line.") },
  { title: "Rename", key: "F2", run: rename },
  { title: "Renumber", run: offer("refactor", "The lines go up evenly already, or cannot be renumbered.") },
  { title: "Tidy the layout", key: "Shift-Alt-f", run: formatDocument },
  { title: "Blocks and colours", run: togglePalette },
  { title: "Draw UDGs", run: showGraphicEditor },
];

function perform({ run }: Command, view: EditorView, client: LanguageClient): true {
  clearProblem();
  attempt(Promise.resolve(run(view, client)));
  return true;
}

function nameOfKey(key: string): string {
  const mod = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";
  return key
    .replace("Mod", mod)
    .replaceAll("-", "+")
    .replace(/\b[a-z]$/, (letter) => letter.toUpperCase());
}

export function commandKeys(client: LanguageClient): Extension {
  const keyed = commands.filter(({ key }) => key !== undefined);
  return keymap.of(keyed.map((command) => ({ key: command.key, run: (view) => perform(command, view, client) })));
}

export function startToolsMenu(view: EditorView, client: LanguageClient): void {
  const entry = (command: Command): HTMLButtonElement => {
    const button = makeButton(command.title, () => {
      view.focus();
      perform(command, view, client);
    });
    if (command.key) button.append(make("kbd", "", nameOfKey(command.key)));
    return button;
  };
  const menu = byId("tools", HTMLDetailsElement);
  makeMenu(menu, () => commands.map(entry));
  menu.addEventListener("toggle", () => menu.open && menu.lastElementChild?.scrollIntoView({ block: "nearest" }));
}
