// What can be asked of a stopped program, beyond the editor's own buttons.
import type { DebugProtocol } from "@vscode/debugprotocol";
import * as vscode from "vscode";
import { staysOpen } from "../messages";
import { debugType } from "./launch";

export async function askAdapter(request: string, args: object = {}): Promise<void> {
  const session = vscode.debug.activeDebugSession;
  if (session?.type !== debugType) throw new Error("No Spectrum program is being debugged.");
  await session.customRequest(request, args);
}

/** A name, with its subscripts if it has any. Left to itself, the editor would take all of `a*b:` for a name. */
function variableAt(document: vscode.TextDocument, position: vscode.Position): vscode.Range | undefined {
  const name = document.getWordRangeAtPosition(position, /[a-z][a-z\d]*\$?/i);
  if (!name) return undefined;
  const subscripts = /^\((?:[^()]|\([^()]*\))*\)/.exec(document.lineAt(position).text.slice(name.end.character));
  return name.with({ end: name.end.translate(0, subscripts?.[0].length ?? 0) });
}

export const hoverExpressions: vscode.EvaluatableExpressionProvider = {
  provideEvaluatableExpression(document, position) {
    const range = variableAt(document, position);
    return range && new vscode.EvaluatableExpression(range);
  },
};

function textAtCursor(): string {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return "";
  const range = editor.selection.isEmpty ? variableAt(editor.document, editor.selection.active) : editor.selection;
  return range ? editor.document.getText(range) : "";
}

/** `context` has a variable if the command comes from the menu of the Variables view. */
export async function goToLastChange(context?: { variable?: DebugProtocol.Variable }): Promise<void> {
  const prompt = "A variable, a whole array such as a(), any expression, or a cell of the screen such as AT 5,12";
  const expression =
    context?.variable?.evaluateName ??
    (await vscode.window.showInputBox({ ...staysOpen, prompt, value: textAtCursor() }));
  if (expression) await askAdapter("fivebyte/lastChange", { expression });
}
