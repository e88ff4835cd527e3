// One run of a program. Every run is under the debugger, so any of them can be stopped and gone back through.
import { Adapter, type AdapterListener } from "../engine/adapter";
import { fixNames } from "../fixes";
import type { Draft, Speed } from "../program/draft";
import type { KeyArguments } from "../spectrum/messages";
import type { Frame, History, Profile, Stopped, Summary } from "./answers";
import { storedRom } from "./rom";

/** All that is known of a run that is standing still. */
export interface Rest extends Stopped, Summary {
  frames: Frame[];
  history: History;
  profile: Profile;
}

export interface Start {
  /** The rows of the listing that have breakpoints, from 1. */
  breakpoints: number[];
  stopOnEntry?: boolean;
  /** The text of a replay, which is to have the keyboard. */
  replay?: string;
}

export interface RunListener extends AdapterListener {
  onMove: () => void;
  onRest: (rest: Rest) => void;
}

const listingPath = "listing.bas";
const mostFrames = 20;

export function isInPast({ now, newest }: History): boolean {
  return now.tstates < newest.tstates || now.statements < newest.statements;
}

/** At any other end, the adapter would take a move forward to mean that the run is done with. */
export function canGoOn({ ending, history }: Rest): boolean {
  return ending === null || ending.kind === "interrupted" || isInPast(history);
}

export class Run {
  /** Nothing while it moves, and until all has been learnt of a stop. */
  rest: Rest | undefined;
  private readonly adapter: Adapter;
  private speed: Speed = "real";
  /** The adapter's last stop, if it has not moved since. */
  private stopped: Stopped | undefined;
  private readonly awaitingRest: (() => void)[] = [];

  constructor(
    engine: WebAssembly.Module,
    private readonly listener: RunListener,
  ) {
    const onEvent = (event: string, body: unknown): void => this.hear(event, body);
    this.adapter = new Adapter(engine, storedRom(), { onEvent, onFailure: listener.onFailure });
  }

  async launch(draft: Draft, { breakpoints, stopOnEntry, replay }: Start): Promise<void> {
    this.speed = draft.speed;
    const fix = draft.fixes.length === fixNames.length ? "all" : (draft.fixes[0] ?? "none");
    const settings = { stopOnEntry, fix, speed: draft.speed, screen: "editor", profile: true };
    await Promise.all([
      this.ask("initialize"),
      this.ask("setExceptionBreakpoints", { filters: ["end"] }),
      this.ask("launch", { ...settings, ...this.giveFiles(draft, replay) }),
      this.setBreakpoints(breakpoints),
      this.ask("configurationDone"),
    ]);
  }

  /** For any request that does not move the run. */
  ask<Body = unknown>(command: string, args: object = {}): Promise<Body> {
    return this.adapter.request<Body>(command, { threadId: 1, ...args });
  }

  /** Comes back when the run next stands still. */
  async move(command: string, args: object = {}): Promise<void> {
    const before = this.rest;
    this.rest = undefined;
    try {
      await this.ask(command, args);
    } catch (error) {
      this.rest ??= before;
      throw error;
    }
    this.noteMove();
    return new Promise((resolve) => this.awaitingRest.push(resolve));
  }

  setBreakpoints(rows: number[]): Promise<unknown> {
    return this.ask("setBreakpoints", { source: { path: listingPath }, breakpoints: rows.map((line) => ({ line })) });
  }

  /** Enters the lines in which this listing differs from the last. The variables and the screen are kept. */
  reload(text: string): Promise<unknown> {
    this.adapter.giveFile(listingPath, text);
    return this.ask("fivebyte/reload");
  }

  press(key: KeyArguments): void {
    this.ask("fivebyte/key", key).catch(() => undefined); // only a launch that has been refused has no keyboard
  }

  setSpeed(speed: Speed): void {
    if (speed !== this.speed) this.press({ kind: "flatOut" });
    this.speed = speed;
  }

  end(): void {
    this.adapter.end();
    for (const resolve of this.awaitingRest.splice(0)) resolve();
  }

  private giveFiles({ text, tape }: Draft, replay = ""): object {
    const give = (path: string, content: string | Uint8Array): string | undefined =>
      content.length > 0 ? this.adapter.giveFile(path, content) : undefined;
    const others = { tape: give("rest.tap", tape.after), replay: give("found.replay", replay) };
    const snapshot = give("snapshot", tape.snapshot);
    // A snapshot of a game in machine code has no listing.
    if (snapshot !== undefined && text.trim() === "") return { ...others, program: snapshot };
    return { ...others, snapshot, program: this.adapter.giveFile(listingPath, text) };
  }

  private hear(event: string, body: unknown): void {
    if (event === "continued") this.noteMove();
    if (event === "stopped") this.noteStop(body as Stopped);
    if (event === "invalidated") this.noteStop({ reason: "pause" });
    this.listener.onEvent(event, body);
  }

  private noteMove(): void {
    this.stopped = this.rest = undefined;
    this.listener.onMove();
  }

  private noteStop(stopped: Stopped): void {
    this.stopped = stopped;
    this.learnOf(stopped).catch(this.listener.onFailure);
  }

  private async learnOf(stopped: Stopped): Promise<void> {
    const [summary, { stackFrames }, history, profile] = await Promise.all([
      this.ask<Summary>("fivebyte/summary"),
      this.ask<{ stackFrames: Frame[] }>("stackTrace", { levels: mostFrames }),
      this.ask<History>("fivebyte/history"),
      this.ask<Profile>("fivebyte/profile"),
    ]);
    if (stopped !== this.stopped) return;
    this.rest = { ...stopped, ...summary, frames: stackFrames, history, profile };
    this.listener.onRest(this.rest);
    for (const resolve of this.awaitingRest.splice(0)) resolve();
  }
}
