// The Spectrum's panel: the playground's own screen, keys and loudspeaker, with a few buttons around them.
import { make, makeButton } from "../../../web/src/dom";
import { Panel } from "../../../web/src/spectrum/panel";
import type { FromPanel, PanelState, ToPanel } from "../src/views/protocol";
import "./panel.css";

const editor = acquireVsCodeApi();
const tell = (message: FromPanel): void => editor.postMessage(message);

const screen = Object.assign(make("canvas", "screen"), { tabIndex: 0, ariaLabel: "The Spectrum's screen" });
const keypad = Object.assign(make("div", ""), { id: "keypad", hidden: true });
const panel = new Panel(screen, keypad, (key) => tell({ type: "key", key }));

/** After a button, the keys go to the Spectrum again. */
function makeControl(label: string, act: () => void): HTMLButtonElement {
  return makeButton(label, () => {
    act();
    panel.speaker.allow();
    screen.focus();
  });
}

function makeSwitch(label: string, turn: (isOn: boolean) => void): HTMLButtonElement {
  const button = makeControl(label, () => {
    const isOn = button.ariaPressed !== "true";
    button.ariaPressed = String(isOn);
    turn(isOn);
  });
  button.ariaPressed = "false";
  return button;
}

const runAgain = makeControl("Run Again", () => tell({ type: "runAgain" }));
const pause = makeControl("Pause", () => tell({ type: "pauseOrContinue" }));
const breakKey = makeControl("BREAK", () => tell({ type: "key", key: { kind: "break" } }));
const fullSpeed = makeControl("Full Speed", () => tell({ type: "key", key: { kind: "flatOut" } }));
const mute = makeSwitch("Mute", (isOn) => panel.speaker.mute(isOn));
const keys = makeSwitch("Keys", (isOn) => (keypad.hidden = !isOn));
const saveTape = makeButton("", () => tell({ type: "saveTape" }));
const failure = Object.assign(make("pre", "warning"), { role: "alert", hidden: true });
const hint = Object.assign(make("p", "hint"), { role: "status" });
const timeline = Object.assign(make("input", "timeline"), { type: "range", ariaLabel: "The run so far", hidden: true });

let stage: PanelState["stage"] = "loading";

function showHint(): void {
  const hasKeys = document.hasFocus() && document.activeElement === screen;
  hint.textContent = {
    loading: "Loading...",
    running: hasKeys ? "Running. Esc is BREAK." : "Running. Click the screen to give it the keyboard.",
    paused: "Paused. Drag to go back, or double-click the screen to see what drew that cell.",
    ended: "Ended. Press F5 to run it again.",
  }[stage];
}

function showTimeline({ stage, history }: PanelState): void {
  // A step passes through "running", and the timeline must not vanish from under the mouse.
  if (timeline.matches(":active")) return;
  timeline.hidden = stage !== "paused" || !history;
  if (history) Object.assign(timeline, { min: history.oldest, max: history.newest, value: history.now });
}

function showState(state: PanelState): void {
  stage = document.body.dataset.stage = state.stage;
  panel.isListening = stage === "running";
  pause.textContent = stage === "paused" ? "Continue" : "Pause";
  pause.disabled = fullSpeed.disabled = stage === "loading" || stage === "ended";
  breakKey.disabled = stage !== "running";
  fullSpeed.ariaPressed = String(state.isFullSpeed);
  Object.assign(failure, { textContent: state.failure, hidden: state.failure === "" });
  Object.assign(saveTape, { textContent: "Keep What It Saved...", hidden: state.savedBlocks === 0 });
  showTimeline(state);
  showHint();
}

timeline.addEventListener("input", () => tell({ type: "seek", statements: timeline.valueAsNumber }));
screen.addEventListener("dblclick", (event) => {
  const cell = panel.screen.cellAt(event);
  if (cell && stage === "paused") tell({ type: "cell", ...cell });
});
for (const type of ["focus", "blur"]) screen.addEventListener(type, showHint);
addEventListener("focus", () => document.activeElement === document.body && screen.focus());
addEventListener("message", ({ data }: MessageEvent<ToPanel>) => {
  if (data.type === "event") panel.hear(data.event, data.body);
  else if (data.type === "state") showState(data.state);
  else panel.reset();
});

const controls = make("div", "buttons", runAgain, pause, breakKey, fullSpeed, mute, keys, saveTape);
document.body.append(make("main", "", controls, failure, screen, keypad, timeline, hint));
// The editor lets its webviews play sound without a click of their own.
panel.speaker.allow();
if (document.hasFocus()) screen.focus();
tell({ type: "ready" });
