import assert from "node:assert/strict";
import { eventually, Visit, visit } from "./visit";

async function choose(user: Visit, menu: string, entry: string | RegExp): Promise<void> {
  await user.page.locator(`#${menu} summary`).click();
  await user.page.locator(`#${menu}`).getByRole("button", { name: entry }).first().click();
}

function storedTexts({ page }: Visit): Promise<string[]> {
  return page.evaluate(() =>
    Object.entries<string>(localStorage)
      .filter(([key]) => key.startsWith("fivebyte.program.2."))
      .map(([, value]) => (JSON.parse(value) as { text: string }).text)
      .sort(),
  );
}

visit("examples, runs and reloads never drop a program", async (user) => {
  await user.write("10 REM mine");
  await choose(user, "examples", "Snake");
  await choose(user, "examples", "The division bug");
  await user.run();
  await user.page.reload();
  await eventually(() => user.listing(), "10 REM mine");
  await choose(user, "examples", "Snake");
  await choose(user, "programs", /^test/);
  await eventually(() => user.listing(), "10 REM mine");
  assert.deepEqual(await storedTexts(user), ["10 REM mine"]);
});

visit("programs are made, renamed and deleted, and a deletion can be undone", async (user) => {
  await user.write("10 REM first");
  await choose(user, "programs", "New");
  await user.page.keyboard.type("10 REM second");
  await choose(user, "programs", "Rename");
  await user.page.keyboard.type("other");
  await choose(user, "programs", /^test/);
  await choose(user, "programs", /^other/);
  await eventually(() => user.listing(), "10 REM second");
  await choose(user, "programs", "Delete");
  await eventually(() => user.listing(), "10 REM first");
  assert.deepEqual(await storedTexts(user), ["10 REM first"]);
  await user.click("Undo");
  assert.deepEqual(await storedTexts(user), ["10 REM first", "10 REM second"]);
});

visit("two tabs do not overwrite each other", async (user) => {
  await user.write("10 REM both");
  const other = new Visit(await user.page.context().newPage());
  await other.open();
  await eventually(() => other.listing(), "10 REM both");
  await user.write("10 REM left");
  await other.write("10 REM right");
  await other.notices(/^Another tab/);
  await user.write("10 REM left again");
  assert.deepEqual(await storedTexts(user), ["10 REM left again", "10 REM right"]);
  await other.page.reload();
  await eventually(() => other.listing(), "10 REM right");
});

visit("a version 1 draft is carried over with its settings and tape", async (user) => {
  await user.editor.waitFor();
  // As version 1 of the page stored it. The tape is one block of CODE that holds 42.
  await user.page.evaluate(() => {
    const draft =
      '{"name":"old","text":"10 LOAD \\"\\"CODE: PRINT PEEK 4e4;1/2-.5","fixes":["division"],"speed":"full"}';
    localStorage.setItem("fivebyte.draft.1", draft);
    localStorage.setItem("fivebyte.tape.1", "EwAAA2MgICAgICAgICABAECcAIAdAwD_KtU");
  });
  await user.page.reload();
  await eventually(() => user.listing(), /^10 LOAD/);
  await user.page.reload();
  await user.run();
  await user.shows("#screen-text", /420\n$/);
  assert.equal(await user.page.getByLabel("Program's name").inputValue(), "old");
  assert.ok(await user.page.getByRole("radio", { name: "Full" }).isChecked());
});

visit("full storage is told of, and the program stays in the list", async (user) => {
  await user.editor.waitFor();
  await user.page.evaluate(() => {
    for (let size = 1 << 22, count = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler${count++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  const text = `10 REM ${"long ".repeat(20)}`;
  await user.write(text);
  await user.notices(/storage is full/);
  await choose(user, "examples", "Snake");
  await choose(user, "programs", /^test/);
  await eventually(() => user.listing(), text);
});

visit("Undo goes back no further than the program as it was opened", async (user) => {
  await user.write("10 REM mine");
  await user.page.reload();
  await eventually(() => user.listing(), "10 REM mine");
  await user.editor.press("ControlOrMeta+z");
  assert.equal(await user.listing(), "10 REM mine");
  assert.deepEqual(await storedTexts(user), ["10 REM mine"]);
});

visit(
  "a first game takes neither the name nor the speed of the opening picture",
  async (user) => {
    await user.reports(/^0 OK/);
    await user.write("10 PRINT 1");
    assert.equal(await user.page.getByLabel("Program's name").inputValue(), "program");
    assert.ok(await user.page.getByRole("radio", { name: "Real" }).isChecked());
  },
  { isFirstVisit: true },
);
