import assert from "node:assert/strict";
import { eventually, type Visit, visit } from "./visit";

const calls = `# Rows are not line numbers
10 LET t=0: DIM a(3)
20 FOR i=1 TO 3: GO SUB 100: NEXT i
30 STOP
100 LET t=t+i: LET a(i)=t
110 PRINT AT i,i; PAPER 2;" ": RETURN`;

function standsAt(user: Visit, statement: string): Promise<void> {
  return eventually(async () => (await user.page.locator(".next-statement").allTextContents()).join(""), statement);
}

function has(user: Visit, variable: string): Promise<void> {
  return eventually(() => user.page.locator("#variables li").getByText(variable, { exact: true }).count(), 1);
}

async function enter(user: Visit, command: string): Promise<void> {
  await user.answer("Direct command", command);
}

visit("a breakpoint in the margin stops the run, which can be stepped either way", async (user) => {
  await user.write(calls);
  await user.page.locator(".breakpoints .cm-gutterElement").nth(4).click();
  await user.run();
  await user.reports(/^Breakpoint 100:1/);
  await standsAt(user, "LET t=t+i");
  const steps = [
    ["Step", "LET a(i)=t", "t = 1"],
    ["Out", "NEXT i", "i = 1"],
    ["Continue", "LET t=t+i", "i = 2"],
    ["Back", "GO SUB 100", "t = 1"],
    ["Back over", "NEXT i", "i = 1"],
    ["Run back", "LET t=t+i", "t = 0"],
  ] as const;
  for (const [button, statement, variable] of steps) {
    await user.click(button);
    await standsAt(user, statement);
    await has(user, variable);
  }
  await user.shows("#variables", /Called from 20:/);
  await user.page.locator(".breakpoint").click();
  await user.click("Continue");
  await user.reports(/^9 STOP statement, 30:1/);
  await user.page.locator("#variables summary").click();
  await has(user, "a(3) = 6");
});

visit("a breakpoint stays with its line, and the keys alone can debug", async (user) => {
  const { keyboard } = user.page;
  await user.write("10 LET a=1\n20 LET a=2\n30 LET a=3");
  await keyboard.press("F9");
  await keyboard.press("ControlOrMeta+Home");
  await keyboard.insertText("5 REM\n");
  await keyboard.press("Control+Enter");
  await standsAt(user, "LET a=3");
  await keyboard.press("Alt+F11");
  await standsAt(user, "LET a=2");
  await keyboard.press("F10");
  await standsAt(user, "LET a=3");
  await keyboard.press("F11");
  await user.reports(/^0 OK, 30:1/);
  await keyboard.press("F11");
  await user.page.getByRole("slider").press("Home");
  await standsAt(user, "REM");
});

visit("a direct command mends a fault, and the run goes on", async (user) => {
  await user.run("10 LET d=0\n20 PRINT 6/d");
  await user.reports(/^6 Number too big/);
  await user.click("Debug");
  await enter(user, "d+1");
  await enter(user, "let d=");
  await user.shows("#answers .fault", /./);
  await user.shows("#answers .answer", ["1"]);
  await enter(user, "let d=2");
  await has(user, "d = 2");
  await user.click("Continue");
  await user.shows("#screen-text", ["3\n"]);
});

visit("the timeline takes the screen back and forth", async (user) => {
  await user.run("10 BORDER 1: PAUSE 100: BORDER 2: PAUSE 100: BORDER 4: PAUSE 100", "Full");
  await user.reports(/^0 OK/);
  await user.click("Debug");
  const { x, y, width, height } = (await user.page.getByRole("slider").boundingBox()) ?? assert.fail();
  const dragTo = (part: number): Promise<void> => user.page.mouse.move(x + part * width, y + height / 2, { steps: 5 });
  await dragTo(0.99);
  await user.page.mouse.down();
  await dragTo(0.5);
  await user.hasPixel(-1, 0, "red");
  await dragTo(0.2);
  await user.hasPixel(-1, 0, "blue");
  await dragTo(1.05);
  await user.hasPixel(-1, 0, "green");
  await user.reports(/^0 OK, 10:6/);
  await user.shows("#time", /^(6\.\d\ss) of \1$/);
});

visit("a cell of the screen and a variable lead to the statement that last changed them", async (user) => {
  await user.run(calls, "Full");
  await user.reports(/^9 STOP/);
  await user.click("Debug");
  const screen = user.page.locator("#screen");
  const { width } = (await screen.boundingBox()) ?? assert.fail();
  const middleOf = (cell: number): number => ((4.5 + cell) * width) / 40;
  await screen.click({ position: { x: middleOf(3), y: middleOf(3) } });
  await user.reports(/^110:1 changes AT 3,3/);
  await has(user, "i = 3");
  for (const key of ["ArrowUp", "ArrowLeft", "Enter"]) await screen.press(key);
  await user.reports(/^110:1 changes AT 2,2/);
  await has(user, "i = 2");
  await user.click("t");
  await standsAt(user, "LET t=t+i");
  await has(user, "t = 1");
});

visit("an edit can be taken into a run, which keeps its variables", async (user) => {
  await user.run("10 LET a=5: STOP\n20 PRINT a");
  await user.reports(/^9 STOP/);
  await user.editor.press("ControlOrMeta+End");
  await user.page.keyboard.insertText("*2");
  await user.click("Continue");
  await user.click("Continue with the edit");
  await user.shows("#screen-text", ["10\n"]);
});
