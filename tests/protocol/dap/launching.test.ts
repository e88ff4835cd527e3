// Launching with a replay, a tape or a snapshot, and what the adapter can tell of a run.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { test } from "node:test";
import { runIn } from "../program";
import { atEntry, calls, Client } from "./client";

interface Summary {
  ending: { kind: string; report: string } | null;
  screenText: string;
}
interface Profile {
  lines: { number: number; line: number; runs: number }[];
}

async function summary(client: Client): Promise<Summary> {
  return (await client.send("fivebyte/summary")).body as Summary;
}

test("a replay leads to its report, and can be gone back through", async (t) => {
  const listing = "10 INPUT a\n20 PAUSE 0\n30 LET k$=INKEY$\n40 PRINT 1/a\n";
  const replay = "fivebyte replay 1\nanswer 0\nwait for input\nhold x 1 seconds\n";
  const client = new Client(t, { "main.bas": listing, "zero.replay": replay });
  await client.load({ replay: client.path("zero.replay"), screen: "editor" });
  assert.equal(await client.move("configurationDone"), "exception 40:1");
  assert.equal(await client.move("reverseContinue"), "entry 10:1");
  assert.equal(await client.move("continue"), "exception 40:1");
  assert.equal(await client.value("k$"), '"x"');
});

test("a replay may be in UTF-16, as PowerShell writes one", async (t) => {
  const client = new Client(t, { "main.bas": "10 INPUT a\n20 PRINT 1/a\n" });
  writeFileSync(client.path("zero.replay"), "\ufefffivebyte replay 1\r\nanswer 0\r\n", "utf16le");
  await client.load({ replay: client.path("zero.replay"), screen: "editor" });
  assert.equal(await client.move("configurationDone"), "exception 20:1");
});

test("a replay that cannot be read is refused with its place", async (t) => {
  const client = new Client(t, { "main.bas": calls, "bad.replay": "nonsense\n" });
  await assert.rejects(client.load({ replay: client.path("bad.replay") }), /bad\.replay:1/);
});

test("a listing loads from a tape that is given with it", async (t) => {
  const client = new Client(t, { "main.bas": '10 LOAD ""\n', "next.bas": "#autostart 10\n10 PRINT 1/0\n" });
  runIn(client.folder, "tap", "next.bas", "-o", "next.tap");
  await client.load({ tape: client.path("next.tap") });
  await client.move("configurationDone");
  assert.equal(client.stopped?.text, "6 Number too big, 10:1");
});

test("a snapshot goes on under its listing, and is RUN if that has been edited", async (t) => {
  const listing = "10 POKE 40000,PEEK 40000+1\n20 PRINT PEEK 40000/0\n";
  const client = new Client(t, { "main.bas": listing });
  runIn(client.folder, "run", "main.bas", "--max-statements", "1", "--snapshot", "half.z80");
  await client.load({ snapshot: client.path("half.z80") });
  assert.equal(await client.move("configurationDone"), "exception 20:1");
  assert.equal(await client.value("PEEK 40000"), "1");
  writeFileSync(client.path(), listing.replace("+1", "+10"));
  assert.equal(await client.move("restart"), "exception 20:1");
  assert.equal(await client.value("PEEK 40000"), "11");
});

test("the profile and the printed text count nothing twice", async (t) => {
  const client = await atEntry(t, calls, { profile: true });
  assert.equal((await summary(client)).ending, null);
  await client.setExceptionBreakpointsRequest({ filters: ["end"] });
  for (const move of ["continue", "reverseContinue", "continue"]) await client.move(move);
  const { ending, screenText } = await summary(client);
  assert.deepEqual([ending?.kind, ending?.report], ["interrupted", "9 STOP statement, 30:2"]);
  assert.equal(screenText.match(/total 15/g)?.length, 1);
  const { lines } = (await client.send("fivebyte/profile")).body as Profile;
  assert.deepEqual(
    lines.map(({ number, line, runs }) => [number, line, runs].join(" ")),
    ["10 2 1", "20 3 1", "30 4 1", "100 6 5", "110 7 5"],
  );
});
