// A Spectrum's screen, loudspeaker and keys, for a debug adapter's run. Nothing in this folder knows of the page around
// it, since an editor's extension shows the same panel.
import { Gamepads } from "./gamepad";
import { Keypad } from "./keypad";
import { listenForKeys } from "./keys";
import type { KeyArguments, ScreenBody, SendKey, SoundBody } from "./messages";
import { Screen } from "./screen";
import { Speaker } from "./speaker";

const deliberateKinds: KeyArguments["kind"][] = ["press", "repeat", "break"];

export class Panel {
  readonly screen: Screen;
  readonly speaker = new Speaker();
  /** Clear it while the run is stopped, when a key would change its history. Keys that are let go are still told. */
  isListening = true;
  private readonly keypad: Keypad;
  private readonly gamepads: Gamepads;

  constructor(canvas: HTMLCanvasElement, keypad: HTMLElement, sendKey: SendKey) {
    const send: SendKey = (key) => {
      if (this.isListening || !deliberateKinds.includes(key.kind)) sendKey(key);
    };
    this.screen = new Screen(canvas);
    this.keypad = new Keypad(keypad, send);
    this.gamepads = new Gamepads(send);
    listenForKeys(canvas, send);
    for (const element of [canvas, keypad]) {
      for (const type of ["keydown", "click"]) element.addEventListener(type, () => this.speaker.allow());
    }
  }

  /** Any of the adapter's events. Those that are not for the panel are passed over. */
  hear(event: string, body: unknown): void {
    if (event === "fivebyte/screen") this.screen.show(body as ScreenBody);
    if (event === "fivebyte/sound") this.speaker.play(body as SoundBody);
    if (event === "fivebyte/hush") this.speaker.hush();
  }

  /** For a new run. */
  reset(): void {
    this.speaker.hush();
    this.keypad.releaseShift();
    this.gamepads.tellAgain();
  }
}
