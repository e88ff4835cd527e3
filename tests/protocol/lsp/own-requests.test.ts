import assert from "node:assert/strict";
import { test } from "node:test";
import * as lsp from "vscode-languageserver-protocol/node";
import { Editor } from "./editor";

test("the summary gives the size, the dialect and the first error's line", async (t) => {
  const editor = await Editor.start(t);
  const sound = await editor.open('10 PRINT "{INK 2}"');
  assert.deepEqual(await sound.ask("fivebyte/summary", sound.at), { size: 10, dialect: "bas2tap", error: null });
  const faulty = await editor.open("10 CLS\n40 PRINT )");
  const { error } = await faulty.ask<{ error: lsp.Diagnostic & { lineNumber: number } }>("fivebyte/summary", faulty.at);
  assert.deepEqual([error.lineNumber, faulty.show(error.range)], [40, "2:)"]);
});

test("a line is found as GO TO finds it, even if its number is not written", async (t) => {
  const page = await (await Editor.start(t)).open("CLS\n# note\nSTOP");
  const find = (lineNumber: number): Promise<lsp.Location | null> =>
    page.ask("fivebyte/findLine", { ...page.at, lineNumber });
  assert.equal((await find(15))?.range.start.line, 2);
  assert.equal(await find(21), null);
  await assert.rejects(find(-1), /lineNumber to be a whole number/);
});

test("a UDG is read and drawn, and bad rows are refused", async (t) => {
  const page = await (await Editor.start(t)).open('10 POKE USR "b",BIN 11');
  const [a, b] = await page.ask<({ rows: unknown[]; origins: lsp.Location[] } | null)[]>("fivebyte/graphics", page.at);
  assert.deepEqual([a, b?.rows.slice(0, 2), b && page.show(b.origins[0]!.range)], [null, [3, null], "1:BIN 11"]);
  const draw = (index: number, rows: number[]): Promise<lsp.WorkspaceEdit> =>
    page.ask("fivebyte/drawGraphic", { ...page.at, index, rows });
  assert.equal(page.edited(await draw(1, [5, 0, 0, 0, 0, 0, 0, 0])), '10 POKE USR "b",BIN 00000101');
  await assert.rejects(draw(21, []), /index to be a whole number from 0 to 20/);
  await assert.rejects(draw(1, [1]), /eight rows/);
  await assert.rejects(draw(1, [256, 0, 0, 0, 0, 0, 0, 0]), /each row/);
});
