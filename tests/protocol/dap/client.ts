// The client that Microsoft gives for testing adapters, with helpers for the usual requests.
import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { join } from "node:path";
import type { TestContext } from "node:test";
import { DebugClient } from "@vscode/debugadapter-testsupport";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { folderWith, start } from "../program";

// So that the adapter opens no window.
delete process.env.DISPLAY;
delete process.env.WAYLAND_DISPLAY;

export const threadId = 1;

export const calls = `# A comment, so that rows are not line numbers
10 LET t=0
20 FOR i=1 TO 5: GO SUB 100: NEXT i
30 PRINT "total ";t: STOP

100 LET t=t+i
110 PRINT AT i,3;i: RETURN
`;

export class Client extends DebugClient {
  readonly child: ChildProcessWithoutNullStreams;
  readonly folder: string;
  /** All the output events so far, by category. */
  readonly printed: Record<string, string> = {};
  stopped?: DebugProtocol.StoppedEvent["body"];

  constructor(t: TestContext, files: Record<string, string>) {
    super("", "", "fivebyte");
    this.defaultTimeout = 30_000;
    this.folder = folderWith(t, files);
    this.child = start(t, "dap", "--stdio");
    this.connect(this.child.stdout, this.child.stdin);
    this.on("output", ({ body }: DebugProtocol.OutputEvent) => {
      const category = body.category ?? "console";
      this.printed[category] = (this.printed[category] ?? "") + body.output;
    });
  }

  path(name = "main.bas"): string {
    return join(this.folder, name);
  }

  /** The library's `waitForEvent` leaves its timer running, which would keep the tests from ending. */
  event<Body>(name: string): Promise<Body> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        reject(new Error(`no ${name} event came`));
      }, this.defaultTimeout).unref();
      this.once(name, (event: DebugProtocol.Event) => {
        clearTimeout(timer);
        resolve(event.body as Body);
      });
    });
  }

  /** Everything up to configurationDone. */
  async load(settings: object = {}): Promise<void> {
    await Promise.all([this.event("initialized"), this.initializeRequest()]);
    await this.send("launch", { program: this.path(), speed: "full", ...settings });
  }

  /** Gives the reason for the stop that the request leads to, and the statement. */
  async move(command: string, more: object = {}): Promise<string> {
    const stop = this.event<DebugProtocol.StoppedEvent["body"]>("stopped");
    await this.send(command, { threadId, ...more });
    this.stopped = await stop;
    const [top] = await this.frames();
    return `${this.stopped.reason} ${top?.name.split(" ")[0] ?? ""}`;
  }

  /** Gives the exit code that the request leads to. */
  async finish(command: string, more: object = {}): Promise<number> {
    const [exited] = await Promise.all([
      this.event<DebugProtocol.ExitedEvent["body"]>("exited"),
      this.event("terminated"),
      this.send(command, { threadId, ...more }),
    ]);
    return exited.exitCode;
  }

  async frames(): Promise<DebugProtocol.StackFrame[]> {
    return (await this.stackTraceRequest({ threadId })).body.stackFrames;
  }

  async breakAt(breakpoints: DebugProtocol.SourceBreakpoint[], name?: string): Promise<DebugProtocol.Breakpoint[]> {
    return (await this.setBreakpointsRequest({ source: { path: this.path(name) }, breakpoints })).body.breakpoints;
  }

  async value(expression: string, context?: string): Promise<string> {
    return (await this.evaluateRequest({ expression, context })).body.result;
  }

  async children(variablesReference: number, page: object = {}): Promise<DebugProtocol.Variable[]> {
    return (await this.variablesRequest({ variablesReference, ...page })).body.variables;
  }

  async scope(name: string): Promise<DebugProtocol.Variable[]> {
    const { scopes } = (await this.scopesRequest({ frameId: 1 })).body;
    return this.children(scopes.find((scope) => scope.name === name)?.variablesReference ?? 0);
  }
}

/** A client whose program has stopped before its first statement. */
export async function atEntry(t: TestContext, listing: string, settings: object = {}): Promise<Client> {
  const client = new Client(t, { "main.bas": listing });
  await client.load({ stopOnEntry: true, ...settings });
  await client.move("configurationDone");
  return client;
}

export function pairs(variables: DebugProtocol.Variable[]): string[] {
  return variables.map(({ name, value }) => `${name} = ${value}`);
}
