// The package as a user has it: `packaging/npm/job test` has installed the tarball in a folder outside the checkout.
import { Buffer } from "node:buffer";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";

export const project = process.env.FIVEBYTE_INSTALLED;
export const packageFolder = path.join(project, "node_modules", "fivebyte");
export const command = path.join(project, "node_modules", ".bin", "fivebyte");

const environment = { PATH: process.env.PATH, HOME: project, TERM: "xterm" };
const patience = 120_000;

/** A new folder with these files in it. */
export function folderWith(files = {}) {
  const folder = fs.mkdtempSync(path.join(project, "case-"));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** Standard output, then standard error, then "exit N" unless the status is 0. */
export function shell(folder, script) {
  const env = { ...environment, PATH: `${path.dirname(command)}:${environment.PATH}` };
  const { stdout, stderr, status } = spawnSync("bash", ["-c", script], { cwd: folder, env, timeout: patience });
  return `${stdout}${stderr}${status === 0 ? "" : `exit ${status}`}`;
}

/** A process that is talked to while it runs. */
export class Running {
  output = "";

  constructor(test, folder, [program, ...words], more = {}) {
    this.process = spawn(program, words, { cwd: folder, env: { ...environment, ...more }, timeout: patience });
    this.ending = once(this.process, "close").then(([status, signal]) => signal ?? status);
    for (const stream of [this.process.stdout, this.process.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => this.process.emit("printed", (this.output += text)));
    }
    test.after(() => this.process.kill("SIGKILL"));
  }

  /** Waits for a match, and forgets the output up to the end of it. */
  async expect(pattern) {
    const hasEnded = this.ending.then(() => true);
    let isOver = false;
    for (;;) {
      const match = pattern.exec(this.output);
      if (match !== null) {
        this.output = this.output.slice(match.index + match[0].length);
        return match;
      }
      if (isOver) throw new Error(`it ended without ${pattern}, after ${JSON.stringify(this.output)}`);
      isOver = await Promise.race([hasEnded, once(this.process, "printed").then(() => false)]);
    }
  }

  type(text) {
    this.process.stdin.write(text);
  }

  /** As the language server and the debug adapter take it. */
  send(message) {
    const body = JSON.stringify(message);
    this.type(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }
}
