import assert from "node:assert/strict";
import { eventually, type Visit, visit } from "./visit";

async function tabTo({ page }: Visit, selector: string, key: "Tab" | "Shift+Tab" = "Tab"): Promise<void> {
  for (let presses = 0; (await page.locator(`${selector}:focus`).count()) === 0; presses++) {
    assert.ok(presses < 30, `${key} does not reach ${selector}`);
    await page.keyboard.press(key);
  }
}

visit("the keyboard alone is enough", async (user) => {
  const { keyboard } = user.page;
  await user.editor.waitFor();
  await tabTo(user, "#examples summary");
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await keyboard.press(key);
  await eventually(() => user.listing(), /^10 REM Snake/);
  await tabTo(user, ".cm-content", "Shift+Tab");
  await keyboard.press("ControlOrMeta+a");
  await keyboard.type("10 PAUSE 0");
  await keyboard.press("Control+Enter");
  await user.page.waitForSelector("#screen:focus");
  await keyboard.press("Space");
  await user.reports(/^0 OK, 10:1/);
  await tabTo(user, "#program-tab", "Shift+Tab");
  await keyboard.press("ArrowRight");
  await tabTo(user, "#expression");
  await keyboard.type("258");
  await user.shows(".hex", ["00", "00", "02", "01", "00"]);
});

visit(
  "on a phone everything fits, and the keys on the page can be tapped",
  async (user) => {
    const overflow = (): Promise<number> =>
      user.page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
    await user.run('10 INPUT LINE a$: IF a$="aB+" THEN STOP');
    const space = await user.page.getByRole("button", { name: "SPACE" }).boundingBox();
    assert.ok(space && space.y + space.height <= 740, "Run brings the keys into view");
    for (const name of ["A", "CAPS", "B", "SYM", "K", "X", "CAPS", "0", "ENTER"]) {
      await user.tap(user.page.getByRole("button", { name, exact: true }));
    }
    await user.reports(/^9 STOP/);
    assert.equal(await overflow(), 0);
    await user.tap(user.page.getByRole("tab", { name: "Calculator" }));
    await user.click("SIN 1");
    await user.shows(".printed dd", ["0.84147098"]);
    assert.equal(await overflow(), 0);
  },
  { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true },
);

visit(
  "on a small laptop, the debugger fits without scrolling",
  async (user) => {
    await user.run("10 PRINT 1");
    await user.reports(/^0 OK/);
    await user.click("Debug");
    assert.equal(await user.page.evaluate(() => document.documentElement.scrollHeight), 768);
  },
  { viewport: { width: 1366, height: 768 } },
);

visit("a click on Sound leaves the keyboard with the game", async (user) => {
  await user.run("10 PAUSE 0: GO TO 10");
  await user.page.getByRole("switch", { name: "Sound" }).click();
  await user.page.waitForSelector("#screen:focus");
  await user.page.keyboard.press("Escape");
  await user.reports(/^L BREAK/);
});

visit(
  "on a phone that is on its side, the screen and the keys are both in view",
  async (user) => {
    await user.run("10 PAUSE 0");
    for (const part of ["#screen", "#keypad"]) {
      const box = await user.page.locator(part).boundingBox();
      assert.ok(box && box.y >= 0 && box.y + box.height <= 360 && box.x + box.width <= 740, JSON.stringify(box));
    }
  },
  { viewport: { width: 740, height: 360 }, hasTouch: true, isMobile: true },
);
