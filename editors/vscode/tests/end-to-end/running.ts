import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { scenario } from "./scenario";
import { panelOf, pressButton, seeBorder, seeStage } from "./spectrum";
import { eventually } from "./workbench";

const keyed = '10 BORDER 1\n20 IF INKEY$="" THEN GO TO 20\n30 BORDER VAL INKEY$: BEEP .2,0: GO TO 20\n';
scenario("F5 runs a listing, with keys and sound", { "keys.bas": keyed }, async (editor) => {
  await editor.openListing("keys.bas");
  await editor.press("F5");
  await seeBorder(editor, "blue");
  const panel = await panelOf(editor);
  await panel.evaluate(`{
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (when) {
      const isLoud = this.buffer.getChannelData(0).some((sample) => Math.abs(sample) > 0.01);
      if (isLoud && this.context.state === "running") document.body.dataset.heard = "yes";
      start.call(this, when);
    };
  }`);
  // The panel has the keyboard without a click.
  await editor.page.keyboard.down("2");
  await seeBorder(editor, "red");
  await editor.page.keyboard.up("2");
  await panel.locator("body[data-heard]").waitFor();
  await pressButton(panel, "Keys");
  await panel.getByRole("button", { name: "4", exact: true }).click({ delay: 1000 });
  await seeBorder(editor, "green");
  await editor.press("Escape");
  await seeStage(editor, "paused");
  await editor.see(".exception-widget", "BREAK");
});

const parts = { "main.bas": '10 GO SUB 100\n#include "part.bas"\n', "part.bas": "100 BORDER 1\n" };
scenario("saving runs it again", parts, async (editor) => {
  const retype = async (ending: string): Promise<void> => {
    await editor.goTo(/100\sBORDER/);
    await editor.press("Backspace");
    await editor.page.keyboard.insertText(ending);
    await editor.press("Control+s");
  };
  await editor.openListing("main.bas");
  await editor.press("F5");
  await seeBorder(editor, "blue");
  await seeStage(editor, "ended");
  await editor.openListing("part.bas");
  await retype("2: PAUSE 0");
  await seeBorder(editor, "red");
  await seeStage(editor, "running");
  await retype("1: BORDER 4: PAUSE 0");
  await seeBorder(editor, "green");

  await retype('"<b>x</b>"');
  const panel = await panelOf(editor);
  await panel.getByText(/^part.bas:1:\d+: error: expected a number[^]*<b>x<\/b>/).waitFor();
  assert.equal(await editor.page.locator(".monaco-dialog-box").count(), 0);
  await editor.screenshot("a mistake while running");
  await editor.command("View: Close Editors in Other Groups");
  await editor.page.locator(".debug-toolbar").waitFor({ state: "hidden" });
});

scenario("a listing that cannot run is told of in the panel", { "a.bas": "10 BORDER 2\n20 CLS 1" }, async (editor) => {
  await editor.openListing("a.bas");
  await editor.press("F5");
  await (await panelOf(editor)).getByText(/^a.bas:2:8: error/).waitFor();
  await seeStage(editor, "ended");
  await editor.screenshot("a mistake at the start");
  await editor.goTo(/20\sCLS/);
  await editor.press("Backspace", "Control+s");
  await seeBorder(editor, "red");
});

const configured = {
  "a.bas": '10 BORDER 6: SAVE "s" CODE 0,3\n',
  ".vscode/settings.json": JSON.stringify({ "fivebyte.rom": "/no/such/rom", "fivebyte.speed": "full" }),
  ".vscode/launch.json": JSON.stringify({
    configurations: [{ type: "fivebyte", request: "launch", name: "Mine", program: "a.bas", screen: "window" }],
  }),
};
scenario("launch.json is followed, a workspace's ROM is not, and SAVE is kept", configured, async (editor) => {
  await editor.openListing("a.bas");
  await editor.press("F5");
  await seeBorder(editor, "yellow");
  const panel = await panelOf(editor);
  await panel.getByRole("button", { name: "Full Speed", pressed: true }).waitFor();
  await eventually(async () => {
    await panel.locator("canvas").press("Enter");
    assert.ok(await panel.locator("body[data-stage=ended]").count());
  });
  await pressButton(panel, "Keep What It Saved...");
  await editor.saveAs("a-saved.tap");
  const [header, data] = [2 + 19, 2 + 5];
  await eventually(() => assert.equal(editor.read("a-saved.tap").length, header + data));
});

// Its screenshot is docs/vscode.png.
scenario("a game under the debugger", { "snake.bas": readFileSync("../../examples/game.bas") }, async (editor) => {
  await editor.openListing("snake.bas");
  await editor.line(/REM\sSnake/).click();
  await editor.press("Control+g");
  await editor.page.keyboard.type("36\n");
  await editor.press("F9", "F5");
  await editor.see(".stack-frame", "520:1");
  await editor.see(".debug-variables", /size/);
  await seeBorder(editor, "blue");
});

const two = { "ask.bas": '10 INPUT "Name? ";n$\n20 BORDER LEN n$\n', "wait.bas": "10 BORDER 6: PAUSE 0\n" };
scenario("a new run ends the last, INPUT is typed, and F5 works in the panel", two, async (editor) => {
  await editor.openListing("wait.bas");
  await editor.press("F5");
  await seeBorder(editor, "yellow");
  await editor.openListing("ask.bas");
  await editor.command("fivebyte: Run");
  for (const [name, colour] of Object.entries({ Ann: "magenta", Bo: "red" })) {
    if (name !== "Ann") await editor.press("F5");
    await seeBorder(editor, "white");
    await editor.page.keyboard.type(`${name}\n`, { delay: 100 });
    await seeBorder(editor, colour);
    await editor.page.locator(".debug-toolbar").waitFor({ state: "hidden" });
  }
});
