import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import vm from "node:vm";

import { buildSync } from "esbuild";

import { folderWith, packageFolder, project, shell } from "./installed.js";

const entry = createRequire(path.join(project, "index.js")).resolve("fivebyte");
const { load, FivebyteError } = await import(pathToFileURL(entry));
const fivebyte = await load();
const { numbers } = fivebyte;

test("numbers are the ROM's, bugs and all", () => {
  assert.deepEqual([...numbers.binary("div", numbers.fromNumber(1), numbers.fromNumber(2))], [0x80, 0, 0, 0, 0]);
  assert.deepEqual([...numbers.parse(".5")], [0x7f, 0x7f, 0xff, 0xff, 0xff]);
  assert.equal(numbers.toNumber(numbers.parse(".5", { fix: ["division"] })), 0.5);
  assert.equal(numbers.format(numbers.unary("sqr", [0, 0, 2, 0, 0])), "1.4142136");
  assert.throws(() => numbers.unary("ln", numbers.fromNumber(0)), { report: "A", message: "A Invalid argument" });
  assert.throws(() => numbers.fromNumber(Infinity), { report: "6" });
  assert.throws(() => numbers.format([1, 2, 3]), RangeError);
});

test("tokenise, list and check agree with the commands", () => {
  const files = { "game/a.bas": '#include "lib/b.bas"\n20 PRINT x\n', "game/lib/b.bas": '10 PRINT "£";.1\n' };
  const options = { name: "game/a.bas", readFile: (name) => files[name] };
  const folder = folderWith(files);
  const { tap } = fivebyte.tokenise(files["game/a.bas"], options);
  assert.equal(shell(folder, "fivebyte tap game/a.bas -o - | base64 -w0"), Buffer.from(tap).toString("base64"));
  assert.equal(fivebyte.list(tap), shell(folder, "fivebyte list game/a.bas"));
  const findings = fivebyte.check(files["game/a.bas"], options);
  assert.equal(findings[0].code, "unset-variable");
  assert.deepEqual(findings, JSON.parse(shell(folder, "fivebyte check --json game/a.bas")));
});

test("what cannot be used is refused, and the engine goes on", () => {
  assert.throws(() => fivebyte.tokenise("10 PRNT 1", { name: "a.bas" }), /^FivebyteError: a\.bas:1:4: error/);
  assert.throws(() => fivebyte.list(new Uint8Array([0, 1, 2, 255])), FivebyteError);
  assert.throws(() => fivebyte.run("10 STOP", { fix: ["nothing"] }), /is not a fix/);
  assert.throws(() => fivebyte.run("10 STOP", { keys: 5 }), TypeError);
  assert.throws(() => fivebyte.run("10 STOP", { maxStatements: -1 }), RangeError);
  assert.throws(() => fivebyte.run("10 STOP", { rom: new Uint8Array(3) }), /16384 bytes/);
  assert.match(fivebyte.check('#include "../b.bas"', { readFile: assert.fail })[0].message, /outside/);
  assert.equal(fivebyte.run(`10 PRINT ${"(".repeat(5000)}1${")".repeat(5000)}`).stop, "report");
});

test("a run ends with a report, a wait, the limit or the timeout", () => {
  const done = fivebyte.run("10 INPUT a: PAUSE 0: POKE 40000,a: PRINT a;INKEY$", { input: "7", keys: "k" });
  assert.deepEqual([done.message, done.output, done.ram[40000 - 16384]], ["0 OK, 10:4", "7k\n", 7]);
  assert.equal(fivebyte.run("10 INPUT a").stop, "input");
  assert.equal(fivebyte.run("10 GO TO 10", { maxStatements: 5 }).statements, 5);
  assert.equal(fivebyte.run("10 GO TO 10", { timeout: 10 }).stop, "timeout");
});

test("a run is stepped and looked at", () => {
  const run = fivebyte.start(
    '10 LET a$="hi": DIM b(2)\n20 FOR i=1 TO 2: GO SUB 40: NEXT i\n30 STOP\n40 INPUT b(i): RETURN',
  );
  assert.deepEqual(run.pause, { reason: "step", line: 10, statement: 1, statements: 0 });
  assert.deepEqual(run.step(2), { reason: "step", line: 20, statement: 1, statements: 2 });
  run.setBreakpoints([{ line: 40, statement: 2 }]);
  assert.equal(run.resume().reason, "input");
  run.answer("1/4");
  assert.equal(run.resume().reason, "breakpoint");
  assert.deepEqual(run.goSubs(), [{ line: 20, statement: 2 }]);
  assert.deepEqual(run.variables(), [
    { name: "a$", kind: "string", value: "hi", bytes: new Uint8Array([104, 105]) },
    { name: "b", kind: "number array", dimensions: [2], values: [0.25, 0] },
    { name: "i", kind: "loop", value: 1, limit: 2, step: 1 },
  ]);
  assert.deepEqual(run.evaluate("LEN a$+i"), { value: 3, text: "3" });
  assert.throws(() => run.evaluate("z"), { report: "2" });
  run.answer("2");
  assert.equal(run.finish().message, "9 STOP statement, 30:1");
  assert.equal(run.step().reason, "end");
});

test("runs are apart from each other, and show their screens", () => {
  const [first, second] = ["one", "two"].map((word) => fivebyte.start(`10 PRINT AT 1,2;"${word}": PAUSE 0`));
  assert.deepEqual([first.resume().reason, second.resume().reason], ["key", "key"]);
  first.pressKeys(" ");
  assert.equal(first.resume().outcome.report, "0");
  assert.deepEqual([first.screenText()[1], second.screenText()[1]], ["  one", "  two"]);
  assert.equal(Buffer.from(second.screenshot()).toString("latin1", 1, 4), "PNG");
});

test("the manual's examples pass the type checker, and print what they say", () => {
  const manual = fs.readFileSync(path.join(packageFolder, "README.md"), "utf8");
  const examples = [...manual.matchAll(/```js\n([^]*?)```/g)].map((match) => match[1]).join("");
  const printed = [...examples.matchAll(/console\.log.*\/\/ (.*)/g)].map((match) => `${match[1]}\n`);
  assert.ok(printed.length > 5);
  const folder = folderWith({ "examples.mjs": examples, "examples.mts": examples });
  assert.equal(shell(folder, "node examples.mjs"), printed.join(""));
  const tsc = path.resolve("node_modules/.bin/tsc");
  assert.equal(shell(folder, `'${tsc}' --noEmit --strict --skipDefaultLibCheck --module nodenext examples.mts`), "");
});

test("a bundle for browsers needs nothing of Node's", async () => {
  const contents =
    'import { load } from "fivebyte"; globalThis.done = load().then((f) => f.run("10 PRINT PI").output);';
  const [bundle] = buildSync({ stdin: { contents, resolveDir: project }, bundle: true, write: false }).outputFiles;
  const { TextEncoder, TextDecoder, performance } = globalThis;
  const page = { TextEncoder, TextDecoder, performance };
  vm.runInNewContext(bundle.text, page);
  assert.equal(await page.done, "3.1415927\n");
});
