import { visit } from "./visit";

visit("the calculator shows bytes, bits and steps, and obeys each fix", async (user) => {
  const expression = user.page.getByLabel("Expression", { exact: true });
  await user.page.getByRole("tab", { name: "Calculator" }).click();
  await expression.fill("1 / 10");
  await user.shows(".hex", ["7D", "4C", "CC", "CC", "CC"]);
  await user.shows(".bits", ["01111101", "01001100", "11001100", "11001100", "11001100"]);
  await user.shows(".bit.differs", ["0"]);
  await user.shows("#operations", /COUNT-ONE 31FAh.*34th bit/s);
  await user.page.getByRole("switch", { name: "division" }).check();
  await user.shows(".hex", ["7D", "4C", "CC", "CC", "CD"]);

  await user.click("INT -65536");
  await user.shows(".printed dd", ["-1"]);
  await user.page.getByRole("switch", { name: "minus-65536" }).check();
  await user.shows(".printed dd", ["-65536"]);
  await user.shows("#result .form", /-0\.80000000h × 2\^17/);

  await user.click("SIN 1");
  await user.page.getByRole("switch", { name: "Every step" }).check();
  await user.page.locator(".steps summary").first().click();
  await user.shows(".steps .steps", /get-argt|operand/);

  await expression.fill("1/0");
  await user.shows(".printed dd", /^6/);
  await expression.fill("2+*3");
  await user.shows("#complaint", /^Column 3: /);
});
