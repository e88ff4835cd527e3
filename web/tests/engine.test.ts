import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import type { Ending } from "../src/engine/answers";
import type { FromWorker, ToWorker } from "../src/engine/messages";
import { fixBits, fixesAmong, fixNames } from "../src/fixes";
import { root, siteFolder } from "./site";
import { visit } from "./visit";

function engineFile(): string {
  return readdirSync(siteFolder).find((name) => name.endsWith(".wasm")) ?? "";
}

interface Recorded {
  fixes: number;
  request: string;
  answer: string;
}

/** A line such as `--fix division` applies to those after it. */
function recordedAnswers(): Recorded[] {
  let fixes = 0;
  return readFileSync(join(root, "tests/number/recorded.txt"), "utf8")
    .split("\n")
    .flatMap((line) => {
      if (line.startsWith("--fix")) fixes = fixBits(line === "--fix all" ? fixNames : fixesAmong(line.split(" ")));
      const [request = "", answer] = line.split(" -> ");
      return answer === undefined || line.startsWith("#") ? [] : [{ fixes, request, answer }];
    });
}

/** Runs in the browser. */
async function calculate({ file, recorded }: { file: string; recorded: Recorded[] }): Promise<string[]> {
  const worker = new Worker("worker.js");
  const send = (message: ToWorker): void => worker.postMessage(message);
  send({ type: "start", engine: await WebAssembly.compile(await (await fetch(file)).arrayBuffer()) });
  for (const { request, fixes } of recorded) {
    send({ type: "call", name: "calc", data: [new TextEncoder().encode(request)], numbers: [fixes] });
  }
  const answers: string[] = [];
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (data.type === "failure") reject(new Error(data.cause));
      if (data.type === "reply") answers.push(new TextDecoder().decode(data.bytes));
      if (answers.length === recorded.length) resolve(answers);
    };
  });
}

visit("the WebAssembly build gives the ROM's recorded answers", async ({ page }) => {
  const recorded = recordedAnswers();
  assert.ok(recorded.length > 3000);
  const answers = await page.evaluate(calculate, { file: engineFile(), recorded });
  const wrong = recorded
    .map((one, index) => ({ ...one, got: answers[index] }))
    .filter(({ answer, got }) => got !== answer);
  assert.deepEqual(wrong, []);
});

interface Program {
  listing: string;
  printed: string;
}

/** The interpreter's own cases, but for those that depend on keys, a tape or the clock, which are live here. */
function recordedPrograms(): Program[] {
  const folder = join(root, "tests/interpreter/programs");
  return readdirSync(folder)
    .flatMap((name) => readFileSync(join(folder, name), "utf8").split(/^== .*\n/m))
    .map((text) => text.split(/^--\n/m))
    .map(([listing = "", printed = ""]) => ({ listing, printed: printed.trimEnd() }))
    .filter(({ listing }) => listing !== "" && !/^keys:|^input:|INPUT|PAUSE|LOAD|SAVE|2367[2-4]/m.test(listing));
}

/** Runs in the browser. ENTER answers "scroll?". */
async function runEach({ file, programs }: { file: string; programs: Program[] }): Promise<Ending[]> {
  const engine = await WebAssembly.compile(await (await fetch(file)).arrayBuffer());
  const endings: Ending[] = [];
  for (const { listing } of programs) {
    const worker = new Worker("worker.js");
    const send = (message: ToWorker): void => worker.postMessage(message);
    send({ type: "start", engine });
    send({
      type: "call",
      name: "run",
      data: [new TextEncoder().encode(listing), new Uint8Array()],
      numbers: [0, 1, 0],
    });
    const typist = setInterval(() => send({ type: "event", event: { kind: "press", character: 13 } }), 1000);
    const reply = await new Promise<Uint8Array>((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
        if (data.type === "failure") reject(new Error(`${data.cause} in ${listing}`));
        if (data.type === "reply") resolve(data.bytes);
      };
    });
    clearInterval(typist);
    worker.terminate();
    endings.push(JSON.parse(new TextDecoder().decode(reply)) as Ending);
  }
  return endings;
}

visit("the WebAssembly build prints what the ROM printed for the recorded programs", async ({ page }) => {
  const programs = recordedPrograms();
  const endings = await page.evaluate(runEach, { file: engineFile(), programs });
  const compared = endings
    .map(({ stop, screenText, report }, index) => ({
      ...programs[index],
      stop,
      got: screenText.replace(/[^\n]$/, "$&\n") + report,
    }))
    .filter(({ stop }) => stop !== "machine-code");
  assert.ok(compared.length > 50);
  assert.deepEqual(
    compared.filter(({ got, printed }) => got !== printed),
    [],
  );
});

test("the whole site is under 1 MB compressed", (context) => {
  const sizes = readdirSync(siteFolder).map((name) => gzipSync(readFileSync(join(siteFolder, name))).length);
  const total = sizes.reduce((sum, size) => sum + size);
  context.diagnostic(`${total} bytes with gzip`);
  assert.ok(total < 1_000_000);
});
