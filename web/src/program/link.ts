// A program in an address's fragment. Links are kept for years: docs/playground.md fixes the format.
import type { Bytes } from "../engine/messages";
import { fixesAmong } from "../fixes";
import { Refusal } from "../notice";
import { fromBase64, toBase64 } from "../text";
import { type Draft, emptyDraft, longestListing } from "./draft";

const version = "1";

async function transformed(bytes: Bytes, transform: CompressionStream | DecompressionStream): Promise<Bytes> {
  const reader = new Blob([bytes]).stream().pipeThrough<Bytes>(transform).getReader();
  const chunks: Bytes[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > longestListing) throw new Refusal("This link's listing is longer than the limit of 1 MiB.");
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

export async function toFragment({ name, text, fixes, speed }: Draft): Promise<string> {
  const listing = new TextEncoder().encode(text);
  if (listing.length > longestListing) throw new Refusal("A link holds a listing of up to 1 MiB.");
  const fields = new URLSearchParams({ v: version, name });
  if (fixes.length > 0) fields.set("fix", fixes.join(","));
  if (speed === "full") fields.set("speed", speed);
  fields.set("program", toBase64(await transformed(listing, new CompressionStream("deflate"))));
  return `#${fields.toString()}`;
}

async function listingIn(field: string): Promise<string> {
  try {
    return new TextDecoder().decode(await transformed(fromBase64(field), new DecompressionStream("deflate")));
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal("This link is damaged or cut short. Ask for it again.");
  }
}

/** Nothing if the fragment is not one of ours. */
export async function fromFragment(fragment: string): Promise<Draft | undefined> {
  const fields = new URLSearchParams(fragment.slice(1));
  if (!fields.has("v")) return undefined;
  if (fields.get("v") !== version) {
    throw new Refusal(`This link is in another format than version ${version}, and needs a newer playground.`);
  }
  return {
    ...emptyDraft,
    name: fields.get("name") ?? emptyDraft.name,
    text: await listingIn(fields.get("program") ?? ""),
    fixes: fixesAmong(fields.get("fix")?.split(",") ?? []),
    speed: fields.get("speed") === "full" ? "full" : "real",
  };
}
