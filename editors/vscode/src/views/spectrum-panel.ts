// The panel beside the listing, in which the Spectrum is seen, heard and typed on.
import * as vscode from "vscode";
import type { FromPanel, PanelState, ToPanel } from "./protocol";
import { loadWebview } from "./webview";

const spectrumViewType = "fivebyte.spectrum";

export interface PanelListener {
  onMessage(message: FromPanel): void;
  onClosed(): void;
}

export class SpectrumPanel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private lockedGroup: vscode.TabGroup | undefined;
  private readonly groupWatcher = vscode.window.tabGroups.onDidChangeTabGroups(() => this.unlockGroup());
  private lastScreen: ToPanel | undefined;
  private current: PanelState = { stage: "ended", isFullSpeed: false, failure: "", savedBlocks: 0 };

  constructor(
    private readonly extension: vscode.Uri,
    private readonly listener: PanelListener,
  ) {}

  get isOpen(): boolean {
    return this.panel !== undefined;
  }

  get state(): PanelState {
    return this.current;
  }

  open(title: string, takesFocus: boolean): void {
    this.panel?.reveal(undefined, !takesFocus);
    this.panel ??= this.create();
    this.panel.title = title;
  }

  update(change: Partial<PanelState>): void {
    this.current = { ...this.current, ...change };
    this.send({ type: "state", state: this.current });
  }

  /** Passes on one of the adapter's events for the screen or the loudspeaker. */
  play(event: string, body: unknown): void {
    const message: ToPanel = { type: "event", event, body };
    if (event === "fivebyte/screen") this.lastScreen = message;
    this.send(message);
  }

  /** For a new run, which has no sound waiting and no shift down. */
  reset(): void {
    this.send({ type: "reset" });
  }

  dispose(): void {
    this.panel?.dispose();
    this.groupWatcher.dispose();
  }

  private create(): vscode.WebviewPanel {
    const options = { retainContextWhenHidden: true };
    const panel = vscode.window.createWebviewPanel(spectrumViewType, "Spectrum", vscode.ViewColumn.Two, options);
    panel.iconPath = vscode.Uri.joinPath(this.extension, "icon.png");
    loadWebview(panel.webview, this.extension, "panel");
    panel.webview.onDidReceiveMessage((message: FromPanel) => {
      if (message.type === "ready") this.catchUp();
      else this.listener.onMessage(message);
    });
    panel.onDidDispose(() => {
      this.panel = this.lastScreen = undefined;
      this.listener.onClosed();
      this.unlockGroup();
    });
    return panel;
  }

  /** A short program has ended before the webview is ready, and a webview starts afresh in another window. */
  private catchUp(): void {
    if (this.lastScreen) this.send(this.lastScreen);
    this.update({});
    this.lockGroup();
  }

  /** The debugger opens a listing in the group of tabs that has the focus, where it would hide the screen. */
  private lockGroup(): void {
    const group = vscode.window.tabGroups.activeTabGroup;
    if (!this.panel?.active || group.tabs.length > 1) return;
    this.lockedGroup = group;
    void vscode.commands.executeCommand("workbench.action.lockEditorGroup");
  }

  /**
   * The group outlasts the panel if it is the last one, or has gained other tabs. Only the active group can be unlocked,
   * so this is tried at each change. When any group closes, the editor makes new objects for the rest.
   */
  private unlockGroup(): void {
    const { activeTabGroup, all } = vscode.window.tabGroups;
    if (this.panel || !this.lockedGroup) return;
    if (this.lockedGroup !== activeTabGroup && all.length > 1) return;
    this.lockedGroup = undefined;
    void vscode.commands.executeCommand("workbench.action.unlockEditorGroup");
  }

  private send(message: ToPanel): void {
    void this.panel?.webview.postMessage(message);
  }
}
