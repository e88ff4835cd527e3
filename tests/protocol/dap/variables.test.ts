import assert from "node:assert/strict";
import { test } from "node:test";
import { atEntry, pairs } from "./client";

const stocked = `10 LET half=.5: LET a$="x": DIM a(2,3): LET a(2,1)=7: DIM n$(2,3): LET n$(2)="abc"
20 READ a: FOR i=1 TO 9 STEP 2: PRINT "hello"
30 NEXT i: DATA 1,2+3
`;

test("variables, arrays, loops, DATA and the screen are shown", async (t) => {
  const client = await atEntry(t, stocked);
  await client.breakAt([{ line: 3 }]);
  await client.move("continue");
  const variables = await client.scope("Variables");
  assert.deepEqual(pairs(variables), [
    "half = 0.5",
    'a$ = "x"',
    "a() = 0, 0, 0, 7, 0, 0",
    'n$() = "   ", "abc"',
    "a = 1",
    "i = 1",
  ]);
  assert.equal(variables[0]?.type, "number 7F 7F FF FF FF");
  const rows = await client.children(variables[2]?.variablesReference ?? 0);
  assert.deepEqual(pairs(rows), ["a(1) = 0, 0, 0", "a(2) = 7, 0, 0"]);
  assert.deepEqual(pairs(await client.children(rows[1]?.variablesReference ?? 0, { start: 0, count: 2 })), [
    "a(2,1) = 7",
    "a(2,2) = 0",
  ]);
  assert.deepEqual(pairs(await client.children(variables[3]?.variablesReference ?? 0)), [
    'n$(1) = "   "',
    'n$(2) = "abc"',
  ]);
  assert.deepEqual(pairs(await client.scope("FOR loops")), ["FOR i = 1 TO 9 STEP 2, loops to 20:3"]);
  assert.match(
    pairs(await client.scope("Spectrum")).join("; "),
    /^Next DATA = 2\+3 in line 30; Free memory = 41\d{3} bytes/,
  );
  assert.equal((await client.scope("Screen"))[0]?.value, "|hello");
});

test("evaluate gives a number as PRINT does, and changes nothing", async (t) => {
  const client = await atEntry(t, "10 STOP\n");
  assert.equal(await client.value("1/3"), "0.33333333");
  assert.equal(await client.value("RND"), await client.value("RND"));
  await assert.rejects(client.value("nosuch"), /2 Variable not found$/);
  await assert.rejects(client.value("LET a=1", "hover"), /not an expression/);
});

test("a variable that is set stays set when the run goes back and forward over it", async (t) => {
  const client = await atEntry(t, stocked);
  await client.breakAt([{ line: 2 }, { line: 3 }]);
  await client.move("continue");
  const set = (name: string, value: string): ReturnType<typeof client.setVariableRequest> =>
    client.setVariableRequest({ variablesReference: 1, name, value });
  assert.equal((await set("half", "half*3")).body.value, "1.5");
  assert.equal((await set("n$(1)", '"hi"')).body.value, '"hi "');
  await assert.rejects(set("a(9,9)", "1"), /3 Subscript wrong/);
  await assert.rejects(set("half", "1: NEW"), /not an expression/);
  for (const move of ["continue", "reverseContinue", "reverseContinue", "continue"]) await client.move(move);
  assert.equal(await client.value("half"), "1.5");
});

test("the console takes direct commands and lines, and the program keeps its place", async (t) => {
  const client = await atEntry(t, "10 LET a=1\n20 PRINT a\n30 PRINT 3\n");
  await client.move("next");
  assert.equal(await client.move("evaluate", { expression: "LET a=5: PRINT a*2", context: "repl" }), "pause 20:1");
  await client.value('30 PRINT "new"', "repl");
  await assert.rejects(client.value('PRONT "a"', "repl"), /PRINT/);
  await client.finish("continue");
  assert.equal(client.printed.stdout, "10\n5\nnew\n");
});
