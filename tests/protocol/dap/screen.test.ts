// The messages that are fivebyte's own.
import assert from "node:assert/strict";
import { test } from "node:test";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { atEntry, threadId } from "./client";

interface Screen {
  version: number;
  screen: string;
  border: number;
}
interface Moment {
  statements: number;
  tstates: number;
}

test("an editor is sent the screen, which goes back with the run", async (t) => {
  const client = await atEntry(t, "10 BORDER 2: POKE 16384,255\n20 STOP\n", { screen: "editor" });
  const shown: number[][] = [];
  client.on("fivebyte/screen", (event: DebugProtocol.Event) => {
    const { version, screen, border } = event.body as Screen;
    const bytes = Buffer.from(screen, "base64");
    shown.push([version, bytes.length, border, bytes[0] ?? -1]);
  });
  for (const move of ["next", "next", "stepBack"]) await client.move(move);
  assert.deepEqual(shown, [
    [1, 6912, 2, 0],
    [1, 6912, 2, 255],
    [1, 6912, 2, 0],
  ]);

  const history = (await client.send("fivebyte/history")).body as Record<"oldest" | "now" | "newest", Moment>;
  assert.deepEqual([history.oldest.statements, history.now.statements, history.newest.statements], [0, 1, 2]);
  assert.equal(await client.move("fivebyte/seek", { statements: 0 }), "step 10:1");
  assert.equal(await client.move("fivebyte/seek", { tstates: history.newest.tstates }), "step 20:1");
});

test("an editor gives keys and BREAK, and is sent sound", async (t) => {
  const listing = '10 IF INKEY$<>"p" THEN GO TO 10\n20 BEEP .1,0\n30 GO TO 30\n';
  const client = await atEntry(t, listing, { screen: "editor", speed: "real" });
  await client.continueRequest({ threadId });
  const [sound] = await Promise.all([
    client.event<{ samples: string; rate: number }>("fivebyte/sound"),
    client.send("fivebyte/key", { kind: "press", key: "p", id: 80 }),
  ]);
  assert.equal(sound.rate, 44100);
  assert.ok(Buffer.from(sound.samples, "base64").some((byte) => byte !== 0));
  assert.match(await client.move("fivebyte/key", { kind: "break" }), /^exception/);
  assert.equal(client.printed.stdout, undefined);
});
