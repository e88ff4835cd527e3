// A real editor: code-server on localhost, with the .vsix installed, in Chromium.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

/** Only what would get in a test's way. */
const userSettings = {
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.colorTheme": "Default Dark Modern",
  "chat.disableAIFeatures": true,
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "extensions.autoCheckUpdates": false,
  "remote.autoForwardPorts": false,
  "fivebyte.exploreSeconds": 3,
};

/** Leaves the window as it was before a test. */
export const tidyKey = "Control+Alt+F9";
const tidyCommands = [
  "workbench.action.closeQuickOpen",
  "workbench.action.files.saveFiles",
  "workbench.action.closeAllGroups",
  "workbench.debug.viewlet.action.removeAllBreakpoints",
  "fivebyte.hideMarks",
  "notifications.clearAll",
  "workbench.action.closePanel",
  "workbench.files.action.focusFilesExplorer",
];
const keybindings = [{ key: "ctrl+alt+f9", command: "runCommands", args: { commands: tidyCommands } }];

export interface CodeServer {
  url: string;
  browser: Browser;
  /** For workspaces. */
  scratch: string;
  close: () => Promise<void>;
}

function findChromium(): string {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const found = process.env.CHROMIUM ?? folders.map((folder) => join(folder, "chromium")).find(existsSync);
  if (found === undefined) throw new Error("Chromium is not on PATH; set CHROMIUM to the program's path");
  return found;
}

export async function startCodeServer(): Promise<CodeServer> {
  const scratch = mkdtempSync(join(tmpdir(), "fivebyte-editor-"));
  const program = process.env.CODE_SERVER ?? "code-server";
  const places = ["config", "user-data-dir", "extensions-dir"].map((option) => `--${option}=${join(scratch, option)}`);
  // The editor needs the Node that is beside it. With no gallery, it asks nothing of the network.
  const env = { ...process.env, PATH: dirname(program) + delimiter + process.env.PATH, EXTENSIONS_GALLERY: "{}" };
  mkdirSync(join(scratch, "user-data-dir/User"), { recursive: true });
  writeFileSync(join(scratch, "user-data-dir/User/settings.json"), JSON.stringify(userSettings));
  writeFileSync(join(scratch, "user-data-dir/User/keybindings.json"), JSON.stringify(keybindings));
  execFileSync(program, [...places, `--install-extension=${process.env.VSIX}`], { env });

  const switches = ["telemetry", "update-check", "workspace-trust", "proxy"].map((name) => `--disable-${name}`);
  const options = [...places, ...switches, "--auth=none", "--bind-addr=127.0.0.1:0"];
  const server = spawn(program, options, { env, detached: true, stdio: ["ignore", "pipe", "ignore"] });
  // It is a group of processes, which Ctrl-C does not reach.
  const stopServer = (): unknown => server.pid && server.exitCode === null && process.kill(-server.pid);
  process.on("exit", stopServer);
  const url = await new Promise<string>((resolve, reject) => {
    server.on("exit", () => reject(new Error("code-server did not start")));
    server.stdout.on("data", (text) => /http:\/\/127[\d.:]+/.exec(String(text))?.forEach((found) => resolve(found)));
  });
  const onlyLocalhost = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";
  const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", onlyLocalhost] });
  const close = async (): Promise<void> => {
    await browser.close();
    process.off("exit", stopServer);
    stopServer();
    await once(server, "exit");
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  };
  return { url, browser, scratch, close };
}
