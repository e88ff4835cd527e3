// The ways in which a draft leaves the page.
import { make, makeButton } from "../dom";
import type { Tools } from "../engine/tools";
import { attempt, Refusal, showNotice } from "../notice";
import { type Draft, emptyDraft } from "./draft";
import { holdsTape, toFragment } from "./link";

export function fileName({ name }: Draft, extension: string): string {
  return `${name.replace(/[^\p{L}\p{N}_-]+/gu, " ").trim() || emptyDraft.name}.${extension}`;
}

/** The program among the tape's other blocks, as a .tap file. */
export async function wholeTape({ text, name, fixes, tape }: Draft, tools: Tools): Promise<Blob> {
  const program = await tools.makeTape(text, name, fixes);
  if (!program) throw new Refusal("The program is longer than the 65,533 bytes that a tape's block holds.");
  return new Blob([tape.before, program, tape.after], { type: "application/octet-stream" });
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false; // it is not allowed, or the page did not come by https
  }
}

export async function shareLink(draft: Draft, isForPlayers = false): Promise<void> {
  const link = new URL(await toFragment({ draft, isForPlayers }), location.href).href;
  const field = Object.assign(make("input", "link"), { value: link, readOnly: true });
  field.setAttribute("aria-label", "Link to this program");
  field.addEventListener("focus", () => field.select());
  const isCopied = await copy(link);
  const message = [
    isCopied ? "The link is copied." : "Copy this link.",
    isForPlayers ? " It opens straight into the running game." : "",
    holdsTape(draft) ? "" : " The rest of the tape is too long for it.",
  ];
  const other = makeButton(isForPlayers ? "Link to the listing" : "Link for players", () =>
    attempt(shareLink(draft, !isForPlayers)),
  );
  showNotice("note", message, field, other);
  if (!isCopied) field.focus();
}
