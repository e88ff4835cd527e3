// Lays out the extension in a folder, all but the engine. `job` runs this from editors/vscode.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { makeGrammar } from "./grammar";

const root = resolve("../..");
const out = resolve(process.argv[2] ?? "");

/** The lists of packages are for building, and what is needed of them is in the bundle. */
function writeManifest(): void {
  const manifest = JSON.parse(readFileSync("package.json", "utf8")) as Record<string, unknown>;
  for (const key of ["scripts", "prettier", "dependencies", "devDependencies", "private"]) delete manifest[key];
  writeFileSync(join(out, "package.json"), JSON.stringify({ ...manifest, files: ["**"] }, undefined, 2));
}

function bundle(): void {
  const common = { bundle: true, minify: true, target: "es2022", logLevel: "warning" } as const;
  buildSync({ ...common, entryPoints: ["src/extension.ts"], platform: "node", external: ["vscode"], outdir: out });
  buildSync({ ...common, entryPoints: ["webview/panel.ts", "webview/page.ts"], outdir: join(out, "webview") });
}

writeManifest();
bundle();
writeFileSync(join(out, "grammar.json"), JSON.stringify(makeGrammar(root)));
for (const name of ["README.md", "icon.png", "language-configuration.json"]) copyFileSync(name, join(out, name));
