import { scenario } from "./scenario";
import { panelOf, pressButton, seeBorder, seeStage } from "./spectrum";
import type { Workbench } from "./workbench";

const sums = `10 LET n=2: BORDER 1
20 GO SUB 100
30 PRINT AT 10,15;"x"
40 BORDER 4
50 PRINT 1/n
60 BORDER 6: STOP
100 BORDER 2: LET n=0
110 RETURN
`;

const seeStatement = (editor: Workbench, text: string): Promise<void> => editor.see(".stack-frame", text);
const seeVariable = (editor: Workbench, text: RegExp): Promise<void> =>
  editor.see(".debug-variables .expression", text);

scenario("the debugger goes forwards and backwards", { "sums.bas": sums }, async (editor) => {
  await editor.openListing("sums.bas");
  await editor.goTo(/20\sGO/);
  await editor.press("F9", "F5");
  await seeStatement(editor, "20:1 GO SUB 100");
  await seeVariable(editor, /^n\W+2$/);
  await seeBorder(editor, "blue");
  await editor.press("F10");
  await seeStatement(editor, "30:1");
  await seeBorder(editor, "red");
  await editor.press("Alt+F11");
  await seeStatement(editor, "110:1 RETURN");
  await editor.press("F11");
  await seeStatement(editor, "30:1");
  await editor.press("Alt+F10");
  await seeStatement(editor, "20:1");
  await seeBorder(editor, "blue");

  await editor.press("F5");
  await editor.see(".exception-widget", "6 Number too big");
  await editor
    .line(/PRINT\s1/)
    .getByText("n", { exact: true })
    .hover();
  await editor.see(".debug-hover-widget", "0");
  await editor.screenshot("a report");
  await editor.command("fivebyte: Go Back to Last Change");
  await editor.page.locator(".quick-input-box input").fill("n");
  await editor.press("Enter");
  await seeStatement(editor, "100:2 LET n=0");
  await seeVariable(editor, /^n\W+2$/);
});

scenario("the panel goes back in time, and edits are applied", { "sums.bas": sums }, async (editor) => {
  await editor.openListing("sums.bas");
  await editor.press("F5");
  await seeStage(editor, "paused");
  await editor.press("Control+Shift+D");
  await seeStatement(editor, "50:1");
  const panel = await panelOf(editor);
  const box = await panel.locator("canvas").boundingBox();
  const [width = 0, height = 0] = [box?.width, box?.height];
  // The middle of row 10, column 15, on a picture of 320 by 256 with a border of 32.
  await panel.locator("canvas").dblclick({ position: { x: (width * 156) / 320, y: (height * 116) / 256 } });
  await seeStatement(editor, "30:1 PRINT");
  await panel.locator(".timeline").fill("2");
  await seeStatement(editor, "20:1");
  await seeBorder(editor, "blue");

  await editor.goTo(/100\sBORDER/);
  await editor.press("Backspace", "5", "Escape");
  await editor.command("fivebyte: Apply Edits Without Restarting");
  await editor.page.locator(".tab.dirty").waitFor({ state: "detached" });
  await seeStatement(editor, "20:1");
  await pressButton(panel, "Continue");
  await seeStage(editor, "ended");
  await seeBorder(editor, "yellow");
});

const replays = {
  "share.bas": "10 INPUT n\n20 BORDER 3\n30 PRINT 12/n\n",
  "zero.replay": "fivebyte replay 1\nanswer 0\n",
  "bad.replay": "fivebyte replay 1\ndance\n",
};
scenario("a replay is debugged, and a bad one is told of", replays, async (editor) => {
  await editor.openListing("share.bas");
  await editor.command("fivebyte: Debug a Replay");
  await editor.pick("bad.replay");
  await (await panelOf(editor)).getByText(/^bad.replay:2: error/).waitFor();
  await seeStage(editor, "ended");

  await editor.command("fivebyte: Debug a Replay");
  await editor.pick("zero.replay");
  await editor.see(".exception-widget", "6 Number too big");
  await seeBorder(editor, "magenta");
  await editor.press("Control+Shift+D");
  await seeVariable(editor, /^n\W+0$/);
  await editor.press("Alt+F11");
  await editor.see(".pane-header", "Paused on step");
  await editor.press("Alt+F11");
  await seeStatement(editor, "20:1");
  await seeBorder(editor, "white");
});
