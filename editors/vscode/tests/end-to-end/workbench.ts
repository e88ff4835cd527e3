// One window of the editor, worked as a person would work it.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Frame, Locator, Page } from "playwright-core";
import { type CodeServer, tidyKey } from "./code-server";

/** In milliseconds. */
const patience = 60_000;

export type Files = Record<string, string | Uint8Array>;

/** Tries the check until it passes, and gives what it gives. */
export async function eventually<Result>(check: () => Result | Promise<Result>): Promise<Result> {
  for (const deadline = Date.now() + patience; ; await sleep(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export class Workbench {
  private constructor(
    readonly page: Page,
    readonly folder: string,
  ) {}

  static async open({ browser, url, scratch }: CodeServer, files: Files): Promise<Workbench> {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    const workbench = new Workbench(page, join(mkdtempSync(join(scratch, "w")), "my games"));
    for (const [name, content] of Object.entries(files)) workbench.write(name, content);
    page.setDefaultTimeout(patience);
    await page.goto(`${url}/?folder=${encodeURIComponent(workbench.folder)}`);
    await page.locator(".explorer-item").first().waitFor();
    return workbench;
  }

  /** Closes everything, and makes these the folder's only files. */
  async startAfresh(files: Files): Promise<void> {
    await this.page.locator(".command-center-center").click();
    await this.press(tidyKey);
    for (const part of [".tab", ".debug-toolbar"]) await this.page.locator(part).first().waitFor({ state: "hidden" });
    for (const name of readdirSync(this.folder)) rmSync(join(this.folder, name), { recursive: true });
    for (const [name, content] of Object.entries(files)) this.write(name, content);
    await this.command("Refresh Explorer");
  }

  write(name: string, content: string | Uint8Array): void {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), content);
  }

  read(name: string): Buffer {
    return readFileSync(join(this.folder, name));
  }

  /** Runs the command that the extension was packed with, in the folder. Gives what it prints. */
  fivebyte(...words: string[]): string {
    const script = resolve("../../build-web/npm/command/fivebyte.cjs");
    return execFileSync(process.execPath, [script, ...words], { cwd: this.folder, encoding: "utf8", stdio: "pipe" });
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Waits for text in some part of the window. */
  see(selector: string, text: string | RegExp): Promise<void> {
    return this.page.locator(selector).filter({ hasText: text, visible: true }).first().waitFor();
  }

  async openFile(name: string): Promise<void> {
    if (!(await this.page.locator(".explorer-folders-view").isVisible())) await this.press("Control+Shift+E");
    await this.page.locator(".explorer-item").getByText(name, { exact: true }).dblclick();
    await this.see(".tab.active", name);
  }

  async openListing(name: string): Promise<void> {
    await this.openFile(name);
    await this.seeLanguage("Spectrum BASIC");
  }

  seeLanguage(name: string): Promise<void> {
    return this.see("[id='status.editor.mode']", name);
  }

  async command(title: string): Promise<void> {
    // A click works wherever the focus is. The box closes again if something that is still opening takes the focus.
    const soon = { timeout: 10_000 };
    await eventually(async () => {
      await this.page.locator(".command-center-center").click();
      await this.page.locator(".quick-input-box input").fill(`>${title}`, soon);
      await this.pick(title, soon);
    });
  }

  pick(label: string, options: { timeout?: number } = {}): Promise<void> {
    return this.page.locator(".quick-input-list .monaco-list-row").filter({ hasText: label }).first().click(options);
  }

  /** Waits for a Save dialogue to suggest a name, and takes that or types another. */
  async saveAs(suggested: string, name = suggested): Promise<void> {
    const input = this.page.locator(".quick-input-box input");
    await eventually(async () => {
      if (!(await input.inputValue()).endsWith(suggested)) throw new Error(`${suggested} is not suggested`);
    });
    if (name !== suggested) await input.fill(join(this.folder, name));
    await this.pressOk();
  }

  pressOk(): Promise<void> {
    return this.page.locator(".quick-input-widget").getByRole("button", { name: "OK" }).click();
  }

  /** A row of the text editor. Spaces in it are no-break spaces, which \s matches. */
  line(text: RegExp): Locator {
    return this.page.locator(".editor-instance .view-line").filter({ hasText: text }).first();
  }

  /** Puts the cursor at the end of a row. */
  async goTo(text: RegExp): Promise<void> {
    await this.line(text).click({ position: { x: 2, y: 8 } });
    await this.press("End");
  }

  /** The webview that has this element. */
  webview(selector: string): Promise<Frame> {
    return eventually(async () => {
      for (const frame of this.page.frames().slice(1)) if (await frame.locator(selector).count()) return frame;
      throw new Error(`No webview has ${selector}`);
    });
  }

  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: `../../build-web/vscode-screenshots/${name.replace(/\W+/g, "-")}.png` });
  }
}
