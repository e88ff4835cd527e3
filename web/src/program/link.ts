// A program in an address's fragment. Links are kept for years: docs/playground.md fixes the format.
import type { Bytes } from "../engine/messages";
import { fixesAmong } from "../fixes";
import { Refusal } from "../notice";
import { fromBase64, toBase64 } from "../text";
import { type Draft, emptyDraft, longestListing, noTape } from "./draft";

const version = "1";

/** In bytes. It holds a game's machine code and pictures, and leaves out a whole collection. */
const longestTape = 128 << 10;

export interface Link {
  draft: Draft;
  /** It opens straight into the running game. */
  isForPlayers: boolean;
}

async function transformed(bytes: Bytes, transform: CompressionStream | DecompressionStream): Promise<Bytes> {
  const reader = new Blob([bytes]).stream().pipeThrough<Bytes>(transform).getReader();
  const chunks: Bytes[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > longestListing) throw new Refusal("This link holds more than the limit of 1 MiB.");
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

async function packed(bytes: Bytes): Promise<string> {
  return toBase64(await transformed(bytes, new CompressionStream("deflate")));
}

export function holdsTape({ tape }: Draft): boolean {
  return tape.after.length <= longestTape;
}

export async function toFragment({ draft, isForPlayers }: Link): Promise<string> {
  const { name, text, fixes, speed, tape } = draft;
  const listing = new TextEncoder().encode(text);
  if (listing.length > longestListing) throw new Refusal("A link holds a listing of up to 1 MiB.");
  const fields = new URLSearchParams({ v: version, name });
  if (isForPlayers) fields.set("play", "1");
  if (fixes.length > 0) fields.set("fix", fixes.join(","));
  if (speed === "full") fields.set("speed", speed);
  if (tape.after.length > 0 && holdsTape(draft)) fields.set("tape", await packed(tape.after));
  if (tape.snapshot.length > 0) fields.set("snapshot", await packed(tape.snapshot));
  // It comes last, so that a link that has been cut short is always found to be.
  fields.set("program", await packed(listing));
  return `#${fields.toString()}`;
}

async function unpacked(field: string): Promise<Bytes> {
  try {
    return await transformed(fromBase64(field), new DecompressionStream("deflate"));
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal("This link is damaged or cut short. Ask for it again.");
  }
}

export function fieldsOf(fragment: string): URLSearchParams {
  return new URLSearchParams(fragment.slice(1));
}

export function settingsIn(fields: URLSearchParams): Pick<Draft, "fixes" | "speed"> {
  return {
    fixes: fixesAmong(fields.get("fix")?.split(",") ?? []),
    speed: fields.get("speed") === "full" ? "full" : "real",
  };
}

/** Nothing if the fragment is not one of ours. */
export async function linkIn(fields: URLSearchParams): Promise<Link | undefined> {
  if (!fields.has("v")) return undefined;
  if (fields.get("v") !== version) {
    throw new Refusal(`This link is in another format than version ${version}, and needs a newer playground.`);
  }
  const file = async (name: string): Promise<Bytes> =>
    fields.has(name) ? await unpacked(fields.get(name) ?? "") : noTape.after;
  const draft = {
    ...settingsIn(fields),
    name: fields.get("name") ?? emptyDraft.name,
    text: new TextDecoder().decode(await unpacked(fields.get("program") ?? "")),
    tape: { ...noTape, after: await file("tape"), snapshot: await file("snapshot") },
  };
  return { draft, isForPlayers: fields.get("play") === "1" };
}
