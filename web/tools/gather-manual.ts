// Writes the Markdown in docs/ to standard output, as the JSON that the Help tab fetches. It is started in web/.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Sources } from "../src/help/sources";

const docs = join("..", "docs");
/** These are about fivebyte itself, its other packages or machine code, and not BASIC. The site has to stay small. */
const leftOut = [
  "architecture",
  "c-api",
  "entry-points",
  "fidelity",
  "how-the-rom-computes",
  "installing",
  "library",
  "npm",
  "speed",
  "vscode",
];
/** A Spectrum's screen fits. A larger picture is left out, to keep the site small. */
const largestPicture = 6000;

const paths = readdirSync(docs, { recursive: true, encoding: "utf8" }).sort();
const pages = paths.filter((path) => path.endsWith(".md") && !leftOut.includes(path.slice(0, -".md".length)));
const pictures = paths.filter((path) => path.endsWith(".png") && statSync(join(docs, path)).size <= largestPicture);

const sources: Sources = {
  pages: Object.fromEntries(pages.map((path) => [path, readFileSync(join(docs, path), "utf8")])),
  pictures: Object.fromEntries(pictures.map((path) => [path, readFileSync(join(docs, path), "base64")])),
};
process.stdout.write(JSON.stringify(sources));
