// The language server behind the editor, and find and replace.
import assert from "node:assert/strict";
import { eventually, visit } from "./visit";

visit("words are completed, but never by Enter alone", async (user) => {
  const { keyboard } = user.page;
  await user.write("10 LET total=1: ");
  await keyboard.type("got");
  await user.shows(".cm-completionLabel", ["GO TO"]);
  await user.page.getByRole("option").click();
  await keyboard.type(" to");
  await user.shows(".cm-completionLabel", ["total"]);
  await keyboard.press("Enter");
  await eventually(() => user.listing(), "10 LET total=1: GO TO to\n");
});

visit("hover help explains a word, and quotes the program as text", async (user) => {
  const remark = '``` <img src="x" onerror="throw 1"> [a](https://example.com/) www.example.com';
  await user.write(`10 BEEP 1,0\n20 REM ${remark}\n30 GO TO 20`);
  await user.page.keyboard.press("ArrowLeft");
  await user.page.keyboard.press("F1");
  await user.shows(".cm-lsp-hover-tooltip", /20 REM ``` <img src="x"/);
  assert.equal(await user.page.locator(".cm-tooltip :is(a, img)").count(), 0);
  await user.page.keyboard.press("Escape");
  await user.page.locator(".basic-command").first().hover();
  await user.shows(".cm-lsp-hover-tooltip", /BEEP seconds, pitch.*Plays a note/s);
});

visit("Go to line takes BASIC's numbers, and a line or a name can be renamed", async (user) => {
  const { keyboard } = user.page;
  await user.write("1 LET a=1: LET b=a\n200 GO TO 300\n300 PRINT a");
  await keyboard.press("Control+g");
  await user.answer("Line number", "250");
  await user.shows(".cm-activeLine", ["300 PRINT a"]);
  await keyboard.press("F2");
  await user.answer("New name", "400");
  await eventually(() => user.listing(), "1 LET a=1: LET b=a\n200 GO TO 400\n400 PRINT a");
  await keyboard.press("End");
  await keyboard.press("F2");
  await user.answer("New name", "b");
  await user.notices(/in use already/);
  await user.useTool("Rename");
  await user.answer("New name", "score");
  await eventually(() => user.listing(), "1 LET score=1: LET b=score\n200 GO TO 400\n400 PRINT score");
});

visit("renumbering warns of computed jumps, and is undone in one step", async (user) => {
  const text = "1 GO TO 3\n3 GO SUB RND";
  await user.write(text);
  await user.useTool("Renumber");
  await user.page.getByRole("button", { name: /Renumber the program.*line 3 will need checking/ }).click();
  await eventually(() => user.listing(), "10 GO TO 20\n20 GO SUB RND");
  await user.page.keyboard.press("ControlOrMeta+z");
  await eventually(() => user.listing(), text);
});

visit("a quick fix is had from the keyboard, or from the list of problems", async (user) => {
  await user.write("10 a=1\n20 pirnt a");
  await user.page.keyboard.press("ControlOrMeta+.");
  await user.page.locator(".question button:focus").press("Enter");
  await eventually(() => user.listing(), "10 a=1\n20 PRINT a");
  await user.click("1 error");
  await user.page.locator(".cm-panel-lint .cm-diagnosticAction").click();
  await eventually(() => user.listing(), "10 LET a=1\n20 PRINT a");
  await user.shows("#problems", ["No problems"]);
});

visit("find and replace takes a backslash as it is typed", async (user) => {
  await user.write('10 PRINT "\\n"\n20 PRINT "\\n"');
  await user.page.keyboard.press("ControlOrMeta+f");
  await user.page.keyboard.type("\\n");
  await user.page.getByRole("textbox", { name: "Replace" }).pressSequentially("\\t");
  await user.click("Replace all");
  await eventually(() => user.listing(), '10 PRINT "\\t"\n20 PRINT "\\t"');
});

/** Runs in the browser. */
function failNextWorkerSpokenTo(): void {
  const original = Object.getOwnPropertyDescriptor(Worker.prototype, "postMessage") ?? {};
  Worker.prototype.postMessage = function (this: Worker) {
    Object.defineProperty(Worker.prototype, "postMessage", original);
    queueMicrotask(() => this.dispatchEvent(new ErrorEvent("error", { message: "a test" })));
  };
}

visit("the editor goes on with a new language server if the engine's worker fails", async (user) => {
  await user.write("10 CLS");
  await user.shows(".basic-command", ["CLS"]);
  await user.page.evaluate(failNextWorkerSpokenTo);
  await user.write("10 PAUSE 1");
  await user.shows(".basic-command", ["PAUSE"]);
  await user.shows("#size", ["13 bytes"]); // nothing else is about to be asked
  await user.page.evaluate(failNextWorkerSpokenTo);
  await user.editor.press("Control+Space");
  await user.page.waitForFunction(() => Worker.prototype.postMessage.toString().includes("[native code]"));
  await user.write("10 STOP");
  await user.shows(".basic-command", ["STOP"]);
});
