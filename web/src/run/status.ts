// Telling how a run stands: the line under the screen, the button above it, and advice where a run falls short.
import { byId, make, makeButton } from "../dom";
import { showNotice } from "../notice";
import { duration } from "../text";
import { chooseRom, storedRom } from "./rom";
import { canGoOn, isInPast, type Rest } from "./run";
import type { State } from "./runner";

const status = byId("status", HTMLElement);

function advise({ ending, usesOtherRom }: Rest): void {
  if (ending === null) return;
  if (ending.kind === "tape") {
    showNotice("note", [`Line ${ending.line} waits for a tape. Open the tape that has the blocks that it loads.`]);
  } else if (ending.foreign !== null) {
    showNotice("note", [`This seems to be ${ending.foreign}, which a plain 48K Spectrum lacks.`]);
  } else if (usesOtherRom && ending.kind !== "interrupted" && storedRom().length === 0) {
    const message = "This program reads the ROM, which here is OpenSE BASIC. It may need an image of the original.";
    showNotice("note", [message], makeButton("Choose a ROM image", chooseRom));
  }
}

function wordsFor(state: State): [string, string] {
  if (state === "off") return ["Ready", ""];
  if (state === "running") return ["Running", "Esc is BREAK"];
  if (state.ending) return [state.ending.report, `${duration(state.profile.seconds)} of a Spectrum's work`];
  return [state.description ?? "Paused", state.frames[0]?.name ?? ""];
}

function kindOf(state: State): string {
  if (typeof state === "string") return state;
  return state.ending === null || state.ending.kind === "interrupted" ? "paused" : state.ending.kind;
}

function showPrinted(screenText: string, printerText: string): void {
  byId("screen-text", HTMLElement).textContent = screenText;
  byId("printer-text", HTMLElement).textContent = printerText;
  byId("printed", HTMLElement).hidden = (screenText + printerText).trim() === "";
}

export function showState(state: State, ...controls: Node[]): void {
  const [words, aside] = wordsFor(state);
  status.dataset.state = kindOf(state);
  status.replaceChildren(make("span", "", words), make("span", "aside", aside && ` ${aside}`), ...controls);
  const stop = byId("stop", HTMLButtonElement);
  const canContinue = typeof state !== "string" && canGoOn(state);
  stop.textContent = canContinue ? "Continue" : "Stop";
  // A button that is truly disabled would drop the keyboard's focus.
  stop.setAttribute("aria-disabled", String(state !== "running" && !canContinue));
  if (typeof state === "string") return showPrinted("", "");
  showPrinted(state.screenText, state.printerText);
  // A step or a seek that comes to the end again has nothing new to tell.
  if (state.reason !== "step" && !isInPast(state.history)) advise(state);
}
