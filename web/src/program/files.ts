// Making a draft of whatever file is brought. Its kind is told by its content where that is possible.
import type { Tools } from "../engine/tools";
import { Refusal } from "../notice";
import { type Draft, emptyDraft, longestListing } from "./draft";

export interface Opened {
  draft: Draft;
  remarks: string[];
}

const longestFile = 16 << 20;

const extensions = {
  sna: "a snapshot",
  z80: "a snapshot",
  szx: "a snapshot",
  zip: "an archive",
  gz: "an archive",
  bz2: "an archive",
};

function refuseOtherFormats(name: string): void {
  const [, kind] = Object.entries(extensions).find(([extension]) => name.toLowerCase().endsWith(`.${extension}`)) ?? [];
  if (kind === undefined) return;
  throw new Refusal(
    `${name} is ${kind}, which this page cannot read.`,
    "On the command line, `fivebyte play FILE` plays it, and `fivebyte tap FILE -o OUT.tap` makes a tape for this page.",
  );
}

function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

function isText(text: string): boolean {
  const controls = text.match(/[^\P{Cc}\t\n\r\f]/gu) ?? [];
  return controls.length <= 1 + text.length / 50;
}

function openListing(name: string, bytes: Uint8Array): Opened {
  const text = decode(bytes).replace(/\0+$/, "");
  if (text.trim() === "") throw new Refusal(`There is no program in ${name}.`);
  if (!isText(text)) {
    throw new Refusal(`${name} is neither a listing nor a tape.`, "`fivebyte info FILE` may tell what it is.");
  }
  if (bytes.length > longestListing) throw new Refusal(`${name} is longer than the limit of 1 MiB for a listing.`);
  return { draft: { ...emptyDraft, name: name.replace(/\.[^.]*$/, ""), text }, remarks: [] };
}

/** Nothing if this is no tape. `name` is for messages, and `place` is that of the program among the tape's. */
export async function openTape(name: string, bytes: Uint8Array, tools: Tools, place = 0): Promise<Opened | undefined> {
  const tape = await tools.openTape(bytes, [], place);
  if (!tape) return undefined;
  const remarks = tape.damage.length > 0 ? [`The tape is damaged: ${tape.damage.slice(0, 3).join("; ")}.`] : [];
  if (tape.listing === null) {
    const message = [`There is no BASIC program on ${name}.`, ...remarks].join(" ");
    throw new Refusal(message, "`fivebyte info FILE` lists a tape's blocks.");
  }
  const { before, after } = tape;
  const draft = {
    ...emptyDraft,
    name: tape.name.trim() || emptyDraft.name,
    text: tape.listing,
    tape: { before, after, listings: {} },
  };
  return { draft, remarks };
}

export async function openFile(file: File, tools: Tools): Promise<Opened> {
  if (file.size > longestFile) throw new Refusal(`${file.name} is larger than the limit of 16 MiB.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  refuseOtherFormats(file.name);
  return (await openTape(file.name, bytes, tools)) ?? openListing(file.name, bytes);
}

/** Anywhere on the page. Dragged text is left to the editor. */
export function listenForDrops(onFile: (file: File) => void): void {
  const listen = (type: "dragover" | "dragleave" | "drop"): void => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle("dropping", type === "dragover");
      const file = event.dataTransfer.files[0];
      if (type === "drop" && file) onFile(file);
    };
    addEventListener(type, handle, { capture: true });
  };
  listen("dragover");
  listen("dragleave");
  listen("drop");
}
