// Decorations that come from a run. A file loses them when it is edited, since they are no longer true of it.
import * as vscode from "vscode";

type Decorate = (document: vscode.TextDocument) => vscode.DecorationOptions[];

export class Marks implements vscode.Disposable {
  private readonly type: vscode.TextEditorDecorationType;
  private readonly byFile = new Map<string, Decorate>();
  private readonly listeners = [
    vscode.window.onDidChangeVisibleTextEditors(() => this.refresh()),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0 && this.byFile.delete(document.uri.toString())) this.refresh();
    }),
  ];

  constructor(style: vscode.DecorationRenderOptions) {
    this.type = vscode.window.createTextEditorDecorationType(style);
  }

  /** Takes the place of all the marks there were. The keys are the files' URIs. */
  show(byFile: Iterable<[string, Decorate]>): void {
    this.byFile.clear();
    for (const [file, decorate] of byFile) this.byFile.set(file, decorate);
    this.refresh();
  }

  dispose(): void {
    for (const part of [this.type, ...this.listeners]) part.dispose();
  }

  private refresh(): void {
    for (const editor of vscode.window.visibleTextEditors)
      editor.setDecorations(this.type, this.byFile.get(editor.document.uri.toString())?.(editor.document) ?? []);
  }
}

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups];
}
