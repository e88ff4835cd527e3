import assert from "node:assert/strict";
import { eventually, visit } from "./visit";

visit("the listing is coloured as the tokeniser reads it", async (user) => {
  await user.write('# 😀\n10 LET total=1.5e3: PRINT "£ TO";a1\n20 FORi=1TOtotal: REM PRINT');
  await user.shows(".basic-command", ["LET", "PRINT", "FOR"]);
  await user.shows(".basic-keyword", ["TO"]);
  await user.shows(".basic-number", ["1.5e3", "1"]);
  await user.shows(".basic-string", ['"£ TO"']);
  await user.shows(".basic-comment", ["# 😀", "REM PRINT"]);
  await user.shows(".basic-line", ["10", "20"]);
});

visit("errors and warnings are underlined, and an error keeps the program from running", async (user) => {
  await user.write('# 😀\n10 PRINT "£";nothing\n20 LET a=)');
  await user.shows(".cm-lintRange-error", [")"]);
  await user.click("Run");
  await user.notices(/^Line 20 has an error: /);
  await user.reports(/^Ready/);
  await user.page.keyboard.press("Delete");
  await user.page.keyboard.type("1");
  await user.shows(".cm-lintRange-warning", ["nothing"]);
  await user.notices(/^$/);
  await user.click("1 warning");
  await user.shows(".cm-panel-lint li", /nothing/);

  await user.write(`10 PRINT ${"(".repeat(20_000)}1`);
  await user.shows("#problems", ["1 error"]);
});

visit("the draft and its settings survive a reload", async (user) => {
  const text = "10 IF 1/2=.5 THEN STOP";
  await user.run(text, "Full");
  await user.reports(/^0 OK/);
  await user.page.getByRole("switch", { name: "division" }).check();
  await user.page.reload();
  await eventually(() => user.listing(), text);
  assert.ok(await user.page.getByRole("radio", { name: "Full" }).isChecked());
  await user.run();
  await user.reports(/^9 STOP/);
});

visit("Continue after an edit asks which text is meant", async (user) => {
  await user.run("10 STOP\n20 PRINT 1");
  await user.reports(/^9 STOP/);
  await user.write("20 PRINT 2");
  await user.click("Continue");
  await user.notices(/edited the listing/);
  await user.reports(/^9 STOP/);
  await user.click("Run the new text");
  await user.shows("#screen-text", ["2\n"]);
});

visit("a program's text is never markup", async (user) => {
  const markup = '<img src="x" onerror="throw 1">';
  await user.drop(`${markup}.bas`, `10 REM ${markup}\n20 ${markup}\n${markup}`);
  await user.click("Run");
  await user.notices(/has an error/);
  await user.page.locator("#problems").click();
  await user.drop(`${markup}.zip`, "");
  await user.notices(new RegExp(markup));
  assert.ok((await user.listing()).includes(markup));
  assert.equal(await user.page.locator("[onerror]").count(), 0);
});
