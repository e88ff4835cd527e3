// Stands between VS Code and `fivebyte dap`. Pictures, sound and keys go straight to and from the panel, which spares
// them a journey through the editor's window and back.
import type { ChildProcessWithoutNullStreams } from "node:child_process";
import type { DebugProtocol } from "@vscode/debugprotocol";
import * as vscode from "vscode";
import { StreamMessageReader, StreamMessageWriter } from "vscode-languageclient/node";

export interface AdapterListener {
  /** Every event, the adapter's own included. */
  onEvent(event: string, body: unknown): void;
  /** The program has been loaded, at a launch or a restart. */
  onLoaded(): void;
  onFailure(cause: string): void;
  /** Gives a last chance to ask about the run, unless the adapter has gone already. It may be called twice. */
  beforeEnd(): Promise<void>;
}

type Message = DebugProtocol.Event | DebugProtocol.Response;

/** Our own requests are numbered from here, far above the editor's. */
const firstOwnNumber = 2 ** 30;

export class Adapter implements vscode.DebugAdapter {
  private readonly toEditor = new vscode.EventEmitter<vscode.DebugProtocolMessage>();
  readonly onDidSendMessage = this.toEditor.event;
  private readonly writer: StreamMessageWriter;
  private readonly unanswered = new Map<number, (response?: DebugProtocol.Response) => void>();
  private nextNumber = firstOwnNumber;
  private errorText = "";
  private isEndExpected = false;
  private hasEnded = false;

  constructor(
    private readonly child: ChildProcessWithoutNullStreams,
    private readonly listener: AdapterListener,
  ) {
    // The two protocols frame their messages in the same way.
    this.writer = new StreamMessageWriter(child.stdin);
    new StreamMessageReader(child.stdout).listen((message) => this.hear(message as unknown as Message));
    child.stderr.setEncoding("utf8").on("data", (text: string) => (this.errorText += text));
    child.on("error", (error) => (this.errorText += error.message));
    child.on("close", () => this.noteEnd());
  }

  handleMessage(message: vscode.DebugProtocolMessage): void {
    const request = message as DebugProtocol.Request;
    if (request.command !== "disconnect") return this.pass(request);
    this.isEndExpected = true;
    void this.listener.beforeEnd().finally(() => this.pass(request));
  }

  /** A request of our own. Gives the response's body, or nothing if the request was refused. */
  ask<Body>(command: string, args?: unknown): Promise<Body | undefined> {
    if (this.hasEnded) return Promise.resolve(undefined);
    const seq = this.nextNumber++;
    this.pass({ type: "request", seq, command, arguments: args });
    return new Promise((resolve) => {
      this.unanswered.set(seq, (response) => resolve(response?.success ? (response.body as Body) : undefined));
    });
  }

  dispose(): void {
    this.isEndExpected = true;
    this.child.kill();
  }

  private pass(request: DebugProtocol.Request): void {
    if (this.hasEnded) return this.answerForEngine(request);
    this.writer.write(request as never).catch(() => undefined); // `noteEnd` follows
  }

  /** The editor waits for an answer to each request, even from an adapter that has gone. */
  private answerForEngine({ seq, command }: DebugProtocol.Request): void {
    const body = { error: { id: 0, format: "", showUser: false } };
    this.toEditor.fire({
      type: "response",
      seq: 0,
      request_seq: seq,
      command,
      success: command === "disconnect",
      body,
    });
  }

  private hear(message: Message): void {
    if ("event" in message) {
      this.listener.onEvent(message.event, message.body);
      if (!message.event.startsWith("fivebyte/")) this.toEditor.fire(message);
    } else if (message.request_seq >= firstOwnNumber) {
      this.unanswered.get(message.request_seq)?.(message);
      this.unanswered.delete(message.request_seq);
    } else {
      if (message.command === "launch" || message.command === "restart") this.noteLoading(message);
      this.toEditor.fire(message);
    }
  }

  /** A mistake in the listing is shown in the panel. The editor's own dialogue would send the user to launch.json. */
  private noteLoading(response: DebugProtocol.Response): void {
    if (response.success) return this.listener.onLoaded();
    this.listener.onFailure(response.message ?? "The program could not be loaded.");
    response.body = { error: { id: 0, format: "The program could not be loaded.", showUser: false } };
  }

  private noteEnd(): void {
    this.hasEnded = true;
    for (const answer of this.unanswered.values()) answer();
    this.unanswered.clear();
    void this.listener.beforeEnd();
    if (this.isEndExpected) return;
    this.listener.onFailure(this.errorText.trim() || "The Spectrum stopped unexpectedly.");
    this.toEditor.fire({ type: "event", seq: 0, event: "terminated" });
  }
}
