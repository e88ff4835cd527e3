// The program under test, and folders for its files.
import { type ChildProcessWithoutNullStreams, execFileSync, spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { TestContext } from "node:test";

const program = process.env.FIVEBYTE ?? "fivebyte";

/** Starts fivebyte, which is ended with the test if it has not ended by itself. */
export function start(t: TestContext, ...words: string[]): ChildProcessWithoutNullStreams {
  const child = spawn(program, words);
  child.stderr.pipe(process.stderr);
  t.after(() => child.kill());
  return child;
}

/** Runs fivebyte to its end, which must be a success. */
export function runIn(folder: string, ...words: string[]): void {
  execFileSync(program, words, { cwd: folder, stdio: "ignore" });
}

/** A folder that holds these files, and is removed with the test. */
export function folderWith(t: TestContext, files: Record<string, string>): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "fivebyte-")));
  t.after(() => rmSync(root, { recursive: true }));
  // The server looks in the folders above a file, so they are the test's own.
  const folder = join(root, "home", "me", "my £ games");
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
