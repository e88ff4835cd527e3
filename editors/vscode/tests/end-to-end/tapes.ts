import assert from "node:assert/strict";
import { scenario } from "./scenario";
import { pressButton, seeBorder } from "./spectrum";
import { eventually } from "./workbench";

const markup = "<img src=x onerror=alert(1)>";
const shipped = {
  "game.bas": `#program <b>hi</b>\n#screen "title.scr"\n10 BORDER 3: PRINT "${markup}"\n20 PAUSE 0\n`,
  "title.scr": Uint8Array.from({ length: 6912 }, (_, index) => (index < 6144 ? 0xaa : index % 56)),
};
scenario("a tape is built, opened and debugged", shipped, async (editor) => {
  await editor.openListing("game.bas");
  await editor.command("fivebyte: Build Tape");
  await editor.see(".notification-toast", "Built game.tap");
  await editor.page.locator(".notification-toast").getByRole("button", { name: "Open" }).click();
  const page = await editor.webview("table");
  await page.getByRole("cell", { name: 'Header: code "title" at 16384' }).waitFor();
  await page.getByRole("heading", { name: 'Program "<b>hi</b>": 2 lines' }).waitFor();
  await page.getByText(`10 BORDER 3: PRINT "${markup}"`).waitFor();
  await page.getByText("Loading screen").waitFor();
  assert.equal(await page.locator("b, img[src=x]").count(), 0);
  await editor.screenshot("a tape");

  await page.getByRole("button", { name: "Debug" }).last().click();
  await editor.see(".tab.active", "listed from");
  await editor.press("Control+Shift+D");
  await editor.see(".stack-frame", "10:1 BORDER 3");
  await editor.press("F10");
  await seeBorder(editor, "magenta");
});

const circle = "10 BORDER 5: CIRCLE 128,88,80\n";
scenario("a .tzx and a .wav are built", { "a.bas": circle }, async (editor) => {
  await editor.openListing("a.bas");
  for (const [name, signature] of Object.entries({ "a.wav": "RIFF", "a.tzx": "ZXTape!" })) {
    await editor.command("fivebyte: Build Tape As");
    await editor.saveAs("a.tap", name);
    await editor.see(".notification-toast", `Built ${name}`);
    assert.equal(editor.read(name).toString("latin1", 0, signature.length), signature);
    assert.equal(editor.fivebyte("list", name).trim(), circle.trim());
  }
  await editor.page.locator(".notification-toast").getByRole("button", { name: "Open" }).click();
  await (await editor.webview("table")).getByRole("heading", { name: 'Program "a": 1 line' }).waitFor();
});

const others = {
  "a.bas": circle,
  "a.tap": "An older tape, which is not to be lost",
  "sprite.z80": "  ld a,1\n  ret\n",
  "broken.tzx": "ZXTape!\x1a\x01\x14\x10\x00",
};
scenario("snapshots open, and other files come to no harm", others, async (editor) => {
  await editor.openFile("sprite.z80");
  await editor.line(/ld\sa,1/).waitFor();
  await editor.openFile("broken.tzx");
  await (await editor.webview(".warning")).getByText(/^broken.tzx: /).waitFor();

  await editor.openListing("a.bas");
  await editor.command("fivebyte: Build Tape");
  await editor.saveAs("a.tap");
  await editor.see(".quick-input-widget", "already exists");
  await editor.press("Escape", "Escape");
  assert.equal(editor.read("a.tap").toString(), others["a.tap"]);

  editor.fivebyte("run", "a.bas", "--snapshot", "taken.z80");
  await editor.command("Refresh Explorer");
  await editor.openFile("taken.z80");
  const page = await editor.webview("figure");
  await editor.screenshot("a snapshot");
  await pressButton(page, "Save as a Listing...");
  await editor.saveAs("taken.bas");
  await eventually(() => assert.match(editor.read("taken.bas").toString(), /^10 BORDER 5: CIRCLE 128,88,80$/m));
});
