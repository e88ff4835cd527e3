import assert from "node:assert/strict";
import { deflateSync } from "node:zlib";
import { program, saved } from "./tapes";
import { eventually, visit } from "./visit";

/** As version 1 of the page made it. It must open for ever, so it is never made again. */
const sample = "#v=1&name=half&fix=division&program=eJwzNFAICPL0C1Ew1DfS1TMFABt9A1E";

visit("a shared link brings the program and its settings, and spares the reader's draft", async (user) => {
  const text = "10 REM £ © ▚\n20 IF 1/2=.5 THEN BORDER 4";
  await user.write(text);
  await user.page.getByRole("switch", { name: "division" }).check();
  await user.click("Share");
  const { hash } = new URL(await user.page.getByLabel("Link to this program").inputValue());
  await user.page.getByRole("switch", { name: "division" }).uncheck();
  await user.write("10 REM mine");

  await user.open(hash);
  await eventually(() => user.listing(), text);
  await user.run();
  await user.hasPixel(-1, 0, "green");
  await user.open();
  assert.equal(await user.listing(), "10 REM mine");
});

visit("a stored version 1 link opens, and becomes the draft once it is edited", async (user) => {
  await user.open(sample);
  await eventually(() => user.listing(), "10 PRINT 1/2-.5");
  assert.equal(await user.page.getByLabel("Program's name").inputValue(), "half");
  await user.run();
  await user.shows("#screen-text", ["0\n"]);
  await user.editor.press("ControlOrMeta+End");
  await user.page.keyboard.type("1");
  await user.page.reload();
  await eventually(() => user.listing(), "10 PRINT 1/2-.51");
});

visit("a link that cannot be followed says why", async (user) => {
  const refusals: [string, RegExp][] = [
    [sample.slice(0, -3), /damaged or cut short/],
    [sample.replace("v=1", "v=2"), /needs a newer playground/],
    [`#v=1&program=${deflateSync(Buffer.alloc(2 << 20, "a")).toString("base64url")}`, /limit of 1 MiB/],
    ["#v=1&program=%%%", /damaged or cut short/],
  ];
  await user.write("10 REM mine");
  for (const [fragment, message] of refusals) {
    await user.page.evaluate((hash) => (location.hash = hash), fragment);
    await user.notices(message);
  }
  assert.equal(await user.listing(), "10 REM mine");
});

visit("a link for players opens straight into the game, with the rest of its tape", async (user) => {
  const loadCode = [0xef, 0x22, 0x22, 0xaf];
  await user.drop("game.tap", Buffer.from([...program("game", loadCode), ...saved(3, "cell", [4 * 8], 22528, 0)]));
  await eventually(() => user.listing(), /LOAD/);
  await user.write('10 LOAD ""CODE: PAUSE 0');
  await user.click("Share");
  await user.click("Link for players");
  await user.notices(/straight into the running game/);
  const link = await user.page.getByLabel("Link to this program").inputValue();
  await user.page.goto(link.replace("#", "?again#"));
  await user.hasPixel(0, 175, "green");
  assert.ok(await user.editor.isHidden());
  await user.page.keyboard.press("Space");
  await user.reports(/^0 OK, 10:2/);
  await user.click("Listing");
  assert.equal(await user.editor.textContent(), '10 LOAD ""CODE: PAUSE 0');
});

visit("a file that is served beside the page is opened and run", async (user) => {
  await user.page.route("**/opened/my%20game.bas", (route) => route.fulfill({ body: "10 IF 1/2=.5 THEN STOP" }));
  await user.open("#open=my+game.bas&fix=division");
  await user.reports(/^9 STOP/);
  assert.equal(await user.page.getByLabel("Program's name").inputValue(), "my game");
});
