// Making a draft of whatever file is brought. The engine tells its kind by its content.
import type { Bytes } from "../engine/messages";
import type { OpenedFile, Tools } from "../engine/tools";
import { Refusal } from "../notice";
import { romSize } from "../run/rom";
import { type Member, unpack } from "./archives";
import { type Draft, emptyDraft, longestListing } from "./draft";

export type Brought =
  /** `others` are the rest of an archive's programs. */
  | { kind: "program"; draft: Draft; remarks: string[]; others: Member[] }
  /** A tape with no program on it, as a .tap file. */
  | { kind: "blocks"; name: string; bytes: Bytes; remarks: string[] }
  | { kind: "rom"; name: string; bytes: Bytes };

/** In bytes. Only a recording or an archive may be so long, which the engine sees to. */
const longestFile = 256 << 20;
const mostOthers = 1000;

export function baseName(path: string): string {
  return path.replace(/.*\//, "");
}

/** `bytes` are the file that was opened. */
export function draftOf(name: string, opened: OpenedFile, bytes: Bytes): Draft {
  const { kind, listing, before, after } = opened;
  const text = listing ?? "";
  if (kind === "listing" && text.trim() === "") throw new Refusal(`There is no program in ${name}.`);
  if (kind === "listing" && text.length > longestListing) {
    throw new Refusal(`${name} is longer than the limit of 1 MiB for a listing.`);
  }
  const snapshot = kind === "snapshot" ? bytes : emptyDraft.tape.snapshot;
  const ownName = kind === "tape" ? opened.name.trim() : "";
  const tape = { before, after, snapshot, listings: {} };
  return { ...emptyDraft, name: ownName || name.replace(/\.[^.]*$/, ""), text, tape };
}

function broughtFrom({ path, bytes }: Member, opened: OpenedFile, others: Member[] = []): Brought {
  const name = baseName(path);
  const { kind, listing, remarks } = opened;
  if (kind === "unknown" && bytes.length === romSize) return { kind: "rom", name, bytes };
  if (kind === "unknown" || kind === "unusable") throw new Refusal(`${name}: ${opened.cause}.`);
  if (kind !== "tape" || listing !== null)
    return { kind: "program", draft: draftOf(name, opened, bytes), remarks, others };
  if (opened.after.length === 0) throw new Refusal([`Nothing on ${name} can be loaded.`, ...remarks].join(" "));
  return { kind: "blocks", name, bytes: opened.after, remarks };
}

/** The first member that comes nearest to holding a program, as on the command line. */
async function openArchive(archive: Member, tools: Tools): Promise<Brought> {
  const { members, failure } = await unpack(archive, tools.engine);
  const found: { member: Member; opened: OpenedFile }[] = [];
  let programs = 0;
  for (const member of members) {
    const opened = await tools.openFile(member.path, member.bytes);
    if (opened.promise > 0 || (members.length === 1 && !failure)) found.push({ member, opened });
    if (opened.hasProgram && ++programs > mostOthers) break;
  }
  const [best, ...rest] = found.sort((one, other) => other.opened.promise - one.opened.promise);
  if (!best)
    throw new Refusal(failure ? `${archive.path}: ${failure}.` : `No program can be found in ${archive.path}.`);
  const others = rest.filter(({ opened }) => opened.hasProgram).map(({ member }) => member);
  if (failure) best.opened.remarks.push(`Part of the archive is passed over: ${failure}.`);
  return broughtFrom(best.member, best.opened, others);
}

export async function openMember(member: Member, tools: Tools): Promise<Brought> {
  if (/\.rom$/i.test(member.path)) return { kind: "rom", name: baseName(member.path), bytes: member.bytes };
  const opened = await tools.openFile(member.path, member.bytes);
  return opened.kind === "archive" ? openArchive(member, tools) : broughtFrom(member, opened);
}

export async function openFile(file: File, tools: Tools): Promise<Brought> {
  if (file.size > longestFile) throw new Refusal(`${file.name} is larger than the limit of 256 MiB.`);
  return openMember({ path: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }, tools);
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
