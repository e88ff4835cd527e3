import assert from "node:assert/strict";
import { test } from "node:test";
import * as lsp from "vscode-languageserver-protocol/node";
import { Editor } from "./editor";

async function completions(editor: Editor, text: string): Promise<string[]> {
  const page = await editor.open(text);
  const items = (await page.ask(lsp.CompletionRequest.type, page.at)) as lsp.CompletionItem[];
  return items.map(({ label }) => label);
}

async function hover(editor: Editor, text: string): Promise<string> {
  const page = await editor.open(text);
  const found = await page.ask(lsp.HoverRequest.type, page.at);
  return (found?.contents as lsp.MarkupContent | undefined)?.value ?? "";
}

/** The form in use, with the parameter being typed in square brackets. */
async function signature(editor: Editor, text: string): Promise<string> {
  const page = await editor.open(text);
  const help = await page.ask(lsp.SignatureHelpRequest.type, page.at);
  const form = help?.signatures[help.activeSignature ?? 0];
  if (!form) return "";
  const [from, to] = form.parameters?.[help.activeParameter ?? 0]?.label as [number, number];
  return `${form.label.slice(0, from)}[${form.label.slice(from, to)}]${form.label.slice(to)}`;
}

test("completion offers what fits the place", async (t) => {
  const editor = await Editor.start(t);
  const start = "1 LET Score=0: DIM a$(2): FOR i=1 TO 2: DEF FN f(x)=x\n@top: 2 CLS\n";
  const offers = async (text: string): Promise<string[]> =>
    (await completions(editor, start + text)).filter((label) =>
      ["PRINT", "SIN", "AT", "THEN", "Score", "sc", "a$", "i", "f", "x", "@top", "2"].includes(label),
    );
  assert.deepEqual(await offers("3 pr‸"), ["PRINT"]);
  assert.deepEqual(await offers("3 ‸"), ["PRINT"]);
  assert.deepEqual(await offers("3 IF i THEN ‸"), ["PRINT"]);
  assert.deepEqual(await offers("3 PRINT sc‸"), ["Score", "a$", "i", "SIN", "AT"]);
  assert.deepEqual(await offers("3 IF i>1 th‸"), ["THEN"]);
  assert.deepEqual(await offers("3 NEXT ‸"), ["i"]);
  assert.deepEqual(await offers("3 PRINT FN ‸"), ["f"]);
  assert.deepEqual(await offers("3 GO TO @‸"), ["@top"]);
  assert.deepEqual(await offers("3 GO SUB ‸"), ["2", "@top", "Score", "a$", "i", "SIN"]);
  for (const text of ['3 PRINT "pr‸', "3 REM pr‸", "# pr‸", "3‸"]) assert.deepEqual(await offers(text), []);
});

test("a completion replaces what has been typed of it", async (t) => {
  const page = await (await Editor.start(t)).open("10 CLS: go s‸");
  const items = (await page.ask(lsp.CompletionRequest.type, page.at)) as lsp.CompletionItem[];
  assert.equal(
    page.edited([items.find(({ label }) => label === "GO SUB")?.textEdit as lsp.TextEdit]),
    "10 CLS: GO SUB",
  );
});

test("a completion matches the typing in any case, for editors that filter strictly", async (t) => {
  const page = await (await Editor.start(t)).open("10 gos‸");
  const items = (await page.ask(lsp.CompletionRequest.type, page.at)) as lsp.CompletionItem[];
  assert.deepEqual(
    items.filter((item) => (item.filterText ?? item.label).startsWith("gos")).map(({ label }) => label),
    ["GO SUB"],
  );
});

test("hover tells of keywords, numbers, names and lines", async (t) => {
  const editor = await Editor.start(t);
  assert.match(await hover(editor, "10 be‸ep 1,0"), /BEEP seconds, pitch[^]*middle C/);
  assert.match(await hover(editor, "10 PRINT ‸.5"), /7F 7F FF FF FF.*nearest to .5 is 80 00 00 00 00/);
  assert.match(await hover(editor, "10 a=BIN 1‸01"), /00 00 05 00 00/);
  assert.match(await hover(editor, "10 PRINT ‸0\\{NUMBER 7}"), /00 00 07 00 00/);
  assert.match(await hover(editor, "10 LET n=1\n20 PRINT ‸n"), /Set in line 10. Used in line 20./);
  assert.match(await hover(editor, "10 GO TO ‸15\n20 CLS"), /20 CLS[^]*Line 20: 6 bytes, 3 typed/);
  assert.equal(await hover(editor, '10 PRINT "be‸ep"'), "");
});

test("a program's text stays text in a hover", async (t) => {
  const text = await hover(await Editor.start(t), "10 GO TO ‸20\n20 REM ``` ![x](y)");
  assert.match(text, /^````zxbasic\n20 REM ``` !\[x\]\(y\)\n````\n/);
});

test("signature help follows the argument being typed", async (t) => {
  const editor = await Editor.start(t);
  for (const [text, wanted] of [
    ["BEEP ‸", "BEEP [seconds], pitch"],
    ["BEEP a(1,2),‸", "BEEP seconds, [pitch]"],
    ["PRINT AT 1,‸", "AT row, [column]"],
    ["PRINT AT 1,2;‸", "PRINT [items]"],
    ["PRINT ATTR (1,(‸", "ATTR (row, [column])"],
    ["CIRCLE INK 2;1,‸", "CIRCLE x, [y], radius"],
    ["DRAW 1,2,‸", "DRAW across, up, [angle]"],
    ["FOR i=1 TO 2 STEP ‸", "FOR variable=first TO limit STEP [step]"],
    ['SAVE "a" CODE 0,‸', "SAVE name CODE address, [length]"],
    ["DEF FN f(x,y$)=x: PRINT FN f(1,‸", "FN f(x,[y$])"],
    ["BEEP 1,1: ‸", ""],
  ] as const) {
    assert.equal(await signature(editor, `10 ${text}`), wanted, text);
  }
});

test("hints give a line's bytes and typed length, unless they are turned off", async (t) => {
  for (const lineSizes of [true, false]) {
    const page = await (
      await Editor.start(t, { initializationOptions: { lineSizes } })
    ).open('1 PRINT "£";10\n20 CLS\n');
    const hints = await page.ask(lsp.InlayHintRequest.type, { ...page.at, range: page.whole });
    const wanted = [
      { position: { line: 0, character: 14 }, label: "18 bytes, 8 typed", paddingLeft: true },
      { position: { line: 1, character: 6 }, label: "6 bytes, 3 typed", paddingLeft: true },
    ];
    assert.deepEqual(hints, lineSizes ? wanted : []);
  }
});

test("semantic tokens follow the tokeniser's reading", async (t) => {
  const editor = await Editor.start(t);
  const page = await editor.open('# 😀\n@a: FORi=1TOtotal: PRINT "£\\\n£";FN f(): GO TO @a: REM x\nLET total=0');
  const data = (await page.ask(lsp.SemanticTokensRequest.type, page.at))?.data ?? [];
  const types = editor.server.semanticTokensProvider?.legend.tokenTypes ?? [];
  const tokens: string[] = [];
  for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
    const [down = 0, across = 0, length = 0, type = 0] = data.slice(at, at + 4);
    line += down;
    column = (down > 0 ? 0 : column) + across;
    tokens.push(`${types[type]} ${page.document.getText(lsp.Range.create(line, column, line, column + length))}`);
  }
  assert.equal(
    tokens.join("|"),
    'comment # 😀|label @a|keyword FOR|variable i|number 1|keyword TO|variable total|keyword PRINT|string "£\\|' +
      'string £"|keyword FN|function f|keyword GO TO|label @a|comment REM x|keyword LET|variable total|number 0',
  );
});
