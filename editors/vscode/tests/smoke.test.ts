// The .vsix, unpacked outside the checkout and tried without an editor. It takes seconds; end-to-end/ has the rest.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { type IRawGrammar, Registry } from "vscode-textmate";
import { Engine } from "../src/engine";
import { readsAsSpectrumBasic } from "../src/language/recognition";

const scratch = mkdtempSync(join(tmpdir(), "fivebyte vsix "));
after(() => rmSync(scratch, { recursive: true }));
execFileSync("unzip", ["-q", process.env.VSIX ?? "", "-d", scratch]);
const folder = join(scratch, "extension");
const engine = new Engine(folder);
const read = (name: string): string => readFileSync(join(folder, name), "utf8");

interface Manifest {
  version: string;
  main: string;
  icon: string;
  contributes: {
    commands: { command: string }[];
    languages: { configuration: string; extensions?: string[] }[];
    configuration: { properties: Record<string, { type?: string; scope?: string }> };
  };
}
const manifest = JSON.parse(read("package.json")) as Manifest;

/** Sends messages to `lsp` or `dap`, and gives the first one from it that has this text. */
async function converse(server: string, messages: object[], awaited: string): Promise<string> {
  const child = engine.start([server]);
  try {
    const writer = new StreamMessageWriter(child.stdin);
    for (const message of messages) await writer.write({ jsonrpc: "2.0", ...message });
    return await new Promise((resolve, reject) => {
      new StreamMessageReader(child.stdout).listen((message) => {
        if (JSON.stringify(message).includes(awaited)) resolve(JSON.stringify(message));
      });
      once(child, "close", { signal: AbortSignal.timeout(60_000) }).then(reject, reject);
    });
  } finally {
    child.kill();
  }
}

test("it has the files that it names, and its licences", () => {
  const [language] = manifest.contributes.languages;
  const views = ["panel.js", "panel.css", "page.js", "page.css"].map((name) => `webview/${name}`);
  for (const name of [manifest.main, manifest.icon, language?.configuration ?? "?", ...views])
    assert.ok(existsSync(join(folder, name)), name);
  assert.match(read("LICENSE.txt"), /GNU GENERAL PUBLIC LICENSE[^]*== vscode-languageclient\n\nCopyright/);
  assert.match(read("engine/LICENCES.txt"), /OpenSE/);
});

test("its version is the engine's", async () => {
  assert.equal((await engine.run(["--version"])).stdout.trim(), `fivebyte ${manifest.version}`);
});

test("a workspace cannot set a path, and .bas is not claimed", () => {
  const { configuration, languages } = manifest.contributes;
  const free = Object.values(configuration.properties).filter(({ type }) => type === "string" || type === "array");
  assert.deepEqual(new Set(free.map(({ scope }) => scope)), new Set(["machine"]));
  assert.equal(languages[0]?.extensions, undefined);
});

test("activating it registers every command that it declares", () => {
  // In this stand-in for the editor, anything may be read, called or extended.
  const script = `
    const registered = [];
    const known = { textDocuments: [], registerCommand: (name) => registered.push(name) };
    const anything = new Proxy(class {}, {
      get: (target, key) => known[key] ?? Reflect.get(target, key) ?? anything,
      apply: () => anything,
      construct: () => anything,
      set: () => true,
    });
    const Module = require("node:module"), load = Module._load;
    const vscode = Object.fromEntries(${JSON.stringify(editorNames())}.map((name) => [name, anything]));
    Module._load = (name, ...rest) => (name === "vscode" ? vscode : load(name, ...rest));
    require(process.argv[1]).activate({ extensionPath: "", subscriptions: [] });
    console.log(registered.join(" "));`;
  const registered = execFileSync(process.execPath, ["-e", script, folder], { encoding: "utf8" }).trim().split(" ");
  const missing = manifest.contributes.commands.filter(({ command }) => !registered.includes(command));
  assert.deepEqual(missing, []);
});

/** What the oldest editor that is supported exports. */
function editorNames(): string[] {
  const types = readFileSync("node_modules/@types/vscode/index.d.ts", "utf8");
  return [...types.matchAll(/^\s+export (?:class|enum|namespace) (\w+)/gm)].map(([, name]) => name ?? "");
}

test("the language server finds a mistake", async () => {
  const textDocument = { uri: "untitled:a", languageId: "spectrum-basic", version: 1, text: '10 pirnt "x"\n' };
  const messages = [
    { id: 1, method: "initialize", params: { capabilities: {} } },
    { method: "textDocument/didOpen", params: { textDocument } },
  ];
  assert.match(await converse("lsp", messages, "publishDiagnostics"), /did you mean PRINT/);
});

test("the debug adapter runs a listing and sends its screen", async () => {
  const program = join(scratch, "größe.bas");
  writeFileSync(program, "10 BORDER 3\n");
  const requests = { initialize: {}, launch: { program, screen: "editor" }, configurationDone: {} };
  const messages = Object.entries(requests).map(([command, args], seq) => ({ seq, command, arguments: args }));
  assert.match(await converse("dap", messages, '"border":3'), /fivebyte\/screen/);
});

test("the grammar colours each of the engine's keywords as one word", async () => {
  const firstToken = 0xa5;
  const lines = Array.from({ length: 0x100 - firstToken }, (_, index) => {
    const token = (firstToken + index).toString(16);
    // BIN is listed as a keyword only if it has its hidden number.
    return token === "c4" ? "196 BIN 1" : `#bytes 00${token}0200${token}0d`;
  });
  const { stdout } = await engine.run(["list", "--exact", "-"], { input: ["#fivebyte exact 1", ...lines].join("\n") });
  const keywords = [...stdout.matchAll(/^\d+ ([A-Z].*?)[ 1]*$/gm)].map(([, keyword]) => keyword ?? "");
  assert.equal(keywords.length, lines.length - ["<=", ">=", "<>"].length);

  await loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm"));
  const grammar = await new Registry({
    onigLib: Promise.resolve({ createOnigScanner, createOnigString }),
    loadGrammar: () => Promise.resolve(JSON.parse(read("grammar.json")) as IRawGrammar),
  }).loadGrammar("source.spectrum-basic");
  const keywordsIn = (line: string): string[] =>
    (grammar?.tokenizeLine(line, null).tokens ?? [])
      .filter(({ scopes }) => /^(keyword|support)/.test(scopes.at(-1) ?? ""))
      .map(({ startIndex, endIndex }) => line.slice(startIndex, endIndex));
  for (const keyword of keywords) assert.deepEqual(keywordsIn(`10 ${keyword} 1`), [keyword]);
  assert.deepEqual(keywordsIn('10 let total=1: goto20: print "TO": rem STOP'), ["let", "goto", "print", "rem"]);
});

const listings: [name: string, isOurs: boolean, text: string][] = [
  ["a game", true, readFileSync("../../examples/game.bas", "utf8")],
  ["a listing with a slip", true, '10 PRINT AT 1,1;"a"\n20 PIRNT 2\n'],
  ["a part of a listing with labels", true, "@beep: BEEP 1,1: GO TO @elsewhere\n"],
  ["Microsoft BASIC", false, '10 A=1\n20 PRINT "A IS";A\n30 END\n'],
  ["Visual Basic", false, 'Attribute VB_Name = "Sums"\nSub Main()\n10 On Error Resume Next\nEnd Sub\n'],
  ["QBasic that a Spectrum would take", false, 'CLS\nPRINT "Hello"\n'],
];
for (const [name, isOurs, text] of listings)
  test(`${name} is ${isOurs ? "recognised" : "left alone"}`, async () => {
    assert.equal(await readsAsSpectrumBasic(engine, text), isOurs);
  });
