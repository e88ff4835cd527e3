// Starting a run, with or without a launch.json.
import { basename, isAbsolute, join } from "node:path";
import * as vscode from "vscode";
import { activeProgram, savedPath } from "../files";
import { settings } from "../settings";

export const debugType = "fivebyte";

/** The adapter's `launch` arguments, as docs/debugging.md has them. */
export interface Launch {
  program: string;
  stopOnEntry?: boolean;
  speed?: string;
  replay?: string;
  tape?: string;
  profile?: boolean;
  programNumber?: number;
}

export type Configuration = vscode.DebugConfiguration & Launch;

function configurationFor(launch: Launch): Configuration {
  return { type: debugType, request: "launch", name: basename(launch.program), ...launch };
}

export async function startRun(launch: Launch): Promise<void> {
  const folder = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(launch.program));
  await vscode.debug.startDebugging(folder, configurationFor(launch), { suppressSaveBeforeStart: true });
}

export const configurationProvider: vscode.DebugConfigurationProvider = {
  /** With no launch.json, F5 gives a configuration that has no type. */
  async resolveDebugConfiguration(_, given) {
    return given.type ? given : { ...given, ...configurationFor({ program: await savedPath(activeProgram()) }) };
  },

  resolveDebugConfigurationWithSubstitutedVariables(folder, given) {
    const { program, replay, tape } = given as Partial<Launch>;
    if (typeof program !== "string") throw new Error('The configuration needs a "program".');
    const whole = (path: string): string => (isAbsolute(path) || !folder ? path : join(folder.uri.fsPath, path));
    return {
      speed: settings().speed,
      internalConsoleOptions: "neverOpen",
      ...given,
      program: whole(program),
      replay: typeof replay === "string" ? whole(replay) : undefined,
      tape: typeof tape === "string" ? whole(tape) : undefined,
      screen: "editor",
    };
  },
};
