// Programs in the browser's local storage. Each has keys of its own, so tabs that hold different ones never meet.
// docs/playground.md fixes the format.
import type { Bytes } from "../engine/messages";
import { fixesAmong } from "../fixes";
import { fromBase64, toBase64 } from "../text";
import { type Draft, noTape, type Tape } from "./draft";

const programPrefix = "fivebyte.program.2.";
const tapePrefix = "fivebyte.tape.2.";
const lastOpenKey = "fivebyte.open.2";
const romKey = "fivebyte.rom.1";
const version1DraftKey = "fivebyte.draft.1";
const version1TapeKey = "fivebyte.tape.1";

export interface Summary {
  id: string;
  name: string;
  /** When it was last stored, in milliseconds. */
  changed: number;
}

/** Storage can be switched off or full, or hold something else. */
function orNothing<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function recordAt(key: string): Record<string, unknown> {
  return orNothing(() => ({ ...(JSON.parse(localStorage.getItem(key) ?? "{}") as object) })) ?? {};
}

function draftOf({ name, text, fixes, speed }: Record<string, unknown>, tape: Tape): Draft | undefined {
  if (typeof name !== "string" || typeof text !== "string" || !Array.isArray(fixes)) return undefined;
  return { name, text, fixes: fixesAmong(fixes), speed: speed === "full" ? "full" : "real", tape };
}

function bytesOf(field: unknown): Bytes {
  return (typeof field === "string" ? orNothing(() => fromBase64(field)) : undefined) ?? noTape.after;
}

/** The latest first. */
export function summaries(): Summary[] {
  const keys = orNothing(() => Object.keys(localStorage)) ?? [];
  const found = keys.flatMap((key) => {
    const { name, changed } = key.startsWith(programPrefix) ? recordAt(key) : { name: null, changed: 0 };
    return typeof name === "string" ? [{ id: key.slice(programPrefix.length), name, changed: Number(changed) }] : [];
  });
  return found.sort((one, other) => other.changed - one.changed);
}

/** It differs after every write, so a tab can tell that another has stored the program since it did. */
export function stampOf(id: string): unknown {
  return recordAt(programPrefix + id).stamp;
}

export function readProgram(id: string): Draft | undefined {
  const { before, after, snapshot, listings } = recordAt(tapePrefix + id);
  const files = { before: bytesOf(before), after: bytesOf(after), snapshot: bytesOf(snapshot) };
  const tape = { ...files, listings: { ...(listings as Tape["listings"]) } };
  return draftOf(recordAt(programPrefix + id), tape);
}

export function newId(): string {
  return toBase64(crypto.getRandomValues(new Uint8Array(9)));
}

/** Says whether the browser took it all. If not, what it had before is still whole. */
export function writeProgram(id: string, { tape, ...rest }: Draft, hasTapeChanged: boolean): boolean {
  const tapeBefore = hasTapeChanged ? orNothing(() => localStorage.getItem(tapePrefix + id)) : undefined;
  try {
    if (hasTapeChanged) {
      const [before, after, snapshot] = [tape.before, tape.after, tape.snapshot].map(toBase64);
      localStorage.setItem(tapePrefix + id, JSON.stringify({ before, after, snapshot, listings: tape.listings }));
    }
    localStorage.setItem(programPrefix + id, JSON.stringify({ ...rest, changed: Date.now(), stamp: newId() }));
    return true;
  } catch {
    if (tapeBefore === null) localStorage.removeItem(tapePrefix + id);
    if (tapeBefore) localStorage.setItem(tapePrefix + id, tapeBefore);
    return false;
  }
}

export function removeProgram(id: string): void {
  for (const prefix of [programPrefix, tapePrefix]) orNothing(() => localStorage.removeItem(prefix + id));
}

/** A reload comes back to this tab's program, and a new tab to whichever was opened last. */
export function noteOpen(id: string): void {
  orNothing(() => sessionStorage.setItem(lastOpenKey, id));
  orNothing(() => localStorage.setItem(lastOpenKey, id));
}

export function lastOpen(): string[] {
  return orNothing(() => [sessionStorage, localStorage].flatMap((store) => store.getItem(lastOpenKey) ?? [])) ?? [];
}

/** Empty if there is none. */
export function readRom(): Bytes {
  return bytesOf(orNothing(() => localStorage.getItem(romKey)));
}

/** Says whether the browser took it. */
export function writeRom(image: Bytes): boolean {
  const text = toBase64(image);
  orNothing(() => localStorage.setItem(romKey, text));
  return orNothing(() => localStorage.getItem(romKey)) === text;
}

export function removeRom(): void {
  orNothing(() => localStorage.removeItem(romKey));
}

/** Version 1 of the storage held a single draft. */
export function readVersion1Draft(): Draft | undefined {
  const after = bytesOf(orNothing(() => localStorage.getItem(version1TapeKey)));
  return draftOf(recordAt(version1DraftKey), { ...noTape, after });
}

export function removeVersion1Draft(): void {
  for (const key of [version1DraftKey, version1TapeKey]) localStorage.removeItem(key);
}
