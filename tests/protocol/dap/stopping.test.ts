import assert from "node:assert/strict";
import { test } from "node:test";
import { atEntry, calls, Client } from "./client";

test("a breakpoint that is set before the launch is hit, with a frame for each GO SUB", async (t) => {
  const client = new Client(t, { "main.bas": calls });
  await client.initializeRequest();
  const [placed] = await client.breakAt([{ line: 5 }]);
  assert.deepEqual([placed?.verified, placed?.line], [true, 6]);
  await client.configurationDoneRequest();
  assert.equal(await client.move("launch", { program: client.path(), speed: "full" }), "breakpoint 100:1");
  assert.deepEqual(client.stopped?.hitBreakpointIds, [placed?.id]);
  assert.deepEqual(
    (await client.frames()).map(({ name, source, line, column, endColumn }) => [
      name,
      source?.path,
      line,
      column,
      endColumn,
    ]),
    [
      ["100:1 LET t=t+i", client.path(), 6, 5, 14],
      ["20:2 GO SUB 100", client.path(), 3, 18, 28],
    ],
  );
});

test("a breakpoint can be on a statement, and have a condition, a hit count or a message", async (t) => {
  const client = await atEntry(t, calls);
  const found = await client.send("breakpointLocations", { source: { path: client.path() }, line: 3 });
  assert.deepEqual(
    (found.body as { breakpoints: { column: number }[] }).breakpoints.map(({ column }) => column),
    [4, 18, 30],
  );
  await client.breakAt([
    { line: 3, column: 30, condition: "t=3" },
    { line: 6, hitCondition: "4" },
    { line: 7, logMessage: "t is {t}" },
  ]);
  assert.deepEqual([await client.move("continue"), await client.value("i")], ["breakpoint 20:3", "2"]);
  assert.deepEqual([await client.move("continue"), await client.value("i")], ["breakpoint 100:1", "4"]);
  assert.equal(client.printed.console?.replaceAll(/^\n/gm, ""), "t is 1\nt is 3\nt is 6\n");
  assert.deepEqual([await client.move("reverseContinue"), await client.value("i")], ["breakpoint 20:3", "2"]);
});

test("a breakpoint that cannot work says why", async (t) => {
  const client = await atEntry(t, calls);
  const placed = await client.breakAt([{ line: 99 }, { line: 2, condition: "t=" }, { line: 2, hitCondition: "often" }]);
  placed.push(...(await client.breakAt([{ line: 1 }], "other.bas")));
  assert.deepEqual(
    placed.map(({ verified, message }) => [verified, message?.split(" ", 3).join(" ")]),
    ["There is no", "The condition cannot", "A hit count", "This file is"].map((start) => [false, start]),
  );
});

test("a data breakpoint stops when a variable or an address changes, either way", async (t) => {
  const client = await atEntry(t, "10 LET a=1: LET b=1\n20 POKE 40001,7\n30 LET b=2: LET a=2\n40 STOP\n");
  await client.move("next");
  const variable = await client.dataBreakpointInfoRequest({ variablesReference: 1, name: "a" });
  const memory = await client.dataBreakpointInfoRequest({ name: "0x9C40", asAddress: true, bytes: 2 });
  const breakpoints = [variable, memory].map(({ body }) => ({ dataId: body.dataId ?? "" }));
  await client.setDataBreakpointsRequest({ breakpoints });
  const stops = [];
  for (const move of ["continue", "continue", "reverseContinue"]) stops.push(await client.move(move));
  assert.deepEqual(stops, ["data breakpoint 30:1", "data breakpoint 40:1", "data breakpoint 30:2"]);
  assert.equal(client.stopped?.description, "30:2 changes a");
  const response = await client.send("readMemory", { memoryReference: "0x9C40", offset: 1, count: 30000 });
  const read = response.body as { address: string; data: string; unreadableBytes: number };
  assert.deepEqual([read.address, Buffer.from(read.data, "base64")[0], read.unreadableBytes], ["0x9C41", 7, 4465]);
});

test("the last change of a variable or a cell can be gone back to", async (t) => {
  const client = await atEntry(t, calls);
  await client.breakAt([{ line: 4 }]);
  await client.move("continue");
  assert.equal(await client.move("fivebyte/lastChange", { row: 3, column: 3 }), "data breakpoint 110:1");
  assert.equal(await client.value("i"), "3");
  assert.equal(await client.move("evaluate", { expression: ".when t", context: "repl" }), "data breakpoint 100:1");
  assert.equal(await client.move("fivebyte/lastChange", { expression: "z" }), "pause 100:1");
});
