// Makes the parts of the extension, and joins them to the editor.
import * as vscode from "vscode";
import { registerCommands } from "./commands";
import { hoverExpressions } from "./debugging/at-a-stop";
import { configurationProvider, debugType } from "./debugging/launch";
import { RunOnSave } from "./debugging/run-on-save";
import { Spectrum } from "./debugging/spectrum";
import { Engine } from "./engine";
import { tapeViewType } from "./files";
import { Adoption } from "./language/adoption";
import { LanguageServer } from "./language/server";
import { removeScratchFolders } from "./scratch";
import { languageId } from "./settings";
import { TapeBuilder } from "./tools/build-tape";
import { Explorer } from "./tools/explore";
import { LineTimes } from "./tools/line-times";
import { Optimiser } from "./tools/optimise";
import { TapeViewer } from "./views/tape-viewer";

let server: LanguageServer | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const { extensionUri: extension, extensionPath, workspaceState, subscriptions } = context;
  const engine = new Engine(extensionPath);
  const lineTimes = new LineTimes(extension);
  const explorer = new Explorer(engine, extension);
  const optimiser = new Optimiser(engine, extension);
  const spectrum = new Spectrum(engine, extension, lineTimes);
  const runOnSave = new RunOnSave(spectrum);
  const tapeBuilder = new TapeBuilder(engine, workspaceState);
  server = new LanguageServer(engine);
  subscriptions.push(
    lineTimes,
    explorer,
    spectrum,
    runOnSave,
    new Adoption(engine, workspaceState),
    vscode.debug.registerDebugConfigurationProvider(debugType, configurationProvider),
    vscode.debug.registerDebugAdapterDescriptorFactory(debugType, spectrum),
    vscode.languages.registerEvaluatableExpressionProvider({ language: languageId }, hoverExpressions),
    vscode.window.registerCustomEditorProvider(tapeViewType, new TapeViewer(engine, extension), {
      webviewOptions: { enableFindWidget: true },
    }),
    ...registerCommands({ spectrum, runOnSave, tapeBuilder, lineTimes, explorer, optimiser }),
  );
}

export async function deactivate(): Promise<void> {
  await Promise.all([server?.stop(), removeScratchFolders()]);
}
