// A program with its settings, and keeping it in the browser between visits.
import type { Bytes } from "../engine/messages";
import { type Fix, fixesAmong } from "../fixes";
import { fromBase64, toBase64 } from "../text";

export type Speed = "real" | "full";

export interface Draft {
  name: string;
  text: string;
  fixes: Fix[];
  speed: Speed;
  /** A .tap file of the blocks that LOAD will find. */
  tape: Bytes;
}

/** In bytes. Several times the listing of a program that fills the memory. */
export const longestListing = 1 << 20;

export const emptyDraft: Draft = { name: "program", text: "", fixes: [], speed: "real", tape: new Uint8Array() };

const draftKey = "fivebyte.draft.1";
const tapeKey = "fivebyte.tape.1";

/** A tape can be long, so it is not written again for every key that is typed. */
let storedTape: Bytes | undefined;

/** Says whether the browser took it all. */
export function storeDraft({ tape, ...rest }: Draft): boolean {
  try {
    if (tape !== storedTape) localStorage.removeItem(tapeKey);
    localStorage.setItem(draftKey, JSON.stringify(rest));
    if (tape !== storedTape) localStorage.setItem(tapeKey, toBase64((storedTape = tape)));
    return true;
  } catch {
    return false;
  }
}

export function storedDraft(): Draft | undefined {
  try {
    const { name, text, fixes, speed } = JSON.parse(localStorage.getItem(draftKey) ?? "{}") as Record<string, unknown>;
    if (typeof name !== "string" || typeof text !== "string" || !Array.isArray(fixes)) return undefined;
    const tape = fromBase64(localStorage.getItem(tapeKey) ?? "");
    return { name, text, fixes: fixesAmong(fixes), speed: speed === "full" ? "full" : "real", tape };
  } catch {
    return undefined; // storage is switched off, or holds something else
  }
}
