import assert from "node:assert/strict";
import { deflateSync } from "node:zlib";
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
