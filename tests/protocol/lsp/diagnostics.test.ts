import assert from "node:assert/strict";
import { test } from "node:test";
import * as lsp from "vscode-languageserver-protocol/node";
import { Editor } from "./editor";

test("diagnostics are pushed with codes, follow each change, and go at the close", async (t) => {
  const editor = await Editor.start(t);
  const page = await editor.open('10 LET a="x"\r\n20 PRINT totl\r\n');
  assert.deepEqual(await page.findings(), ["wrong-type 1:", "unset-variable 2:totl"]);
  await page.change(
    { range: lsp.Range.create(0, 9, 0, 12), text: "1" },
    { range: lsp.Range.create(0, 7, 0, 8), text: "totl" },
  );
  assert.deepEqual(await page.findings(), []);
  await page.change({ text: "10 NEXT i" });
  assert.deepEqual(await page.findings(), ["missing-for 1:i"]);
  await page.close();
  assert.deepEqual(await page.findings(), []);
});

test("columns are in UTF-16, whatever the text holds", async (t) => {
  const page = await (await Editor.start(t)).open('10 PRINT "£😀";a;b\n# \ud800\n20 PRINT c');
  assert.deepEqual(await page.findings(), [
    "foreign-character 1:😀",
    "unset-variable 1:a",
    "unset-variable 1:b",
    "unset-variable 3:c",
  ]);
  await page.change({ range: lsp.Range.create(0, 11, 0, 16), text: '"' });
  assert.deepEqual(await page.findings(), ["unset-variable 1:b", "unset-variable 3:c"]);
});

test("quick fixes add LET and GO TO, and give the near keyword", async (t) => {
  const editor = await Editor.start(t);
  for (const [wrong, right] of [
    ["10 a=1", "10 LET a=1"],
    ["10 IF 1 THEN 10", "10 IF 1 THEN GO TO 10"],
    ['10 PRINT "£": PIRNT 1', '10 PRINT "£": PRINT 1'],
  ] as const) {
    const page = await editor.open(wrong);
    const [fix] = await page.actions(page.whole, ["quickfix"]);
    assert.equal(page.edited(fix?.edit), right);
  }
});

test("a warning can be silenced by its action", async (t) => {
  const page = await (await Editor.start(t)).open("10 CLS\n20 PRINT \\\n‸a\n30 PRINT b");
  const [silence] = await page.actions({ start: page.position, end: page.position }, ["quickfix"]);
  await page.change({ text: page.edited(silence?.edit) });
  assert.deepEqual(await page.findings(), ["unset-variable 5:b"]);
});

test("the dialect is a setting", async (t) => {
  const editor = await Editor.start(t);
  const page = await editor.open('10 PRINT "{A}"');
  assert.deepEqual(await page.findings(), ["guessed-dialect 1:{A}"]);
  await editor.connection.sendNotification(lsp.DidChangeConfigurationNotification.type, {
    settings: { fivebyte: { dialect: "bas2tap" } },
  });
  assert.deepEqual(await page.findings(), []);
});
