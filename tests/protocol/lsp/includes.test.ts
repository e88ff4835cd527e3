import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver-protocol/node";
import { folderWith } from "../program";
import { Editor } from "./editor";

const main = '@start: LET lives=3: GO SUB @show\n#include "parts/show.bas"\n';
const show = "@show: PRINT lives;bonus: GO TO @start\n";
const files = { "game.bas": main, "parts/show.bas": "\ufeff" + show };
const uriOf = (folder: string, name: string): string => pathToFileURL(join(folder, name)).href;

test("an included file that is not open gets its diagnostics, and can be gone to", async (t) => {
  const folder = folderWith(t, files);
  const part = uriOf(folder, "parts/show.bas");
  const editor = await Editor.start(t);
  const page = await editor.open(main.replace("@show", "@‸show"), uriOf(folder, "game.bas"));
  assert.deepEqual(await page.findings(), []);
  assert.deepEqual(
    (await editor.diagnostics(part))?.map(({ range }) => range),
    [lsp.Range.create(0, 19, 0, 24)],
  );
  assert.deepEqual(await page.ask(lsp.DefinitionRequest.type, page.at), [
    { uri: part, range: lsp.Range.create(0, 0, 0, 5) },
  ]);
  const onPath = { ...page.at, position: { line: 1, character: 12 } };
  assert.deepEqual(await page.ask(lsp.DefinitionRequest.type, onPath), [
    { uri: part, range: lsp.Range.create(0, 0, 0, 0) },
  ]);

  writeFileSync(join(folder, "parts/show.bas"), "@show: RETURN");
  await editor.connection.sendNotification(lsp.DidChangeWatchedFilesNotification.type, {
    changes: [{ uri: part, type: 2 }],
  });
  assert.deepEqual(await editor.diagnostics(part), []);
});

test("an included file that is opened alone is read as part of its program", async (t) => {
  const folder = folderWith(t, files);
  const editor = await Editor.start(t);
  const part = await editor.open(show.replace("lives", "‸lives"), uriOf(folder, "parts/show.bas"));
  assert.deepEqual(await part.findings(), ["unset-variable 1:bonus"]);
  const edit = await part.ask(lsp.RenameRequest.type, { ...part.at, newName: "bats" });
  const page = await editor.open(main, uriOf(folder, "game.bas"));
  assert.equal(page.edited(edit) + part.edited(edit), (main + show).replaceAll("lives", "bats"));
});

test("the editor's text counts, and the disk's again once the file is closed", async (t) => {
  const folder = folderWith(t, files);
  const editor = await Editor.start(t);
  const page = await editor.open(main, uriOf(folder, "game.bas"));
  const part = await editor.open(show, uriOf(folder, "parts/show.bas"));
  await part.change({ text: "@other: RETURN" });
  assert.deepEqual(await page.findings(), ["unknown-label 1:@show"]);
  await part.close();
  assert.deepEqual(await page.findings(), []);
});

test("with no disk, open documents include each other, but not from outside the folder", async (t) => {
  const editor = await Editor.start(t);
  const page = await editor.open(main, "memory:/a/game.bas");
  assert.notDeepEqual(await page.findings(), []);
  await editor.open(show, "memory:/a/parts/show.bas");
  assert.deepEqual(await page.findings(), []);
  const outsider = await editor.open('#include "../a/game.bas"', "memory:/b/other.bas");
  assert.match((await outsider.findings()).join(), /1:..\/a\/game.bas/);
});
