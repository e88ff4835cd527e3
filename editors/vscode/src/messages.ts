// Telling the user of progress and failure, and asking questions.
import * as vscode from "vscode";

/** For every question. When the Command Palette closes, a webview takes the focus back late, which would dismiss it. */
export const staysOpen = { ignoreFocusOut: true };

/** A notification makes `[text](address)` a link, even to a command. Names and lines of programs must stay text. */
export function withoutLinks(text: string): string {
  return text.replaceAll("](", "]\u200b(");
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The engine quotes the line and underlines the fault, which needs more room than a notification has. */
function withoutQuotedLines(message: string): string {
  const lines = message.split("\n").filter((line) => !line.startsWith(" "));
  return lines.find((line) => line.includes("error: ")) ?? lines.join(" ");
}

/** Does the work, and shows why if it fails. */
export async function tellingFailure(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    const wasCancelled = error instanceof Error && error.name === "AbortError";
    if (!wasCancelled) void vscode.window.showErrorMessage(withoutLinks(withoutQuotedLines(causeOf(error))));
  }
}

/** Shows a notification with a Cancel button for as long as the work takes. */
export function withProgress<Result>(title: string, work: (signal: AbortSignal) => Promise<Result>): Thenable<Result> {
  const options = { title: withoutLinks(title), location: vscode.ProgressLocation.Notification, cancellable: true };
  return vscode.window.withProgress(options, (_, cancellation) => {
    const controller = new AbortController();
    cancellation.onCancellationRequested(() => controller.abort());
    return work(controller.signal);
  });
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
