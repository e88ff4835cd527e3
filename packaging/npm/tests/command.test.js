// What the script around the engine does: files, streams, signals and the terminal. The conformance suites, which
// `./dev npm-suites` runs, compare the engine itself with the ROM.
import assert from "node:assert/strict";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { test } from "node:test";
import { fileURLToPath, URL } from "node:url";

import { command, folderWith, packageFolder, Running, shell } from "./installed.js";

const forever = '10 PRINT "going"\n20 GO TO 20\n';
const broughtFiles = fileURLToPath(new URL("../../../tests/conformance/files", import.meta.url));

test("the package needs nothing else, and carries its licences", () => {
  const manifest = JSON.parse(fs.readFileSync(path.join(packageFolder, "package.json"), "utf8"));
  assert.deepEqual([manifest.dependencies, manifest.scripts], [undefined, undefined]);
  assert.equal(shell(folderWith(), "fivebyte --version"), `fivebyte ${manifest.version}\n`);
  const licences = fs.readFileSync(path.join(packageFolder, "command", "LICENCES.txt"), "utf8");
  for (const name of ["GNU GENERAL PUBLIC LICENSE", "OpenSE", "libarchive", "musl"])
    assert.match(licences, RegExp(name));
});

test("a run has its answers, its report and its status", () => {
  const folder = folderWith({ "a.bas": '10 INPUT n: PRINT "£";1/n\n20 GO TO 10\n' });
  assert.equal(shell(folder, "printf '4\\n0\\n' | fivebyte run a.bas"), "£0.25\n£\n6 Number too big, 10:2\nexit 1");
  assert.equal(shell(folder, "fivebyte run b.bas"), "b.bas: error: cannot read: No such file or directory\nexit 2");
});

test("tapes pass through pipes and files whole, whatever their names", () => {
  const folder = folderWith({ "é dir/ü.bas": '#include "part.bas"\n', "é dir/part.bas": "10 PRINT 13+10+26\n" });
  assert.equal(shell(folder, "fivebyte tap 'é dir/ü.bas' -o - | fivebyte tap - -o ß.tap && ls -A"), "ß.tap\né dir\n");
  assert.equal(shell(folder, "fivebyte run <(cat ß.tap)"), "49\n0 OK, 10:1\n");
  assert.match(shell(folder, "fivebyte tap ß.tap -o ./ß.tap"), /this is an input too.*\nexit 2$/);
});

test("archives are opened", () => {
  const folder = folderWith({ "é.bas": "10 PRINT 7\n" });
  assert.equal(shell(folder, "gzip -k é.bas && fivebyte run é.bas.gz"), "7\n0 OK, 10:1\n");
  assert.equal(shell(folder, "tar cJf a.tar.xz é.bas && fivebyte run --member é.bas a.tar.xz"), "7\n0 OK, 10:1\n");
  assert.match(shell(broughtFiles, "fivebyte list z64.zip"), /^ *10 PRINT/);
});

test("an archive too large to be read whole is read in place", () => {
  const script = "head -c 17M /dev/zero >big && tar cf a.tar big a.bas && fivebyte run --member a.bas a.tar";
  assert.equal(shell(folderWith({ "a.bas": "10 PRINT 7\n" }), script), "7\n0 OK, 10:1\n");
});

test("a closed pipe ends the command quietly, and a stalled one does not outlast --timeout", () => {
  const folder = folderWith({ "a.bas": "10 PRINT 1: GO TO 10\n" });
  assert.equal(shell(folder, 'fivebyte run a.bas | head -1; echo "${PIPESTATUS[0]}"'), "1\n141\n");
  const stalled = "mkfifo pipe && exec 3<>pipe && fivebyte run --timeout 0.5";
  assert.match(shell(folder, `${stalled} a.bas >pipe`), /The time ran out.*\nexit 1$/);
  assert.match(shell(folderWith(), `${stalled} pipe`), /ran out before the program was read\nexit 1$/);
});

test("Ctrl-C is BREAK", async (t) => {
  const run = new Running(t, folderWith({ "a.bas": forever }), [command, "run", "a.bas"]);
  await run.expect(/going/);
  run.process.kill("SIGINT");
  await run.expect(/L BREAK into program, 20:1/);
  assert.equal(await run.ending, 1);
});

test("explore and optimise need no threads", () => {
  const folder = folderWith({ "a.bas": '10 REM a game\n20 IF INKEY$="x" THEN PRINT 1/0\n30 GO TO 20\n' });
  assert.match(shell(folder, "fivebyte explore a.bas --statements 100000"), /6 Number too big, 20:2[^]*exit 1$/);
  const optimise = "fivebyte optimise b.bas --for size -o b.tap >/dev/null && fivebyte list b.tap";
  assert.doesNotMatch(shell(folderWith({ "b.bas": '10 REM a note\n20 PRINT "x"\n' }), optimise), /REM|error|exit|^$/);
});

test("the language server tells of a fault", async (t) => {
  const server = new Running(t, folderWith(), [command, "lsp", "--stdio"]);
  const send = (method, params, id) => server.send({ jsonrpc: "2.0", method, params, id });
  send("initialize", { capabilities: {} }, 1);
  send("textDocument/didOpen", { textDocument: { uri: "file:///a.bas", version: 1, text: "10 PRNT 1\n" } });
  await server.expect(/"code":"unknown-command"/);
  send("shutdown", undefined, 2);
  send("exit");
  assert.equal(await server.ending, 0);
});

test("the debug adapter pauses a program that is running", async (t) => {
  const folder = folderWith({ "a.bas": forever });
  const adapter = new Running(t, folder, [command, "dap"]);
  const ask = (name, values) => adapter.send({ type: "request", seq: 1, command: name, arguments: values });
  ask("initialize", { adapterID: "fivebyte" });
  ask("launch", { program: path.join(folder, "a.bas"), speed: "full" });
  ask("configurationDone", {});
  await adapter.expect(/going/);
  ask("pause", { threadId: 1 });
  await adapter.expect(/"reason":"pause"/);
  ask("disconnect", {});
  assert.equal(await adapter.ending, 0);
});

/** util-linux's `script` gives it a terminal. Afterwards the terminal's settings are shown. */
const inTerminal = (words) => [
  "script",
  "-qec",
  `trap : INT; stty rows 50 cols 140; '${command}' ${words}; stty -a`,
  "/dev/null",
];

test("the prompt edits lines in a terminal, and gives it back", async (t) => {
  const prompt = new Running(t, folderWith(), inTerminal(""));
  await prompt.expect(/> /);
  prompt.type("PRINT 6*8\x7f7\r");
  await prompt.expect(/42[^]*> /);
  prompt.type('PRINT "a";"b": FOR i=0 TO 1 STEP 0: NEXT i\r');
  await prompt.expect(/ab/);
  prompt.type("\x03");
  await prompt.expect(/BREAK[^]*> /);
  prompt.type("\x04");
  await prompt.expect(/ icanon /);
});

test("with no desktop, play takes the terminal until F10", async (t) => {
  const folder = folderWith({ "a.bas": forever });
  const play = new Running(t, folder, inTerminal("play a.bas"));
  await play.expect(/\[\?1049h[^]*a\.bas/);
  play.type("\x1b[21~"); // F10
  await play.expect(/\[\?1049l[^]* icanon /);
});

test("with a browser, play serves the playground and the program, and nothing else", async (t) => {
  const folder = folderWith({ "a b.bas": forever });
  const play = new Running(t, folder, [command, "play", "a b.bas", "--fix", "division"], { BROWSER: "none" });
  const [, port] = await play.expect(/http:\/\/127\.0\.0\.1:(\d+)\/#open=a%20b\.bas&fix=division\n/);
  const get = (address, headers) =>
    new Promise((resolve) =>
      http.get({ host: "127.0.0.1", port, path: address, headers }, async (reply) =>
        resolve(`${reply.statusCode} ${(await reply.toArray()).join("")}`),
      ),
    );
  assert.match(await get("/"), /^200 <!doctype html>/i);
  assert.equal(await get("/opened/a%20b.bas"), `200 ${forever}`);
  assert.equal(await get("/../package.json"), "404 ");
  assert.equal(await get("/", { host: "other.example" }), "404 ");
  play.process.kill("SIGINT");
  assert.equal(await play.ending, 0);
});
