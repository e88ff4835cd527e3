// Telling how a run stands: the line under the screen, the buttons above it, and advice where the page falls short.
import { byId, make } from "../dom";
import type { Ending } from "../engine/answers";
import { showNotice, withCommands } from "../notice";
import type { State } from "../spectrum/spectrum";
import { duration } from "../text";

const status = byId("status", HTMLElement);

function advise({ stop, line, foreign, hasReadRom }: Ending): void {
  const tell = (message: string): void => showNotice("note", withCommands(message));
  if (stop === "tape") {
    tell(`Line ${line} waits for a tape. Open a tape that has the program and the blocks that it loads.`);
  } else if (foreign !== null) {
    tell(`This seems to be ${foreign}, which a plain 48K Spectrum lacks.`);
  } else if (hasReadRom && stop !== "paused") {
    tell("This program reads the ROM, which here is OpenSE BASIC. For the original, use `fivebyte play --rom 48.rom`.");
  }
}

function wordsFor(state: State): Node[] {
  if (state === "off") return [make("span", "", "Ready")];
  if (state === "running") return [make("span", "", "Running"), make("span", "aside", " Esc is BREAK")];
  return [make("span", "", state.report), make("span", "aside", ` ${duration(state.seconds)} of a Spectrum's work`)];
}

function showPrinted(screenText: string, printerText: string): void {
  byId("screen-text", HTMLElement).textContent = screenText;
  byId("printer-text", HTMLElement).textContent = printerText;
  byId("printed", HTMLElement).hidden = (screenText + printerText).trim() === "";
}

export function showState(state: State, ...controls: Node[]): void {
  const kind = typeof state === "string" ? state : state.stop;
  status.dataset.state = kind;
  status.replaceChildren(...wordsFor(state), ...controls);
  const stop = byId("stop", HTMLButtonElement);
  stop.textContent = kind === "paused" ? "Continue" : "Stop";
  // A button that is truly disabled would drop the keyboard's focus.
  stop.setAttribute("aria-disabled", String(kind !== "running" && kind !== "paused"));
  if (typeof state === "string") return showPrinted("", "");
  showPrinted(state.screenText, state.printerText);
  advise(state);
}
