// The user's settings, and the engine's options that follow from them.
import * as vscode from "vscode";

export const languageId = "spectrum-basic";

/** As package.json declares them. */
interface Settings {
  recognise: boolean;
  runOnSave: boolean;
  speed: string;
  fix: string;
  dialect: string;
  lineSizes: boolean;
  lineNumbers: boolean;
  exploreSeconds: number;
  /** These two name files, so they have the scope "machine", and a workspace cannot set them. */
  rom: string;
  allowFolders: string[];
}

export function settings(scope?: vscode.Uri): Settings {
  return vscode.workspace.getConfiguration("fivebyte", scope) as unknown as Settings;
}

/** For every command that reads a listing. A value is joined to its option, so that it cannot be taken for another. */
export function listingOptions(): string[] {
  const { fix, dialect, allowFolders } = settings();
  return [
    ...(fix === "none" ? [] : [`--fix=${fix}`]),
    ...(dialect === "auto" ? [] : [`--dialect=${dialect}`]),
    ...allowFolders.map((folder) => `--allow-folder=${folder}`),
  ];
}

/** For every command that runs a program. */
export function runningOptions(): string[] {
  const { rom } = settings();
  return [...listingOptions(), ...(rom ? [`--rom=${rom}`] : [])];
}
