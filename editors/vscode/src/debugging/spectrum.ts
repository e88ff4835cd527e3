// The one Spectrum. Each debug session runs on it and is shown in its panel; a new session ends the last.
import { basename, dirname, sep } from "node:path";
import type { DebugProtocol } from "@vscode/debugprotocol";
import * as vscode from "vscode";
import type { Engine } from "../engine";
import { tellingFailure } from "../messages";
import { runningOptions } from "../settings";
import type { LineTimes, Profile } from "../tools/line-times";
import type { FromPanel } from "../views/protocol";
import { SpectrumPanel } from "../views/spectrum-panel";
import { Adapter } from "./adapter";
import type { Configuration } from "./launch";
import { SavedTape } from "./saved-tape";

/** In milliseconds. */
const betweenProfiles = 1000;

type Moments = Record<"oldest" | "now" | "newest", { statements: number }>;

interface Run {
  session: vscode.DebugSession;
  adapter: Adapter;
  isOver: boolean;
  profileTimer?: NodeJS.Timeout;
}

/** Without the program's folder, and without the marks under a quoted line, which would not stay under it. */
function forNarrowPanel(message: string, program: string): string {
  return message.replaceAll(dirname(program) + sep, "").replace(/\n +\^~*$/gm, "");
}

export class Spectrum implements vscode.DebugAdapterDescriptorFactory, vscode.Disposable {
  readonly panel: SpectrumPanel;
  private readonly savedTape = new SavedTape();
  private readonly starts = new vscode.EventEmitter<void>();
  readonly onDidStart = this.starts.event;
  /** The run in the panel, which stays there when it is over. */
  private run: Run | undefined;
  private sources: string[] = [];
  private takesFocus = true;

  constructor(
    private readonly engine: Engine,
    extension: vscode.Uri,
    private readonly lineTimes: LineTimes,
  ) {
    this.panel = new SpectrumPanel(extension, {
      onMessage: (message) => void tellingFailure(() => this.obey(message)),
      onClosed: () => void this.stop(),
    });
  }

  get configuration(): Configuration | undefined {
    return this.run?.session.configuration as Configuration | undefined;
  }

  /** Whether the program in the panel was read from this file, or includes it. */
  uses(file: vscode.Uri): boolean {
    const paths = this.configuration ? [this.configuration.program, ...this.sources] : [];
    return paths.some((path) => vscode.Uri.file(path).toString() === file.toString());
  }

  createDebugAdapterDescriptor(session: vscode.DebugSession): vscode.DebugAdapterDescriptor {
    void this.stop();
    const { program, profile } = session.configuration as Configuration;
    if (program !== this.configuration?.program) this.sources = [];
    const adapter = new Adapter(this.engine.start(["dap", ...runningOptions()]), {
      onEvent: (event, body) => run === this.run && this.hear(run, event, body),
      onLoaded: () => run === this.run && void this.noteLoaded(run),
      onFailure: (cause) => run === this.run && this.panel.update({ failure: forNarrowPanel(cause, program) }),
      beforeEnd: () => this.finish(run),
    });
    const run: Run = { session, adapter, isOver: false };
    if (profile) run.profileTimer = setInterval(() => void this.showProfile(run), betweenProfiles);
    this.run = run;
    this.starts.fire();
    this.panel.open(`Spectrum: ${basename(program)}`, this.takesFocus);
    this.panel.update({ stage: "loading", failure: "" });
    this.takesFocus = true;
    return new vscode.DebugAdapterInlineImplementation(adapter);
  }

  /** Reads the program again and runs it from the start. The focus stays where it is. */
  async runAgain(): Promise<void> {
    if (!this.run || !this.panel.isOpen) return;
    const { session, isOver } = this.run;
    // The adapter tells the panel why it has refused.
    if (!isOver) return session.customRequest("restart").then(undefined, () => undefined);
    this.takesFocus = false;
    const options = { suppressSaveBeforeStart: true, suppressDebugView: true };
    await vscode.debug.startDebugging(session.workspaceFolder, session.configuration, options);
  }

  dispose(): void {
    this.panel.dispose();
  }

  private async stop(): Promise<void> {
    if (this.run && !this.run.isOver) await vscode.debug.stopDebugging(this.run.session);
  }

  private async finish(run: Run): Promise<void> {
    if (run.isOver) return;
    run.isOver = true;
    clearInterval(run.profileTimer);
    if (run !== this.run) return;
    this.panel.update({ stage: "ended" });
    await this.showProfile(run);
  }

  private async noteLoaded({ adapter }: Run): Promise<void> {
    this.starts.fire();
    this.panel.reset();
    this.panel.update({ stage: "running", failure: "" });
    const loaded = await adapter.ask<DebugProtocol.LoadedSourcesResponse["body"]>("loadedSources");
    if (loaded) this.sources = loaded.sources.flatMap(({ path }) => path ?? []);
  }

  private hear(run: Run, event: string, body: unknown): void {
    if (event === "stopped") {
      void this.showHistory(run);
    } else if (event === "fivebyte/status") {
      const { state } = body as { state: string };
      const stage = state.startsWith("stopped") ? this.panel.state.stage : "running";
      if (!run.isOver) this.panel.update({ stage, isFullSpeed: state.endsWith("speed max") });
    } else if (event === "fivebyte/saved") {
      this.savedTape.add((body as { block: string }).block);
      this.panel.update({ savedBlocks: this.savedTape.length });
    } else if (event.startsWith("fivebyte/")) {
      this.panel.play(event, body);
    }
  }

  private async showHistory(run: Run): Promise<void> {
    this.panel.update({ stage: "paused" });
    const moments = await run.adapter.ask<Moments>("fivebyte/history");
    if (!moments) return;
    const { oldest, now, newest } = moments;
    this.panel.update({ history: { oldest: oldest.statements, now: now.statements, newest: newest.statements } });
  }

  private async showProfile({ session, adapter, isOver }: Run): Promise<void> {
    const { program, profile } = session.configuration as Configuration;
    const times = profile && (await adapter.ask<Profile>("fivebyte/profile"));
    if (times) this.lineTimes.show(program, times, isOver);
  }

  private async obey(message: FromPanel): Promise<unknown> {
    if (!this.run) return;
    const { adapter, session } = this.run;
    switch (message.type) {
      case "key":
        return adapter.ask("fivebyte/key", message.key);
      case "seek":
        return adapter.ask("fivebyte/seek", { statements: message.statements });
      case "cell":
        return adapter.ask("fivebyte/lastChange", { row: message.row, column: message.column });
      case "pauseOrContinue":
        return session.customRequest(this.panel.state.stage === "paused" ? "continue" : "pause", { threadId: 1 });
      case "runAgain":
        return vscode.commands.executeCommand("fivebyte.runAgain");
      case "saveTape":
        await this.savedTape.write((session.configuration as Configuration).program);
        return this.panel.update({ savedBlocks: this.savedTape.length });
    }
  }
}
