import assert from "node:assert/strict";
import { test } from "node:test";
import * as lsp from "vscode-languageserver-protocol/node";
import { Editor } from "./editor";

const options = { tabSize: 2, insertSpaces: true };

async function renamed(editor: Editor, text: string, newName: string): Promise<string> {
  const page = await editor.open(text);
  assert(await page.ask(lsp.PrepareRenameRequest.type, page.at));
  return page.edited(await page.ask(lsp.RenameRequest.type, { ...page.at, newName }));
}

test("renaming changes each kind of thing everywhere, past errors too", async (t) => {
  const editor = await Editor.start(t);
  for (const [text, name, wanted] of [
    ['10 LET ‸s=1: PRINT S;s$;"s";VAL "s+1"', "score", '10 LET score=1: PRINT score;s$;"s";VAL "score+1"'],
    ['#var a$: Str = ""\n10 PRINT ‸a$;a$(1)', "n", '#var n$: Str = ""\n10 PRINT n$;n$(1)'],
    ["10 DEF FN f(x)=x: PRINT FN ‸f(f)", "g", "10 DEF FN g(x)=x: PRINT FN g(f)"],
    ["10 DEF FN f(‸x)=x: PRINT x", "y", "10 DEF FN f(y)=y: PRINT x"],
    ["#autostart @a\n@‸a: GO TO @a", "top", "#autostart @top\n@top: GO TO @top"],
    ["10 GO TO 20\n‸20 RESTORE 20\n30 CLS", "25", "10 GO TO 25\n25 RESTORE 25\n30 CLS"],
    ["10 LET ‸n=1\n20 n=n+1: PRINT n", "lives", "10 LET lives=1\n20 lives=lives+1: PRINT lives"],
    ["10 a=1: GO TO ‸20\n20 CLS", "15", "10 a=1: GO TO 15\n15 CLS"],
  ] as const) {
    assert.equal(await renamed(editor, text, name), wanted);
  }
});

test("a name that would change the program is refused, with the cause", async (t) => {
  const editor = await Editor.start(t);
  for (const [text, name, message] of [
    ["10 LET ‸a=1: LET b=2", "B", /in use already/],
    ["10 DEF FN f(‸x)=x+y", "y", /in use already/],
    ["10 FOR ‸i=1 TO 2", "index", /one letter/],
    ["10 PRINT ‸a$", "name$", /one letter/],
    ["10 LET ‸a=1", "2a", /a letter/],
    ["10 LET ‸a=1: PRINT PI", "PI", /keyword/],
    ["‸10 CLS\n20 CLS", "30", /cannot be 30/],
    ["‸10 CLS", "ten", /1 to 9999/],
  ] as const) {
    await assert.rejects(renamed(editor, text, name), { message }, text);
  }
});

test("renumbering is an action, for the program or a selection", async (t) => {
  const page = await (await Editor.start(t)).open("1 GO TO 3\n2 a=1: GO SUB 4\n3 RUN 2\n4 CLS\n99 CLS");
  const [all, part] = await page.actions(lsp.Range.create(2, 0, 4, 0), ["refactor"]);
  assert.match(all?.title ?? "", /line 2 will need checking/);
  assert.equal(page.edited(all?.edit), "10 GO TO 30\n20 a=1: GO SUB 40\n30 RUN 20\n40 CLS\n50 CLS");
  assert.equal(page.edited(part?.edit), "1 GO TO 3\n2 a=1: GO SUB 13\n3 RUN 2\n13 CLS\n99 CLS");
});

test("formatting spells and spaces as LIST does, and leaves the rest", async (t) => {
  const page = await (
    await Editor.start(t)
  ).open(
    '# note\n10fori=1to 9:print  at 1 , i ; "a  b";chr$65:goto10\n20   if i <> 1and i then\\\n  rem  x  y\n30 print )\n',
  );
  assert.equal(
    page.edited(await page.ask(lsp.DocumentFormattingRequest.type, { ...page.at, options })),
    '# note\n10 FOR i=1 TO 9: PRINT AT 1,i;"a  b";CHR$ 65: GO TO 10\n20   IF i<>1 AND i THEN\\\n  REM  x  y\n30 print )\n',
  );
  const range = lsp.Range.create(2, 0, 2, 5);
  assert.match(
    page.edited(await page.ask(lsp.DocumentRangeFormattingRequest.type, { ...page.at, options, range })),
    /10fori[^]*20 {3}IF/,
  );
});

test("Enter begins the next line with its number", async (t) => {
  const editor = await Editor.start(t);
  for (const [text, wanted] of [
    ["10 CLS\n‸", "10 CLS\n20 "],
    ["10 CLS\r\n‸\r\n20 CLS", "10 CLS\r\n15 \r\n20 CLS"],
    ["1 CLS\n2 CLS\n‸", "1 CLS\n2 CLS\n3 "],
    ["  90 CLS\n  ‸", "  90 CLS\n 100 "],
    ["10 CLS:\n‸STOP", "10 CLS:\n20 STOP"],
    ["10 CLS\n20 \n‸", "10 CLS\n\n"],
    ["10 CLS\n10\n‸", "10 CLS\n10\n"],
    ["10 CLS\n‸\n11 CLS", "10 CLS\n\n11 CLS"],
    ["10 CLS: \\\n‸", "10 CLS: \\\n"],
    ["@a: CLS\n‸", "@a: CLS\n"],
  ] as const) {
    const page = await editor.open(text);
    assert.equal(
      page.edited(await page.ask(lsp.DocumentOnTypeFormattingRequest.type, { ...page.at, options, ch: "\n" })),
      wanted,
    );
  }
});

test("for Neovim the number takes the place of the line break, which moves its cursor", async (t) => {
  const page = await (await Editor.start(t, { clientInfo: { name: "Neovim" } })).open("10 CLS\n‸");
  const edits = await page.ask(lsp.DocumentOnTypeFormattingRequest.type, { ...page.at, options, ch: "\n" });
  assert.deepEqual(edits?.at(-1), { range: lsp.Range.create(0, 6, 1, 0), newText: "20 " });
  assert.equal(page.edited(edits), "10 CLS\n20 ");
});
