// The user's own ROM image. It stays in this browser: no link and no download ever holds it.
import { byId } from "../dom";
import type { Bytes } from "../engine/messages";
import { Refusal, showNotice } from "../notice";
import { readRom, removeRom, writeRom } from "../program/storage";

export const romSize = 16384;

let image: Bytes | undefined;

/** Empty if the user has given none. */
export function storedRom(): Bytes {
  image ??= readRom();
  return image.length === romSize ? image : new Uint8Array();
}

function showRom(): void {
  const isOwn = storedRom().length > 0;
  byId("rom-name", HTMLElement).textContent = isOwn ? "The ROM image is yours." : "The font is OpenSE BASIC's.";
  byId("rom", HTMLButtonElement).textContent = isOwn ? "Forget it" : "Use your own ROM";
}

export function takeRom(name: string, bytes: Bytes): void {
  if (bytes.length !== romSize) {
    throw new Refusal(`A 48K Spectrum's ROM image has ${romSize} bytes, and ${name} has ${bytes.length}.`);
  }
  image = bytes;
  const keeping = writeRom(bytes)
    ? "It is kept in this browser, and is never put in a link."
    : "This browser's storage is full or switched off, so it lasts only until you leave.";
  showRom();
  showNotice("note", [`${name} is the ROM image from the next run on. ${keeping}`]);
}

export function chooseRom(): void {
  byId("file", HTMLInputElement).click();
}

export function connectRomButton(): void {
  showRom();
  byId("rom", HTMLButtonElement).addEventListener("click", () => {
    if (storedRom().length === 0) return chooseRom();
    removeRom();
    image = undefined;
    showRom();
  });
}
