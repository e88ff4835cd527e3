// Giving .bas files our language. The manifest claims no extension, since that would take every BASIC's files.
import * as vscode from "vscode";
import type { Engine } from "../engine";
import { languageId, settings } from "../settings";
import { readsAsSpectrumBasic } from "./recognition";

/** In milliseconds: a pause in typing, after which a new file is looked at again. */
const typingPause = 500;
/** A file is new until it has this many lines. After that it is looked at only when it is opened or saved. */
const linesOfNewFile = 10;

function isBasicFile({ uri }: vscode.TextDocument): boolean {
  return /\.(bas|zxb)$/i.test(uri.path);
}

function isAssociatedByUser(document: vscode.TextDocument): boolean {
  const associations = vscode.workspace.getConfiguration("files", document.uri).get<object>("associations", {});
  return Object.keys(associations).some(
    (glob) => vscode.languages.match({ pattern: glob.includes("/") ? glob : `**/${glob}` }, document) > 0,
  );
}

export class Adoption implements vscode.Disposable {
  /** A change of language is told as the opening of a document that is open already. */
  private readonly opened = new WeakSet<vscode.TextDocument>();
  private readonly listeners: vscode.Disposable[];
  private timer: NodeJS.Timeout | undefined;

  /** `memory` keeps whether each file is ours, so that neither mistakes in it nor reopening it change that. */
  constructor(
    private readonly engine: Engine,
    private readonly memory: vscode.Memento,
  ) {
    this.listeners = [
      vscode.workspace.onDidOpenTextDocument((document) => this.noteOpened(document)),
      vscode.workspace.onDidSaveTextDocument((document) => void this.consider(document)),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.noteTyping(document)),
    ];
    for (const document of vscode.workspace.textDocuments) this.noteOpened(document);
  }

  dispose(): void {
    clearTimeout(this.timer);
    for (const listener of this.listeners) listener.dispose();
  }

  private noteOpened(document: vscode.TextDocument): void {
    if (!isBasicFile(document)) return;
    const isOurs = document.languageId === languageId;
    if (this.opened.has(document) || isOurs) this.remember(document, isOurs);
    else void this.consider(document);
    this.opened.add(document);
  }

  private noteTyping(document: vscode.TextDocument): void {
    if (!this.isUndecided(document) || document.lineCount > linesOfNewFile) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.consider(document), typingPause);
  }

  private remember(document: vscode.TextDocument, isOurs: boolean): void {
    if (!isAssociatedByUser(document)) void this.memory.update(`isOurs ${document.uri.toString()}`, isOurs);
  }

  private isUndecided(document: vscode.TextDocument): boolean {
    const isOpenAsAnother = !document.isClosed && document.languageId !== languageId;
    return isOpenAsAnother && isBasicFile(document) && !isAssociatedByUser(document);
  }

  private async consider(document: vscode.TextDocument): Promise<void> {
    if (!this.isUndecided(document)) return;
    const isOurs = this.memory.get<boolean>(`isOurs ${document.uri.toString()}`) ?? (await this.recognise(document));
    if (isOurs && this.isUndecided(document)) await vscode.languages.setTextDocumentLanguage(document, languageId);
  }

  /** A file that the engine cannot read at all is not ours, and that is nothing to complain of. */
  private async recognise(document: vscode.TextDocument): Promise<boolean> {
    return settings(document.uri).recognise && readsAsSpectrumBasic(this.engine, document.getText()).catch(() => false);
  }
}
