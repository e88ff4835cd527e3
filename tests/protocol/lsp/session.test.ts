import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import * as lsp from "vscode-languageserver-protocol/node";
import { start } from "../program";
import { Editor } from "./editor";

function framed(body: string | Buffer): Buffer {
  return Buffer.concat([Buffer.from(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n`), Buffer.from(body)]);
}

test("shutdown and exit end the server with status 0, and exit alone with 1", async (t) => {
  for (const shutsDown of [true, false]) {
    const editor = await Editor.start(t);
    const ended = once(editor.child, "exit");
    if (shutsDown) assert.equal(await editor.connection.sendRequest(lsp.ShutdownRequest.type), null);
    await editor.connection.sendNotification(lsp.ExitNotification.type);
    assert.deepEqual(await ended, [shutsDown ? 0 : 1, null]);
  }
});

test("each malformed message gets an error, and the server lives on", async (t) => {
  const child = start(t, "lsp");
  const deep = "[".repeat(20000) + "]".repeat(20000);
  const exchanges: [Buffer, string][] = [
    [framed('{"id":1,"method":"textDocument/hover"}'), "1 -32002"],
    [framed('{"id":2,"method":"initialize"}'), "2 ok"],
    [framed("{not json"), "null -32700"],
    [framed(Buffer.from([0xff, 0xfe, 0])), "null -32700"],
    [framed(""), "null -32700"],
    [framed("[1,2]"), "null -32600"],
    [framed(`{"id":${deep},"method":"shutdown"}`), "null -32600"],
    [framed('{"id":3,"method":4}'), "3 -32600"],
    [framed('{"id":"four","method":"nothing"}'), "four -32601"],
    [framed(`{"id":5,"method":"textDocument/hover","params":${deep}}`), "5 -32602"],
    [Buffer.from("Content-Length: many\r\n\r\n{}"), "null -32700"],
    [Buffer.from("Content-Length: 99999999999\r\n\r\n"), "null -32700"],
    [Buffer.from('Content-Length: 3\r\n\r\n{"id":0}'), "null -32700"],
    [framed('{"id":6,"method":"shutdown"}'), "6 ok"],
    [framed('{"id":7,"method":"textDocument/hover"}'), "7 -32600"],
  ];
  child.stdin.end(Buffer.concat(exchanges.map(([bytes]) => bytes)));
  const bodies = Buffer.concat(await child.stdout.toArray())
    .toString()
    .split(/Content-Length: \d+\r\n\r\n/);
  const answers = bodies.slice(1).map((body) => JSON.parse(body) as lsp.ResponseMessage);
  assert.deepEqual(
    answers.map(({ id, error }) => `${id} ${error?.code ?? "ok"}`),
    exchanges.map(([, answer]) => answer),
  );
});

test("a bad parameter is named, and a place past the end is the end", async (t) => {
  const page = await (await Editor.start(t)).open("10 CLS");
  await assert.rejects(page.ask("textDocument/hover", { ...page.at, position: { line: -1 } }), {
    code: -32602,
    message: /"line"/,
  });
  assert.equal(await page.ask(lsp.HoverRequest.type, { ...page.at, position: { line: 2 ** 40, character: 9 } }), null);
});
