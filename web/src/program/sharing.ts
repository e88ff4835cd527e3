// The ways in which a draft leaves the page.
import { download, make } from "../dom";
import type { Tools } from "../engine/tools";
import { Refusal, showNotice } from "../notice";
import { type Draft, emptyDraft } from "./draft";
import { toFragment } from "./link";

export function fileName({ name }: Draft, extension: string): string {
  return `${name.replace(/[^\p{L}\p{N}_-]+/gu, " ").trim() || emptyDraft.name}.${extension}`;
}

export async function downloadTape(draft: Draft, tools: Tools): Promise<void> {
  const program = await tools.makeTape(draft.text, draft.name, draft.fixes);
  if (!program) throw new Refusal("The program is longer than the 65,533 bytes that a tape's block holds.");
  download(fileName(draft, "tap"), new Blob([program, draft.tape], { type: "application/octet-stream" }));
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false; // it is not allowed, or the page did not come by https
  }
}

export async function shareLink(draft: Draft): Promise<void> {
  const link = new URL(await toFragment(draft), location.href).href;
  const field = Object.assign(make("input", "link"), { value: link, readOnly: true });
  field.setAttribute("aria-label", "Link to this program");
  field.addEventListener("focus", () => field.select());
  const isCopied = await copy(link);
  const lack = draft.tape.length > 0 ? " It holds the listing, but not the rest of the tape." : "";
  showNotice("note", [isCopied ? "The link is copied." : "Copy this link.", lack], field);
  if (!isCopied) field.focus();
}
