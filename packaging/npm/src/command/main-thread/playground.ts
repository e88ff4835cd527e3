// Serving the playground to this computer alone, with one program opened in it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";

import { isWindows } from "../messages";

export interface Opened {
  name: string;
  content: Uint8Array;
  /** More of the address's fragment, such as "&speed=full". */
  settings: string;
}

/** A browser keeps the playground's saved programs by its port, so the same one is used whenever it is free. */
const usualPort = 48048;

const mediaTypes: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

export function canBeShown(site: string): boolean {
  const isSet = (name: string): boolean => Boolean(process.env[name]);
  const hasDesktop =
    isWindows || process.platform === "darwin"
      ? !isSet("SSH_CONNECTION")
      : isSet("DISPLAY") || isSet("WAYLAND_DISPLAY");
  return (hasDesktop || isSet("BROWSER")) && fs.existsSync(site);
}

/** Only these are ever served, so no address can lead anywhere else. */
function filesByAddress(site: string): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  for (const name of fs.readdirSync(site, { recursive: true, encoding: "utf8" })) {
    const file = path.join(site, name);
    if (fs.statSync(file).isFile()) files.set(`/${name.replaceAll(path.sep, "/")}`, fs.readFileSync(file));
  }
  return files;
}

function serve(files: Map<string, Uint8Array>): http.Server {
  return http.createServer((request, response) => {
    const address = (request.url ?? "").replace(/\?.*/, "").replace(/\/$/, "/index.html");
    // Another site could point its own host name at 127.0.0.1, and so read the program.
    const isLocal = /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? "");
    const content = isLocal ? files.get(address) : undefined;
    response.writeHead(content === undefined ? 404 : 200, {
      "Content-Type": mediaTypes[path.posix.extname(address)] ?? "application/octet-stream",
      "Cache-Control": "no-cache",
      "X-Content-Type-Options": "nosniff",
    });
    response.end(content);
  });
}

async function listen(server: http.Server): Promise<number> {
  const listenAt = (port: number): Promise<unknown> => once(server.listen(port, "127.0.0.1"), "listening");
  await listenAt(usualPort).catch(() => listenAt(0));
  return (server.address() as AddressInfo).port;
}

/** No shell is involved. If this fails, the user still has the address. */
function startBrowser(address: string): void {
  const chosen = process.env["BROWSER"];
  if (chosen === "none") return;
  const windowsOpener = path.join(process.env["SystemRoot"] ?? "C:\\Windows", "System32", "rundll32.exe");
  const [program, ...words] = chosen
    ? [chosen]
    : isWindows
      ? [windowsOpener, "url.dll,FileProtocolHandler"]
      : [process.platform === "darwin" ? "open" : "xdg-open"];
  spawn(program, [...words, address], { detached: true, stdio: "ignore" })
    .on("error", () => {})
    .unref();
}

/** Gives the address. */
export async function show(site: string, { name, content, settings }: Opened): Promise<string> {
  const server = serve(filesByAddress(site).set(`/opened/${encodeURIComponent(name)}`, content));
  const address = `http://127.0.0.1:${await listen(server)}/#open=${encodeURIComponent(name)}${settings}`;
  startBrowser(address);
  return address;
}
