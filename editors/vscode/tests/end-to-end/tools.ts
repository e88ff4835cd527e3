import assert from "node:assert/strict";
import { scenario } from "./scenario";
import { pressButton, seeBorder, seeStage } from "./spectrum";
import { eventually, type Workbench } from "./workbench";

/** The text that a decoration has put before a row. */
function marginOf(editor: Workbench, row: RegExp): Promise<string> {
  return editor.line(row).evaluate((line) =>
    [...line.querySelectorAll("span")]
      .map((span) => getComputedStyle(span, "::before").content.replace("none", ""))
      .join("")
      .replace(/["\s]+/g, " ")
      .trim(),
  );
}

const plot = "# A wave\n@wave: FOR x=0 TO 255\nPLOT x,88+80*SIN (x/20)\nNEXT x\n";
scenario("a profile puts times in the margin", { "plot.bas": plot }, async (editor) => {
  await editor.openListing("plot.bas");
  await editor.command("fivebyte: Profile");
  await editor.pick("At full speed");
  await seeStage(editor, "ended");
  await eventually(async () => assert.match(await marginOf(editor, /PLOT/), /^1\d\.\d s 9\d%$/));
  await editor.screenshot("times in the margin");
  await editor.page.locator(".statusbar-item").getByText("on a 48K").click();
  await (await editor.webview("table")).getByRole("row", { name: /^20 .* 256$/ }).waitFor();
  await editor.goTo(/NEXT/);
  await editor.press("Space");
  await eventually(async () => assert.equal(await marginOf(editor, /PLOT/), ""));
  await editor.press("Control+z");

  // The panel's group of tabs is the one that is left. If it stayed locked, no file would open in it.
  await editor.command("View: Close All Editor Groups");
  await editor.page.locator(".tab").first().waitFor({ state: "hidden" });
  await editor.page.locator(".editor-group-container.locked").waitFor({ state: "hidden" });
});

scenario("a tape's profile is a table", { "plot.bas": plot }, async (editor) => {
  editor.fivebyte("tap", "plot.bas", "-o", "plot.tap");
  await editor.command("Refresh Explorer");
  await editor.openFile("plot.tap");
  await editor.webview("figure");
  await editor.command("fivebyte: Profile");
  await editor.pick("At full speed");
  const page = await editor.webview("th:text('Share')");
  await page.getByRole("heading", { name: "The slowest lines of plot.tap" }).waitFor();
  await page.getByRole("row", { name: /^20 1\d\.\d s 9\d% 256$/ }).waitFor();
});

const bat = `# The bat can leave the screen
10 LET x=15
20 LET x=x+(INKEY$="p")
30 PRINT AT 21,x;"="
40 GO TO 20
50 PRINT "never reached"
`;
scenario("Explore leads to the line and replays the fault", { "bat.bas": bat }, async (editor) => {
  await editor.openListing("bat.bas");
  await editor.page.getByRole("button", { name: "Spectrum Tools" }).click();
  await editor.page.getByRole("menuitem", { name: "Explore" }).click({ delay: 200 });
  const page = await editor.webview("figure");
  await page.getByRole("heading", { name: /, 30:1$/ }).waitFor();
  await page.getByText("Never reached: 50").waitFor();
  await pressButton(page, "Go to the Line");
  await editor.see("[id='status.editor.selection']", "Ln 4");
  await editor.see(".codelens-decoration", "Replay");
  await editor.screenshot("what Explore found");
  await editor.page.locator(".codelens-decoration a").first().click();
  await editor.see(".exception-widget", "30:1");
  await editor.press("Control+Shift+D", "Alt+F11");
  await editor.see(".debug-variables .expression", /^x\W+3\d$/);
});

const wordy = "10 REM A long remark, which takes up room\n20 LET colour=2\n30 BORDER colour\n";
scenario("Optimise shows its work, and writes a new file", { "a.bas": wordy }, async (editor) => {
  await editor.openListing("a.bas");
  await editor.command("fivebyte: Optimise");
  await editor.pick("Smaller");
  const page = await editor.webview("h2");
  await editor.screenshot("what Optimise did");
  await pressButton(page, "Save as a Listing...");
  await editor.saveAs("a-small.bas");
  await eventually(() => assert.match(editor.read("a-small.bas").toString(), /BORDER/));
  assert.doesNotMatch(editor.read("a-small.bas").toString(), /remark/);
  assert.equal(editor.read("a.bas").toString(), wordy);
  await pressButton(page, "Run It");
  await seeBorder(editor, "red");
});

const withSaver = `${wordy}40 GO TO 9999\n9000 SAVE "a"\n`;
scenario("Optimise skips passes and keeps lines, as its report advises", { "a.bas": withSaver }, async (editor) => {
  await editor.openListing("a.bas");
  await editor.command("fivebyte: Optimise");
  await editor.pick("Smaller");
  const page = await editor.webview("h2");
  await page.getByText("name it with --keep").waitFor();
  assert.doesNotMatch(await page.locator(".code").innerText(), /SAVE|remark/);

  await pressButton(page, "Skip Passes (--skip)...");
  await editor.pick("remarks");
  await editor.screenshot("passes to skip");
  await editor.pressOk();
  await page.getByText("A long remark").waitFor();
  await pressButton(page, "Keep Lines (--keep)...");
  await editor.see(".quick-input-title", "Lines to keep");
  await editor.page.locator(".quick-input-box input").fill("9000");
  await editor.press("Enter");
  await page.getByText(/A long remark[^]*9000 SAVE/).waitFor();

  await pressButton(page, "Save as a Tape...");
  await editor.saveAs("a-small.tap");
  await eventually(() => assert.match(editor.fivebyte("list", "a-small.tap"), /A long remark[^]*9000 SAVE/));
});
