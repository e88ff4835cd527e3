import assert from "node:assert/strict";
import { eventually, visit } from "./visit";

const walker = `# Walking off the right edge is a fault
10 LET x=28
20 PRINT AT 10,x;"o"
30 PAUSE 0: IF INKEY$="p" THEN LET x=x+1
40 GO TO 20
50 PRINT "never"`;

visit("Explore finds a fault, and leads to its line and its replay", async (user) => {
  await user.write(walker);
  await user.click("Explore");
  await user.click("Find faults");
  await user.shows("#explore-status", /^1 fault so far/);
  await user.click("Finish now");
  await user.shows("#findings h3", ["B Integer out of range, 20:1"]);
  await user.shows("#findings", /x = 32.*Never reached: 50/);
  assert.equal(await user.page.getByRole("img", { name: "The screen at B Integer" }).count(), 1);
  await user.page.locator(".finding .line-link").click();
  await user.shows(".cm-activeLine", ['20 PRINT AT 10,x;"o"']);
  assert.match(String((await user.download("the replay")).content), /^fivebyte replay 1/);

  await user.page.getByRole("button", { name: "Watch it happen" }).click();
  await user.reports(/^B Integer out of range, 20:1/);
  await user.click("Debug");
  await user.click("x");
  await user.reports(/^30:3 changes x/);
});

visit("Optimise shows what each pass gains, and leaves the user's program as it was", async (user) => {
  const text = "10 REM A long remark\n20 LET total=0\n30 FOR i=1 TO 10: LET total=total+i: NEXT i\n40 PRINT total";
  await user.write(text);
  await user.click("Optimise");
  await user.click("Make it smaller");
  await user.shows("#optimise-report", /Before +\d+[^]* -\d+ [^]*After/);
  assert.equal(await user.listing(), text);
  await user.click("Open the copy");
  await eventually(async () => (await user.listing()).includes("remark"), false);
  await user.run();
  await user.shows("#screen-text", ["55\n"]);
  await user.page.locator("#programs summary").click();
  await user.page.locator("#programs .stored").last().click();
  await eventually(() => user.listing(), text);
});
