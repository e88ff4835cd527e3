import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { atEntry, calls, Client, threadId } from "./client";

test("a program runs to its end, and what it prints is output", async (t) => {
  const client = new Client(t, { "main.bas": '10 FOR i=1 TO 30: PRINT "£";i: NEXT i\n' });
  await client.load();
  assert.equal(await client.finish("configurationDone"), 0);
  assert.match(client.printed.stdout ?? "", /^£1\n£2\n[^]*£30\n$/);
  assert.equal(client.printed.console, "0 OK, 10:3\n");
  const [exit] = await Promise.all([once(client.child, "exit"), client.disconnectRequest()]);
  assert.deepEqual(exit, [0, null]);
});

test("steps go into, over and out of a GO SUB, and back", async (t) => {
  const client = await atEntry(t, calls);
  const places = [];
  for (const move of ["next", "next", "next", "next", "stepIn", "stepIn", "stepOut", "stepBack"])
    places.push(await client.move(move));
  for (const move of ["fivebyte/stepBackOut", "stepBack", "fivebyte/stepBackOver", "reverseContinue"])
    places.push(await client.move(move));
  const steps = "20:1 20:2 20:3 20:2 100:1 110:1 20:3 110:2 20:2 20:3 20:2".split(" ");
  assert.deepEqual(places, [...steps.map((place) => `step ${place}`), "entry 10:1"]);
  assert.deepEqual((await client.threadsRequest()).body.threads, [{ id: 1, name: "BASIC" }]);
});

test("a report is an exception, which can be mended and passed", async (t) => {
  const client = await atEntry(t, "10 LET a=0\n20 PRINT 6/a\n");
  assert.equal(await client.move("continue"), "exception 20:1");
  assert.equal((await client.exceptionInfoRequest({ threadId })).body.description, "6 Number too big, 20:1");
  await client.send("setExpression", { expression: "a", value: "2" });
  assert.equal(await client.finish("continue"), 0);
  assert.equal(client.printed.stdout, "3\n");
});

test("going on from a report that has not been mended ends the run", async (t) => {
  const client = await atEntry(t, "10 PRINT x\n");
  await client.move("continue");
  assert.equal(await client.finish("continue"), 1);
  assert.equal(client.printed.stderr, "2 Variable not found, 10:1\n");
});

test("STOP and the end are stops if the user asks, and noDebug has none", async (t) => {
  const client = await atEntry(t, "10 STOP\n20 PRINT 1\n");
  await client.setExceptionBreakpointsRequest({ filters: ["end"] });
  assert.deepEqual([await client.move("continue"), await client.move("continue")], ["pause 10:1", "pause 20:1"]);
  assert.equal(await client.finish("continue"), 0);

  const plain = new Client(t, { "main.bas": "10 PRINT x\n" });
  await plain.load({ noDebug: true, stopOnEntry: true });
  await plain.breakAt([{ line: 1 }]);
  assert.equal(await plain.finish("configurationDone"), 1);
});

test("an endless loop can be paused, run again and ended", async (t) => {
  const client = await atEntry(t, "10 GO TO 10\n");
  await client.continueRequest({ threadId });
  await assert.rejects(client.value("LET a=1", "repl"), /pause it first/);
  assert.equal(await client.move("pause"), "pause 10:1");
  assert.equal(await client.move("restart"), "entry 10:1");
  assert.equal(await client.finish("terminate"), 0);
});

test("INPUT and PAUSE are answered in the console, and again from the history", async (t) => {
  const client = await atEntry(t, "10 INPUT a$: PAUSE 0: LET k$=INKEY$\n20 STOP\n");
  await client.breakAt([{ line: 2 }]);
  const answers: Record<string, string> = { INPUT: 'say "hi"', PAUSE: "k" };
  client.on("output", ({ body }: DebugProtocol.OutputEvent) => {
    const answer = answers[/(\w+) is waiting/.exec(body.output)?.[1] ?? ""];
    if (answer !== undefined) void client.value(answer, "repl");
  });
  for (const move of ["continue", "reverseContinue", "continue"]) await client.move(move);
  assert.equal(await client.value("a$+k$"), '"say ""hi""k"');
  assert.equal(client.printed.console?.match(/is waiting/g)?.length, 2);
});

test("what cannot be done is refused with its cause, and the adapter lives on", async (t) => {
  const client = new Client(t, { "main.bas": "10 PRINT (\n", "good.bas": "10 STOP\n" });
  await assert.rejects(client.load(), /main\.bas:1:\d+: error: /);
  await assert.rejects(client.send("launch", { program: client.path("none.bas") }), /none\.bas/);
  await assert.rejects(client.send("launch", { program: "-" }), /must be a file/);
  await assert.rejects(client.send("launch", { program: 7 }), /"program" to be a string/);
  await assert.rejects(client.send("launch", { program: "x", speed: "warp" }), /real, full/);
  await assert.rejects(client.send("nonsense"), /no request called/);
  await assert.rejects(client.frames(), /no program/);
  client.child.stdin.write("Content-Length: 2\r\n\r\n{]Content-Length: x\r\n\r\n");
  await client.send("launch", { program: client.path("good.bas") });
  assert.equal(await client.finish("configurationDone"), 0);
});
