// A Spectrum with its screen, keys and loudspeaker. Each run has a worker of its own, which can always be ended.
import { byId } from "../dom";
import type { Ending } from "../engine/answers";
import type { FromWorker, PlayerEvent } from "../engine/messages";
import { engineFailure, EngineThread, parseReply } from "../engine/threads";
import { fixBits } from "../fixes";
import { showFailure, showNotice } from "../notice";
import type { Draft, Speed } from "../program/draft";
import { Keypad } from "./keypad";
import { listenForKeys } from "./keys";
import { Screen } from "./screen";
import { Speaker } from "./speaker";

/** "off" has no program that could continue. */
export type State = "off" | "running" | Ending;

/** In milliseconds. A program can trap BREAK in INPUT, and is switched off if it has not stopped by then. */
const patience = 4000;

export class Spectrum {
  readonly screen = new Screen();
  readonly speaker = new Speaker();
  private readonly keypad = new Keypad(byId("keypad", HTMLElement), (event) => this.tellKey(event));
  private thread: EngineThread | undefined;
  private isRunning = false;
  private speed: Speed = "real";
  private deadline: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly engine: WebAssembly.Module,
    private readonly onState: (state: State) => void,
  ) {
    listenForKeys(
      this.screen.element,
      (event) => this.tellKey(event),
      () => this.stop(),
    );
  }

  run({ text, tape, fixes, speed }: Draft): void {
    this.endThread();
    this.speed = speed;
    this.thread = new EngineThread(this.engine, (message) => this.hear(message));
    const firstFrame = 1 + Math.floor(Math.random() * 0xffff); // so that RANDOMIZE differs from run to run
    this.thread.call("run", [text, tape.after], [fixBits(fixes), Number(speed === "full"), firstFrame]);
    this.enter("running");
  }

  /** Presses BREAK. */
  stop(): void {
    if (!this.isRunning) return;
    this.thread?.tell({ kind: "break" });
    this.deadline ??= setTimeout(() => {
      this.switchOff();
      showNotice("note", ["The program ignored BREAK, so the Spectrum has been switched off."]);
    }, patience);
  }

  continue(): void {
    this.thread?.tell({ kind: "continue" });
    this.enter("running");
  }

  setSpeed(speed: Speed): void {
    if (speed !== this.speed) this.thread?.tell({ kind: "toggle-speed" });
    this.speed = speed;
  }

  switchOff(): void {
    this.endThread();
    this.enter("off");
  }

  private endThread(): void {
    this.thread?.end();
    this.thread = undefined;
    this.speaker.hush();
  }

  private enter(state: State): void {
    clearTimeout(this.deadline);
    this.deadline = undefined;
    this.isRunning = state === "running";
    this.keypad.releaseShift();
    this.screen.paint();
    this.onState(state);
  }

  private tellKey(event: PlayerEvent): void {
    if (this.isRunning) this.thread?.tell(event);
  }

  private hear(message: FromWorker): void {
    if (message.type === "picture") this.screen.show(message.rgba);
    if (message.type === "sound") this.speaker.play(message.samples, message.rate);
    if (message.type === "hush") this.speaker.hush();
    if (message.type === "reply") this.enter(parseReply(message.bytes) as Ending);
    if (message.type === "failure") {
      this.switchOff();
      showFailure(engineFailure(message.cause));
    }
  }
}
