// The built page on the plainest of hosts, in a real browser.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, extname, join, resolve } from "node:path";
import { type Browser, chromium, firefox } from "playwright-core";

/** The tests are started in web/. */
export const root = resolve("..");
export const siteFolder = join(root, "build-web", "site");

/** The site has the engine only packed. Tests that start a worker of their own fetch it by this name. */
export const engineFile = "engine.wasm";

const mediaTypes: Partial<Record<string, string>> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** `variable` names it if it is not on PATH. */
function findProgram(names: string[], variable: string): string {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const found = process.env[variable] ?? names.flatMap((name) => folders.map((at) => join(at, name))).find(existsSync);
  if (found === undefined) throw new Error(`${names[0]} is not on PATH; set ${variable} to the program's path`);
  return found;
}

export const isFirefox = process.env.FIVEBYTE_BROWSER === "firefox";
export const firefoxDownloads = resolve("node_modules", ".cache", "downloads");

/** The channel "moz-firefox" is Mozilla's own Firefox, driven by WebDriver BiDi, and not Playwright's patched one. */
function launchBrowser(): Promise<Browser> {
  if (isFirefox) {
    return firefox.launch({
      channel: "moz-firefox",
      downloadsPath: firefoxDownloads,
      // The panel would take the focus from the page.
      firefoxUserPrefs: { "browser.download.alwaysOpenPanel": false },
      executablePath: findProgram(["firefox-esr", "firefox"], "FIREFOX"),
    });
  }
  const executablePath = findProgram(["chromium", "chromium-browser", "google-chrome"], "CHROMIUM");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

export interface Site {
  url: string;
  browser: Browser;
  close: () => Promise<void>;
}

export async function openSite(): Promise<Site> {
  const folder = "/some/folder/";
  const server = createServer(({ url = "" }, response) => {
    const name = url.slice(folder.length).replace(/\?.*/, "") || "index.html";
    const file = join(siteFolder, name === engineFile ? ".." : ".", name);
    if (!url.startsWith(folder) || !existsSync(file)) return void response.writeHead(404).end();
    response.writeHead(200, { "Content-Type": mediaTypes[extname(file)] ?? "application/octet-stream" });
    response.end(readFileSync(file));
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening).unref());
  const browser = await launchBrowser();
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${folder}`,
    browser,
    close: () => browser.close().finally(() => server.close()),
  };
}
