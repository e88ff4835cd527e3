// One person's visit to the page, in the words that the tests use.
import assert from "node:assert/strict";
import { mkdir, readdir, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import type { BrowserContextOptions, Locator, Page } from "playwright-core";
import { firefoxDownloads, isFirefox, openSite } from "./site";

const patience = 60_000;
export const site = openSite();
after(async () => (await site).close());

export const colours = { black: "0,0,0", blue: "0,0,215", red: "215,0,0", green: "0,215,0", white: "215,215,215" };

/** Waits for `read` to give what is expected. */
export async function eventually(read: () => Promise<unknown>, expected: unknown): Promise<void> {
  for (const deadline = Date.now() + patience; ; await sleep(20)) {
    const actual = await read();
    try {
      return expected instanceof RegExp ? assert.match(String(actual), expected) : assert.deepEqual(actual, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Playwright is not told when Firefox downloads a blob. The file is empty, with a .part beside it, until it is whole. */
async function fileDownloadedBy(act: () => Promise<void>): Promise<{ name: string; content: Buffer }> {
  await rm(firefoxDownloads, { recursive: true, force: true });
  await mkdir(firefoxDownloads, { recursive: true });
  await act();
  let file = { name: "", content: Buffer.alloc(0) };
  await eventually(async () => {
    const [name, ...others] = await readdir(firefoxDownloads);
    if (name === undefined || name.endsWith(".part") || others.length > 0) return false;
    file = { name, content: await readFile(join(firefoxDownloads, name)) };
    return file.content.length > 0;
  }, true);
  return file;
}

export class Visit {
  private opened = 0;

  constructor(readonly page: Page) {}

  get editor(): Locator {
    return this.page.getByRole("textbox", { name: "Program listing" });
  }

  async listing(): Promise<string> {
    return (await this.page.locator(".cm-line").allTextContents()).join("\n");
  }

  async click(name: string): Promise<void> {
    await this.page.getByRole("button", { name, exact: true }).click();
  }

  /** Playwright's tap does nothing in Firefox. */
  tap(target: Locator): Promise<void> {
    return isFirefox ? target.click() : target.tap();
  }

  async write(text: string): Promise<void> {
    await this.editor.press("ControlOrMeta+a");
    // In Firefox, Playwright would press a key for each character.
    if (isFirefox) await this.page.evaluate((all) => document.execCommand("insertText", false, all), text);
    else await this.page.keyboard.insertText(text);
  }

  async useTool(name: string): Promise<void> {
    await this.page.locator("#tools summary").click();
    await this.page.locator("#tools").getByRole("button", { name }).click();
  }

  /** To a question under the listing. */
  async answer(question: string, text: string): Promise<void> {
    const field = this.page.getByRole("textbox", { name: question });
    await field.fill(text);
    await field.press("Enter");
  }

  /** Comes back once the new run has the keyboard. */
  async run(text?: string, speed?: "Real" | "Full"): Promise<void> {
    if (text !== undefined) await this.write(text);
    if (speed) await this.page.getByRole("radio", { name: speed }).check();
    await this.click("Run");
    await this.page.waitForSelector("#screen:focus");
  }

  shows(selector: string, expected: RegExp | string[]): Promise<void> {
    return eventually(() => this.page.locator(selector).allTextContents(), expected);
  }

  reports(expected: RegExp): Promise<void> {
    return this.shows("#status", expected);
  }

  notices(expected: RegExp): Promise<void> {
    return this.shows("#notice", expected);
  }

  /** In PLOT's coordinates, so that the border is at -1. */
  hasPixel(x: number, y: number, colour: keyof typeof colours): Promise<void> {
    const read = (canvas: HTMLCanvasElement, [left = 0, top = 0]: number[]): string | undefined => {
      const scale = canvas.width / 320;
      return canvas
        .getContext("2d")
        ?.getImageData(left * scale, top * scale, 1, 1)
        .data.slice(0, 3)
        .join();
    };
    return eventually(() => this.page.locator("#screen").evaluate(read, [32 + x, 32 + 175 - y]), colours[colour]);
  }

  async drop(name: string, content: Uint8Array | string): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(file.bytes)], file.name));
        return transfer;
      },
      { name, bytes: [...(typeof content === "string" ? Buffer.from(content) : content)] },
    );
    await this.editor.dispatchEvent("drop", { dataTransfer });
  }

  async download(extension: string): Promise<{ name: string; content: Buffer }> {
    if (isFirefox) return fileDownloadedBy(() => this.click(`Download ${extension}`));
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.click(`Download ${extension}`)]);
    return { name: download.suggestedFilename(), content: await readFile(await download.path()) };
  }

  /** The query makes it a new visit, which a change of fragment alone is not. */
  async open(fragment = ""): Promise<void> {
    await this.page.goto(`${(await site).url}?${++this.opened}${fragment}`);
    await this.editor.waitFor();
  }
}

interface Circumstances extends BrowserContextOptions {
  /** Otherwise there is an empty draft, so no example runs. */
  isFirstVisit?: boolean;
}

/** A test in a new profile. It also fails on any error in the page, and on any request to another site. */
export function visit(name: string, body: (visit: Visit) => Promise<void>, circumstances: Circumstances = {}): void {
  test(name, { timeout: 5 * patience }, async () => {
    const { browser, url } = await site;
    const { isFirstVisit, ...options } = circumstances;
    const draft = { name: "fivebyte.draft.1", value: '{"name":"test","text":"","fixes":[],"speed":"real"}' };
    const origins = isFirstVisit ? [] : [{ origin: new URL(url).origin, localStorage: [draft] }];
    const context = await browser.newContext({ ...options, storageState: { cookies: [], origins } });
    try {
      context.setDefaultTimeout(patience);
      const page = await context.newPage();
      const faults: string[] = [];
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page.on("request", (request) => request.url().startsWith(url) || faults.push(request.url()));
      await page.goto(url);
      await body(new Visit(page));
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}
