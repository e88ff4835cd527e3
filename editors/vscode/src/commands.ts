// The commands that package.json declares.
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import * as vscode from "vscode";
import { askAdapter, goToLastChange } from "./debugging/at-a-stop";
import { startRun } from "./debugging/launch";
import type { RunOnSave } from "./debugging/run-on-save";
import type { Spectrum } from "./debugging/spectrum";
import { activeProgram, savedPath, saveNewListing } from "./files";
import { tellingFailure } from "./messages";
import { languageId } from "./settings";
import type { TapeBuilder } from "./tools/build-tape";
import type { Explorer } from "./tools/explore";
import { type LineTimes, startProfile } from "./tools/line-times";
import type { Optimiser } from "./tools/optimise";

export interface Parts {
  spectrum: Spectrum;
  runOnSave: RunOnSave;
  tapeBuilder: TapeBuilder;
  lineTimes: LineTimes;
  explorer: Explorer;
  optimiser: Optimiser;
}

type Command = (argument?: never) => unknown;

const firstProgram = `10 REM Press F5 to run this. Change it and save, and it runs again
20 BORDER 1
30 FOR i=0 TO 6
40 PRINT INK i;"Hello from the Spectrum"
50 BEEP .1,2*i
60 NEXT i
`;

function newProgram(): Promise<void> {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? homedir();
  return saveNewListing(join(folder, "program.bas"), firstProgram);
}

async function useForFile(): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  if (document) await vscode.languages.setTextDocumentLanguage(document, languageId);
}

async function debugReplay(program: string): Promise<void> {
  const options = { defaultUri: vscode.Uri.file(dirname(program)), filters: { Replay: ["replay"] } };
  const [replay] = (await vscode.window.showOpenDialog(options)) ?? [];
  if (replay) await startRun({ program, replay: replay.fsPath });
}

/** The language server offers renumbering as a refactoring. */
function renumber(): Thenable<unknown> {
  return vscode.commands.executeCommand("editor.action.codeAction", { kind: "refactor.rewrite", apply: "ifSingle" });
}

function commandsOf(parts: Parts): Record<string, Command> {
  const { spectrum, runOnSave, tapeBuilder, lineTimes, explorer, optimiser } = parts;
  const shownProgram = (): vscode.Uri | undefined =>
    spectrum.panel.isOpen && spectrum.configuration ? vscode.Uri.file(spectrum.configuration.program) : undefined;
  /** A button in an editor's title gives its file. Otherwise it is the file with the focus, or the panel's. */
  const onProgram = (work: (path: string) => unknown) => async (file?: unknown) => {
    const program = file instanceof vscode.Uri ? file : (activeProgram() ?? shownProgram());
    return work(await runOnSave.without(() => savedPath(program)));
  };
  return {
    newProgram,
    useForFile,
    renumber,
    run: onProgram((program) => startRun({ program })),
    runAgain: async () => runOnSave.without(() => savedPath(shownProgram())).then(() => spectrum.runAgain()),
    debug: onProgram((program) => startRun({ program, stopOnEntry: true })),
    debugReplay: onProgram(debugReplay),
    stepBackOver: () => askAdapter("fivebyte/stepBackOver"),
    stepBackOut: () => askAdapter("fivebyte/stepBackOut"),
    lastChange: goToLastChange,
    applyEdits: onProgram(() => askAdapter("fivebyte/reload")),
    buildTape: onProgram((listing) => tapeBuilder.build(listing)),
    buildTapeAs: onProgram((listing) => tapeBuilder.buildAs(listing)),
    profile: onProgram(startProfile),
    showSlowestLines: () => lineTimes.showTable(),
    hideMarks: () => [lineTimes, explorer].forEach((marks) => marks.hide()),
    explore: onProgram((program) => explorer.explore(program)),
    optimise: onProgram((program) => optimiser.optimise(program)),
  };
}

export function registerCommands(parts: Parts): vscode.Disposable[] {
  return Object.entries(commandsOf(parts)).map(([name, command]) =>
    vscode.commands.registerCommand(`fivebyte.${name}`, (argument: never) => tellingFailure(() => command(argument))),
  );
}
