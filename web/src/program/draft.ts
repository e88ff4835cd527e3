// A program with its settings, and the tape that it lies on.
import type { Bytes } from "../engine/messages";
import type { Fix } from "../fixes";

export type Speed = "real" | "full";

/** What came with the program: the rest of its tape, as two .tap files, or the snapshot that it was taken from. */
export interface Tape {
  before: Bytes;
  /** The blocks that LOAD will find. */
  after: Bytes;
  /** As its file, or empty. */
  snapshot: Bytes;
  /** The tape's other programs as they were last edited, by their places, since a tape keeps no comments or labels. */
  listings: Record<number, string>;
}

export interface Draft {
  name: string;
  text: string;
  fixes: Fix[];
  speed: Speed;
  tape: Tape;
}

/** In bytes. Several times the listing of a program that fills the memory. */
export const longestListing = 1 << 20;

const nothing = new Uint8Array();

export const noTape: Tape = { before: nothing, after: nothing, snapshot: nothing, listings: {} };

export const emptyDraft: Draft = { name: "program", text: "", fixes: [], speed: "real", tape: noTape };

export function hasBlocks({ before, after }: Tape): boolean {
  return before.length + after.length > 0;
}
