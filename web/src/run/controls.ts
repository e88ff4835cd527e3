// What the buttons above the screen do, and what follows from each change in a run's state.
import { byId, makeButton } from "../dom";
import type { Editor } from "../editor/editor";
import { attempt } from "../notice";
import { profileMargin, showProfile } from "./profile";
import { connectRomButton } from "./rom";
import type { Rest } from "./run";
import { rangeNow } from "./run-text";
import type { Runner, State } from "./runner";
import { showState } from "./status";

function wayToFault(editor: Editor, { ending, frames: [frame] }: Rest): Node[] {
  if (!ending || ending.kind === "finished" || ending.kind === "interrupted" || !frame?.source?.path) return [];
  return [makeButton(`Show line ${ending.line}`, () => editor.goTo(rangeNow(editor.view.state, frame)?.from ?? 0))];
}

function follow(editor: Editor, state: State): void {
  if (state !== "running") showProfile(editor.view, state === "off" ? undefined : state.profile);
  showState(state, ...(typeof state === "string" ? [] : wayToFault(editor, state)));
}

function connectKeys(runner: Runner): void {
  const controls = byId("run-controls", HTMLElement);
  // A click on a switch would otherwise leave a game deaf. Someone who has tabbed there is left where they are.
  controls.addEventListener("click", ({ detail }) => {
    if (detail > 0 && runner.state === "running")
      setTimeout(() => runner.panel.screen.element.focus({ preventScroll: true }));
  });
  controls.addEventListener("keydown", ({ key }) => key === "Escape" && runner.pressBreak());

  const runOnShortcut = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    attempt(runner.checkAndStart());
  };
  byId("program", HTMLElement).addEventListener("keydown", runOnShortcut, { capture: true });
}

/** While `isDebugging`, Stop pauses the run instead of pressing BREAK. */
export function connectRunControls(runner: Runner, editor: Editor, isDebugging: () => boolean): void {
  editor.extend(profileMargin);
  runner.listen({ onState: (state) => follow(editor, state) });
  byId("run", HTMLButtonElement).addEventListener("click", () => attempt(runner.checkAndStart()));
  byId("stop", HTMLButtonElement).addEventListener("click", () => {
    if (runner.state !== "running") runner.goForward("continue");
    else if (isDebugging()) runner.pause();
    else runner.pressBreak();
  });
  const sound = byId("sound", HTMLInputElement);
  sound.addEventListener("change", () => runner.panel.speaker.mute(!sound.checked));
  connectKeys(runner);
  connectRomButton();
}
