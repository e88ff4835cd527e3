import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { EngineFunction, FromWorker } from "../src/engine/messages";
import type { Summary } from "../src/run/answers";
import { engineFile, root } from "./site";
import { visit } from "./visit";

interface Program {
  listing: string;
  printed: string;
}

/** The interpreter's own cases, but for those that depend on keys, a tape or the clock, which are live here. */
function recordedPrograms(): Program[] {
  const folder = join(root, "tests/vm/programs");
  return readdirSync(folder)
    .flatMap((name) => readFileSync(join(folder, name), "utf8").split(/^== .*\n/m))
    .map((text) => text.split(/^--\n/m))
    .map(([listing = "", printed = ""]) => ({ listing, printed: printed.trimEnd() }))
    .filter(({ listing }) => listing !== "" && !/^keys:|^input:|INPUT|PAUSE|LOAD|SAVE|2367[2-4]/m.test(listing));
}

/** A first line "..." stands for any number of lines. */
function isAsRecorded(got: string, printed: string): boolean {
  return printed.startsWith("...\n") ? `\n${got}`.endsWith(printed.slice("...".length)) : got === printed;
}

/** Runs in the browser. ENTER answers "scroll?". */
async function runEach({ file, programs }: { file: string; programs: Program[] }): Promise<Summary[]> {
  const worker = new Worker("worker.js");
  const call = (name: EngineFunction, ...texts: string[]): void =>
    worker.postMessage({ type: "call", name, data: texts.map((text) => new TextEncoder().encode(text)), numbers: [0] });
  const request = (command: string, args: object = {}): void =>
    call("tell_adapter", JSON.stringify({ command, arguments: args }));
  worker.postMessage({ type: "start", engine: await WebAssembly.compile(await (await fetch(file)).arrayBuffer()) });
  call("start_adapter", "");
  request("setExceptionBreakpoints", { filters: ["end"] });
  request("configurationDone");

  const summaries: Summary[] = [];
  for (const { listing } of programs) {
    call("give_file", "case.bas", listing);
    request("launch", { program: "case.bas", speed: "full", screen: "editor" });
    const typist = setInterval(() => request("fivebyte/key", { key: 13 }), 1000);
    const summary = new Promise<Summary>((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
        if (data.type === "failure") reject(new Error(`${data.cause} in ${listing}`));
        if (data.type !== "reply") return;
        const message = JSON.parse(new TextDecoder().decode(data.bytes)) as Record<string, unknown>;
        if (message.success === false) reject(new Error(`${String(message.message)} in ${listing}`));
        if (message.event === "stopped") request("fivebyte/summary");
        if (message.command === "fivebyte/summary") resolve(message.body as Summary);
      };
    });
    summaries.push(await summary.finally(() => clearInterval(typist)));
  }
  return summaries;
}

visit("the WebAssembly build prints what the ROM printed for the recorded programs", async ({ page }) => {
  const programs = recordedPrograms();
  const summaries = await page.evaluate(runEach, { file: engineFile, programs });
  const compared = summaries.map(({ screenText, ending }, index) => ({
    ...programs[index],
    got: screenText.replace(/[^\n]$/, "$&\n") + ending?.report,
  }));
  assert.ok(compared.length > 50);
  assert.deepEqual(
    compared.filter(({ got, printed = "" }) => !isAsRecorded(got, printed)),
    [],
  );
});
