// The fivebyte command that is packed with the extension. It is the only program that the extension ever starts.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { join } from "node:path";

export interface Answer {
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  /** Standard input. There is none by default, so a program that asks for an answer stops. */
  input?: string;
  folder?: string;
  signal?: AbortSignal;
}

export class Engine {
  private readonly script: string;

  constructor(extensionFolder: string) {
    this.script = join(extensionFolder, "engine", "fivebyte.cjs");
  }

  /** It runs on the editor's own Node, which on the desktop is Electron. */
  start(words: string[], { folder, signal }: RunOptions = {}): ChildProcessWithoutNullStreams {
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
    const child = spawn(process.execPath, [this.script, ...words], { cwd: folder, env, signal, windowsHide: true });
    // Writing fails if the command has ended, which its exit tells of.
    child.stdin.on("error", () => undefined);
    return child;
  }

  /** Exit status 1 is an answer too: a report, or findings. Any other fails with the command's own message. */
  run(words: string[], options: RunOptions = {}): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const child = this.start(words, options);
      const answer = { stdout: "", stderr: "" };
      child.stdout.setEncoding("utf8").on("data", (text: string) => (answer.stdout += text));
      child.stderr.setEncoding("utf8").on("data", (text: string) => (answer.stderr += text));
      child.on("error", reject);
      child.on("close", (status, signal) => {
        if (status === 0 || status === 1) resolve(answer);
        else reject(new Error(answer.stderr.trim() || `fivebyte ${words[0]} ended with ${status ?? signal}`));
      });
      child.stdin.end(options.input);
    });
  }

  /** For a command that is given --json. */
  async json<Shape>(words: string[], options: RunOptions = {}): Promise<Shape> {
    const { stdout, stderr } = await this.run(words, options);
    if (stdout === "") throw new Error(stderr.trim() || `fivebyte ${words[0]} gave no answer`);
    return JSON.parse(stdout) as Shape;
  }
}
