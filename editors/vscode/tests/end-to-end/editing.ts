import assert from "node:assert/strict";
import { scenario } from "./scenario";
import { seeBorder } from "./spectrum";
import { eventually, type Workbench } from "./workbench";

async function seeSaved(editor: Workbench, name: string, text: string): Promise<void> {
  await eventually(async () => {
    await editor.press("Control+s");
    assert.equal(editor.read(name).toString(), text);
  });
}

scenario(
  "a listing is coloured, checked and mended",
  { "a.bas": "10 FORi=1TO3\n20 pirnt i\n30 NEXT i\n" },
  async (editor) => {
    await editor.openListing("a.bas");
    await editor.page.locator(".squiggly-error").waitFor();
    // Only the language server can tell this keyword from the name after it.
    await editor.line(/FOR/).getByText("FOR", { exact: true }).waitFor();
    await editor.see(".view-line", /\d+\sbytes/);
    await editor.line(/pirnt/).getByText("pirnt").click();
    await editor.page.locator("[class*=lightbulb]").first().waitFor();
    await editor.press("Control+.");
    await editor.see(".action-widget", "PRINT");
    await editor.press("Enter");
    await editor.line(/20\sPRINT/).waitFor();
    await editor.command("Format Document");
    await seeSaved(editor, "a.bas", "10 FOR i=1 TO 3\n20 PRINT i\n30 NEXT i\n");
  },
);

scenario("typing is helped", { "a.bas": "1 LET n=1\n2 GO TO 1\n" }, async (editor) => {
  await editor.openListing("a.bas");
  await editor.see(".view-line", /\d+\sbytes/);
  await editor.command("fivebyte: Renumber");
  await editor.goTo(/10\sLET/);
  await editor.press("Enter");
  await editor.line(/^15\s/).waitFor();
  await editor.page.keyboard.type("bor", { delay: 50 });
  await editor.see(".suggest-widget", "BORDER");
  await editor.press("Tab");
  await editor.page.keyboard.type(" n", { delay: 50 });
  await editor.see(".parameter-hints-widget", "BORDER colour");
  await editor.press("Escape", "Escape", "F2");
  await editor.page.locator("input.rename-input").fill("shade");
  await editor.press("Enter");
  await seeSaved(editor, "a.bas", "10 LET shade=1\n15 BORDER shade\n20 GO TO 10\n");
  await editor
    .line(/BORDER/)
    .getByText("BORDER")
    .hover();
  await editor.see(".monaco-hover", "Sets the colour around the screen");
});

const mixed = {
  "ms.bas": '10 A=1\n20 PRINT "A IS";A\n30 END\n',
  "ours.bas": "10 BORDER 1\n",
  "theirs.bas": "10 CLS\n",
  "new.bas": "",
  ".vscode/settings.json": JSON.stringify({ "files.associations": { "theirs.bas": "plaintext" } }),
};
scenario("other BASICs are left alone unless the user says", mixed, async (editor) => {
  for (const name of ["ms.bas", "theirs.bas"]) await editor.openFile(name);
  await editor.openListing("ours.bas");
  await editor.openFile("theirs.bas");
  await editor.seeLanguage("Plain Text");
  await editor.openFile("ms.bas");
  await editor.seeLanguage("Visual Basic");
  await editor.see("[id='status.problems']", /^\s*0\s+0\s*$/);
  await editor.command("fivebyte: Treat This File as Spectrum BASIC");
  await editor.page.locator(".squiggly-error").first().waitFor();
  await editor.command("View: Close All Editors");
  await editor.openListing("ms.bas");

  await editor.openFile("new.bas");
  await editor.seeLanguage("Visual Basic");
  await editor.page.keyboard.type("10 CLS");
  await editor.seeLanguage("Spectrum BASIC");
});

scenario("a new user's first program runs", { "notes.txt": "" }, async (editor) => {
  await editor.command("fivebyte: New Spectrum BASIC Program");
  await editor.saveAs("program.bas");
  await editor.seeLanguage("Spectrum BASIC");
  await editor.press("F5");
  await seeBorder(editor, "blue");
});
