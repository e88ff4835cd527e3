// The Spectrum's panel, as it is seen.
import assert from "node:assert/strict";
import type { Frame } from "playwright-core";
import { eventually, type Workbench } from "./workbench";

const colours = ["black", "blue", "red", "magenta", "green", "cyan", "yellow", "white"];

export function panelOf(editor: Workbench): Promise<Frame> {
  return editor.webview("canvas.screen");
}

export async function seeBorder(editor: Workbench, colour: string): Promise<void> {
  const screen = (await panelOf(editor)).locator("canvas.screen");
  await eventually(async () => {
    const [red, green, blue] = await screen.evaluate((canvas: HTMLCanvasElement) => [
      ...(canvas.getContext("2d")?.getImageData(8, 8, 1, 1).data ?? []),
    ]);
    assert.equal(colours[(blue ? 1 : 0) + (red ? 2 : 0) + (green ? 4 : 0)], colour);
  });
}

export async function seeStage(editor: Workbench, stage: "running" | "paused" | "ended"): Promise<void> {
  await (await panelOf(editor)).locator(`body[data-stage=${stage}]`).waitFor();
}

export async function pressButton(frame: Frame, name: string): Promise<void> {
  await frame.getByRole("button", { name, exact: true }).first().click();
}
