import assert from "node:assert/strict";
import { test } from "node:test";
import * as lsp from "vscode-languageserver-protocol/node";
import { Editor } from "./editor";

const game = `10 REM *** Bats ***
20 REM by me
30 DIM b(3): DEF FN d(x)=x*2
40 FOR i=1 TO 3
50 GO SUB 100
60 NEXT i
70 STOP
@draw:
100 REM Draw one
110 IF i=2 THEN RETURN
120 RETURN
130 DATA 1
140 DATA 2
`;

test("definition leads to where a thing is made", async (t) => {
  const editor = await Editor.start(t);
  for (const [text, wanted] of [
    ["10 GO TO ‸25\n30 CLS", "2:30"],
    ['10 GO SUB VAL "@‸a"\n@a: CLS', "2:@a"],
    ['10 LET a$="": PRINT a$‸\n20 DIM a$(2)', "2:a$"],
    ["10 PRINT FN ‸f(1)\n20 DEF FN f(x)=x", "2:f"],
    ["10 LET x=1\n20 DEF FN f(x)=‸x", "2:x"],
    ["10 FOR i=1 TO 2: NEXT i\n20 FOR i=1 TO 2\n30 NEXT ‸i", "2:i"],
    ["10 PRINT ): PRINT ‸n\n20 CLS 1: LET n=1", "2:n"],
    ["10 PRINT ‸n\n#var n: Num = 1", "2:n"],
  ] as const) {
    const page = await editor.open(text);
    const found = (await page.ask(lsp.DefinitionRequest.type, page.at)) as lsp.Location[];
    assert.deepEqual(
      found.map(({ range }) => page.show(range)),
      [wanted],
      text,
    );
  }
});

test("references are to the one thing, and not to others of its name", async (t) => {
  const page = await (
    await Editor.start(t)
  ).open('10 LET a=1\n20 PRINT a$;a(1);"a";‸A\n30 DEF FN a(a)=a: PRINT VAL "a"');
  const references = async (includeDeclaration: boolean): Promise<string[] | undefined> =>
    (await page.ask(lsp.ReferencesRequest.type, { ...page.at, context: { includeDeclaration } }))?.map(({ range }) =>
      page.show(range),
    );
  assert.deepEqual(await references(true), ["1:a", "2:A", "3:a"]);
  assert.deepEqual(await references(false), ["2:A", "3:a"]);
  const highlights = await page.ask(lsp.DocumentHighlightRequest.type, page.at);
  assert.deepEqual(
    highlights?.map(({ kind }) => kind),
    [3, 2, 2],
  );
});

test("the outline has sections, subroutines, labels and names", async (t) => {
  const page = await (await Editor.start(t)).open(game);
  const symbols = (await page.ask(lsp.DocumentSymbolRequest.type, page.at)) as lsp.DocumentSymbol[];
  assert.deepEqual(
    symbols.map(({ name, detail, range }) => `${name}, ${detail}, to ${range.end.line + 1}`),
    [
      "Bats, line 10, to 1",
      "b(), line 30, to 3",
      "FN d, line 30, to 3",
      "i, line 40, to 4",
      "@draw, line 100, to 8",
      "GO SUB 100, Draw one, to 11",
    ],
  );
});

test("a plainer client gets flat symbols and plain text", async (t) => {
  const page = await (await Editor.start(t, { capabilities: {} })).open("10 LET ‸a=1");
  const symbols = (await page.ask(lsp.DocumentSymbolRequest.type, page.at)) as lsp.SymbolInformation[];
  assert.deepEqual(
    symbols.map(({ location }) => page.show(location.range)),
    ["1:a"],
  );
  const hover = await page.ask(lsp.HoverRequest.type, page.at);
  assert.deepEqual(hover?.contents, { kind: "plaintext", value: "a\n\nA numeric variable. Set in line 10." });
});

test("comments, loops, subroutines and DATA fold", async (t) => {
  const page = await (await Editor.start(t)).open(game);
  const folds = await page.ask(lsp.FoldingRangeRequest.type, page.at);
  assert.deepEqual(
    folds?.map(({ startLine, endLine }) => `${startLine + 1}-${endLine + 1}`),
    ["1-2", "4-6", "9-11", "12-13"],
  );
});
