import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { test } from "node:test";
import { runIn } from "../program";
import { atEntry, calls, Client } from "./client";

test("a breakpoint in an included file stops at that file's row", async (t) => {
  const client = new Client(t, {
    "main.bas": 'GO SUB @greet\nSTOP\n#include "lib/greet.bas"\n',
    "lib/greet.bas": '@greet:\nPRINT "▚": RETURN\n',
  });
  await client.load();
  await client.breakAt([{ line: 2, column: 12 }], "lib/../lib/greet.bas");
  await client.move("configurationDone");
  assert.deepEqual(
    (await client.frames()).map(({ source, line, column }) => [source?.path, line, column]),
    [
      [client.path("lib/greet.bas"), 2, 12],
      [client.path(), 1, 1],
    ],
  );
});

test("a tape's source is a listing that the adapter serves", async (t) => {
  const client = new Client(t, { "main.bas": calls });
  runIn(client.folder, "tap", "main.bas", "-o", "game.tap");
  await client.load({ program: client.path("game.tap"), stopOnEntry: true });
  await client.move("configurationDone");
  const source = (await client.frames())[0]?.source ?? {};
  const rows = (await client.sourceRequest({ sourceReference: source.sourceReference ?? 0 })).body.content.split("\n");
  const line = rows.findIndex((row) => row.includes("110 PRINT")) + 1;
  await client.setBreakpointsRequest({ source, breakpoints: [{ line }] });
  assert.equal(await client.move("continue"), "breakpoint 110:1");
  assert.deepEqual((await client.frames()).map((frame) => [frame.source, frame.line])[0], [source, line]);
});

test("a listing that has been edited is read again, with the variables kept", async (t) => {
  const client = await atEntry(t, "10 LET a=4\n20 PRINT a\n30 PRINT 3\n40 PRINT 4\n");
  await client.move("next");
  writeFileSync(client.path(), "10 LET a=9\n15 REM new\n20 PRINT a*a\n40 PRINT 4\n");
  await client.send("fivebyte/reload");
  assert.equal((await client.frames())[0]?.line, 3);
  await client.move("stepBack");
  const old = (await client.frames())[0]?.source?.sourceReference ?? 0;
  assert.match((await client.sourceRequest({ sourceReference: old })).body.content, /10 LET a=4/);
  await client.finish("continue");
  assert.equal(client.printed.stdout, "16\n4\n");
});
