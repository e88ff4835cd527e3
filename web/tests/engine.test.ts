import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import type { FromWorker, ToWorker } from "../src/engine/messages";
import { root, siteFolder } from "./site";
import { visit } from "./visit";

/** Runs in the browser. */
async function calculate({ file, requests }: { file: string; requests: string[] }): Promise<string[]> {
  const worker = new Worker("worker.js");
  const send = (message: ToWorker): void => worker.postMessage(message);
  send({ type: "start", engine: await WebAssembly.compile(await (await fetch(file)).arrayBuffer()) });
  for (const text of requests)
    send({ type: "call", name: "calc", data: [new TextEncoder().encode(text)], numbers: [0] });
  const answers: string[] = [];
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (data.type === "failure") reject(new Error(data.cause));
      if (data.type === "reply") answers.push(new TextDecoder().decode(data.bytes));
      if (answers.length === requests.length) resolve(answers);
    };
  });
}

visit("the WebAssembly build gives the ROM's recorded answers", async ({ page }) => {
  const lines = readFileSync(join(root, "tests/number/recorded.txt"), "utf8").split("\n");
  const recorded = lines.filter((line) => line !== "" && !line.startsWith("#"));
  assert.ok(recorded.length > 3000);
  const requests = recorded.map((line) => line.split(" -> ")[0] ?? "");
  const file = readdirSync(siteFolder).find((name) => name.endsWith(".wasm")) ?? "";
  const answers = await page.evaluate(calculate, { file, requests });
  assert.deepEqual(
    requests.map((request, index) => `${request} -> ${answers[index]}`),
    recorded,
  );
});

test("the whole site is under 1 MB compressed", (context) => {
  const sizes = readdirSync(siteFolder).map((name) => gzipSync(readFileSync(join(siteFolder, name))).length);
  const total = sizes.reduce((sum, size) => sum + size);
  context.diagnostic(`${total} bytes with gzip`);
  assert.ok(total < 1_000_000);
});
