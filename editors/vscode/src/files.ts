// The user's files: which program a command is for, and where to write.
import { basename, extname, join, dirname } from "node:path";
import * as vscode from "vscode";
import { languageId } from "./settings";

export const tapeViewType = "fivebyte.tape";

/** The listing, tape or snapshot that has the focus. */
export function activeProgram(): vscode.Uri | undefined {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  if (input instanceof vscode.TabInputCustom && input.viewType === tapeViewType) return input.uri;
  const document = vscode.window.activeTextEditor?.document;
  return document?.languageId === languageId && document.uri.scheme !== "debug" ? document.uri : undefined;
}

/** The engine reads files, so a program and all that it may include are saved first. Gives its path. */
export async function savedPath(program: vscode.Uri | undefined): Promise<string> {
  if (!program) throw new Error("Open a Spectrum listing, tape or snapshot first.");
  const file = program.scheme === "untitled" ? await vscode.workspace.save(program) : program;
  if (file?.scheme !== "file") throw new Error("Save the program as a file first.");
  for (const document of vscode.workspace.textDocuments) {
    if (document.languageId !== languageId || !document.isDirty || document.isUntitled) continue;
    if (!(await document.save())) throw new Error(`${basename(document.fileName)} could not be saved.`);
  }
  return file.fsPath;
}

/** `beside("games/snake.bas", ".tap")` is games/snake.tap. */
export function beside(path: string, ending: string): string {
  return join(dirname(path), basename(path, extname(path)) + ending);
}

/** The dialogue asks before a file is replaced. */
export function askWhereToSave(path: string, filters: Record<string, string[]>): Thenable<vscode.Uri | undefined> {
  return vscode.window.showSaveDialog({ defaultUri: vscode.Uri.file(path), filters });
}

/** In the group that has the file already, or else in the first, which leaves the Spectrum in view. */
export async function showListing(file: vscode.Uri, options: vscode.TextDocumentShowOptions = {}): Promise<void> {
  const document = await vscode.workspace.openTextDocument(file);
  if (document.languageId !== languageId) await vscode.languages.setTextDocumentLanguage(document, languageId);
  const shown = vscode.window.visibleTextEditors.find((editor) => editor.document === document);
  await vscode.window.showTextDocument(document, {
    viewColumn: shown?.viewColumn ?? vscode.ViewColumn.One,
    ...options,
  });
}

/** Asks for a name, writes the listing there and opens it. */
export async function saveNewListing(suggestedPath: string, text: string): Promise<void> {
  const file = await askWhereToSave(suggestedPath, { Listing: ["bas"] });
  if (!file) return;
  await vscode.workspace.fs.writeFile(file, Buffer.from(text));
  await showListing(file, { preview: false });
}
