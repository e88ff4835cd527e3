import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "./site";
import { eventually, visit } from "./visit";

visit("a typed program runs, takes keys and draws", async (user) => {
  await user.editor.pressSequentially('10 border 1: plot 10,20\n20 if inkey$<>"k" then goto 20\n30 border 2');
  await user.run();
  await user.hasPixel(-1, 0, "blue");
  await user.hasPixel(10, 20, "black");
  await user.hasPixel(11, 20, "white");
  await user.reports(/^Running/);
  await user.page.keyboard.press("k");
  await user.reports(/^0 OK, 30:1/);
  await user.hasPixel(-1, 0, "red");

  await user.run('10 BORDER 1: IF IN 64510<>190 THEN GO TO 10\n20 BORDER 4: IF INKEY$="q" THEN GO TO 20');
  await user.page.keyboard.down("q");
  await user.hasPixel(-1, 0, "green");
  await user.page.keyboard.up("q");
  await user.reports(/^0 OK, 20:2/);

  await user.run('10 INPUT n;s$: IF n=3 AND s$="A£" THEN STOP');
  await user.page.keyboard.type("sqr 98");
  await user.page.keyboard.press("Backspace");
  await user.page.keyboard.type("\nA");
  await user.page.locator("#screen").dispatchEvent("keydown", { key: "£", code: "Digit3" });
  await user.page.keyboard.press("Enter");
  await user.reports(/^9 STOP statement, 10:3/);
});

visit("an endless loop leaves the page free, and can be stopped and continued", async (user) => {
  await user.run("10 BORDER 4\n20 GO TO 20", "Full");
  await user.hasPixel(-1, 0, "green");
  await user.editor.press("ControlOrMeta+Home");
  await user.page.keyboard.type("5 LET\n");
  await user.shows("#problems", ["1 error"]);
  await user.click("Stop");
  await user.reports(/^L BREAK into program, 20:1/);
  const [share, line] = [user.page.locator(".share").last(), user.page.locator(".cm-line").last()];
  assert.ok(Math.abs(((await share.boundingBox())?.y ?? 0) - ((await line.boundingBox())?.y ?? 0)) < 2);
  await user.click("Continue");
  await user.click("Continue the old");
  await user.reports(/^Running/);
  await user.page.keyboard.press("Escape");
  await user.reports(/^L BREAK/);
});

visit("a program that traps BREAK is paused", async (user) => {
  await user.run("10 BORDER 4: POKE 23613,82: INPUT a$: GO TO 10");
  await user.hasPixel(-1, 0, "green");
  await user.click("Stop");
  await user.reports(/^Paused/);
});

visit("real speed takes a Spectrum's time, and can be changed during a run", async (user) => {
  await user.write("10 BORDER 1: FOR i=1 TO 200: NEXT i\n20 BORDER 2: PAUSE 60000");
  const start = Date.now();
  await user.run();
  await user.hasPixel(-1, 0, "red");
  assert.ok(Date.now() - start > 500, "the loop takes a Spectrum 0.8 s");
  await user.page.getByRole("radio", { name: "Full" }).check();
  await user.reports(/^0 OK, 20:2/);
});

visit("BEEP is played at its pitch and length", async (user) => {
  const edges = await user.page.evaluateHandle(() => {
    const heard = { rises: 0, loudSamples: 0 };
    let last = 0;
    AudioBufferSourceNode.prototype.start = function (this: AudioBufferSourceNode) {
      for (const sample of this.buffer?.getChannelData(0) ?? []) {
        if (Math.abs(sample) < 0.1) continue;
        heard.rises += Number(sample > 0 && last <= 0);
        heard.loudSamples++;
        last = sample;
      }
    };
    AudioBufferSourceNode.prototype.stop = () => undefined;
    return heard;
  });
  await user.run("10 BEEP .25,9");
  await user.reports(/^0 OK/);
  const { rises, loudSamples } = await edges.jsonValue();
  assert.equal(rises, 440 / 4);
  assert.ok(Math.abs(loudSamples / 44_100 - 0.25) < 0.01);
});

visit("the margin gives each line's share of the time", async (user) => {
  const thrice = "LET a=SIN 1: LET a=SIN 1: LET a=SIN 1";
  await user.run(`10 FOR i=1 TO 20\n20 LET a=SIN 1\n30 ${thrice}\n40 NEXT i: STOP\n50 REM never`, "Full");
  await user.reports(/^9 STOP/);
  const shares = (await user.page.locator(".share").allTextContents()).map(parseFloat);
  assert.deepEqual(
    shares.map((share) => Math.round(share / 25)),
    [0, 1, 3, 0],
  );
  assert.match((await user.page.locator(".share").nth(2).getAttribute("title")) ?? "", /^Line 30: .* in 20 runs$/);
  assert.ok(await user.page.getByText("Each line's share of a Spectrum's time").isVisible());
  await user.write("10 REM another");
  await user.shows(".share", []);
  assert.ok(await user.page.locator("#profile-label").isHidden());
});

visit("what was printed can be read as text", async (user) => {
  await user.run('10 PRINT "<b>£";1/4: LPRINT "paper"');
  await user.shows("#printed pre", ["<b>£0.25\n", "paper\n"]);
  await user.run("10 FOR i=1 TO 30000: POKE 23692,9: PRINT AT 0,0;i: NEXT i", "Full");
  await user.shows("#screen-text", /^[\d\n]{99994}30000\n$/);
});

visit("machine code runs", async (user) => {
  await user.run("10 POKE 40000,201\n20 PRINT USR 40000");
  await user.shows("#screen-text", /^40000\n$/);
});

visit("a gamepad is a Kempston joystick, and the arrow keys", async (user) => {
  await user.run("10 IF IN 31<>18 THEN GO TO 10\n20 BORDER 4: IF CODE INKEY$<>11 THEN GO TO 20");
  const pad = await user.page.evaluateHandle(() => {
    const made = { axes: [-1, 0], buttons: Array.from({ length: 16 }, (_, index) => ({ pressed: index === 0 })) };
    navigator.getGamepads = () => [null, made as unknown as Gamepad];
    dispatchEvent(new Event("gamepadconnected"));
    return made;
  });
  await user.hasPixel(-1, 0, "green");
  await pad.evaluate((made) => {
    made.axes = [0, 0];
    made.buttons.forEach((button, index) => (button.pressed = index === 12));
  });
  await user.reports(/^0 OK, 20:2/);
});

visit("a run that cannot go on says why", async (user) => {
  await user.run('10 LOAD ""CODE');
  await user.notices(/Line 10 waits for a tape/);
  await user.run("10 REM\n20 PRINT 1/0\n30 REM");
  await user.reports(/^6 Number too big, 20:1/);
  await user.click("Show line 20");
  await user.shows(".cm-activeLine", ["20 PRINT 1/0"]);
  await user.run("10 DEF FN a(x)=FN a(x)+1: PRINT FN a(1)", "Full");
  await user.reports(/^4 Out of memory, 10:2/);
  await user.run(`10 REM ${"x".repeat(50_000)}`);
  await user.notices(/^The program does not fit in a 48K Spectrum/);
});

visit(
  "the first visit draws a picture, and the menu has every example",
  async (user) => {
    await user.reports(/^0 OK/);
    await user.hasPixel(-1, 0, "black");
    await user.page.getByText("Examples").click();
    const files = readdirSync(join(root, "examples")).filter((name) => name.endsWith(".bas"));
    assert.equal(await user.page.locator("#examples button").count(), files.length);
    await user.click("The division bug");
    await eventually(() => user.listing(), /^10 REM Division loses/);
    await user.reports(/^0 OK, 110:1/);
  },
  { isFirstVisit: true },
);
