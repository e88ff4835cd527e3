import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import type { FromWorker, ToWorker } from "../src/engine/messages";
import { fixBits, fixesAmong, fixNames } from "../src/fixes";
import { engineFile, root, siteFolder } from "./site";
import { visit } from "./visit";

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
  const answers = await page.evaluate(calculate, { file: engineFile, recorded });
  const wrong = recorded
    .map((one, index) => ({ ...one, got: answers[index] }))
    .filter(({ answer, got }) => got !== answer);
  assert.deepEqual(wrong, []);
});

test("the whole site is under 1 MB compressed", (context) => {
  const sizes = readdirSync(siteFolder).map((name) => gzipSync(readFileSync(join(siteFolder, name))).length);
  const total = sizes.reduce((sum, size) => sum + size);
  context.diagnostic(`${total} bytes with gzip`);
  assert.ok(total < 1_000_000);
});
