import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Ending } from "../src/engine/answers";
import type { FromWorker, ToWorker } from "../src/engine/messages";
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
  const compared = endings.map(({ screenText, report }, index) => ({
    ...programs[index],
    got: screenText.replace(/[^\n]$/, "$&\n") + report,
  }));
  assert.ok(compared.length > 50);
  assert.deepEqual(
    compared.filter(({ got, printed }) => got !== printed),
    [],
  );
});
