import type { Engine } from "./engine.js";
import { FivebyteError, ReportError } from "./error.js";
import { type TimeOptions, wholeNumber } from "./options.js";

/** Line 0 is a direct command. Statements count from 1 within their line. */
export interface Place {
  line: number;
  statement: number;
}

/** How a run ended, with the fields of `fivebyte run --summary`. */
export interface Outcome extends Place {
  stop: "report" | "limit" | "input" | "tape" | "timeout" | "reset" | "crash";
  /** The report's character, if `stop` is "report". */
  report?: string;
  /** How many were begun. */
  statements: number;
  /** Such as "0 OK, 10:1". */
  message: string;
}

/** Where a run has paused: before that statement, or within it if it waits or the time has run out. */
export interface Pause extends Place {
  /** "input", "key" and "tape" say what it is waiting for. */
  reason: "step" | "breakpoint" | "input" | "key" | "tape" | "timeout" | "end";
  /** How many have been begun. */
  statements: number;
  /** Once the run has ended. */
  outcome?: Outcome;
}

/** Names are in small letters. A string's `value` is spelled as in a listing. An array's last subscript runs fastest. */
export type Variable = { name: string } & (
  | { kind: "number"; value: number }
  | { kind: "loop"; value: number; limit: number; step: number }
  | { kind: "string"; value: string; bytes: Uint8Array }
  | { kind: "number array"; dimensions: number[]; values: number[] }
  | { kind: "string array"; dimensions: number[]; bytes: Uint8Array }
);

export interface Evaluation {
  value: number | string;
  /** A number as PRINT shows it, or the string. */
  text: string;
}

interface Advance {
  pause: Omit<Pause, "reason"> & { reason: Pause["reason"] | "breather" };
  output: string;
  warnings: string[];
}

const defaultTimeout = 10_000;
const mostOutput = 16 * 1024 * 1024;

/** A program on a Spectrum of its own, which runs only when it is told to. It needs no closing. */
export class Run {
  readonly #engine: Engine;
  readonly #warnings: Set<string>;
  #output = "";
  #pause: Pause;

  /** @internal */
  constructor(engine: Engine, warnings: string[]) {
    this.#engine = engine;
    this.#warnings = new Set(warnings);
    this.#pause = this.#advance({}, 0);
  }

  /** Where it stands now. */
  get pause(): Pause {
    return this.#pause;
  }

  /** All that it has printed on the screen, up to 16 MiB. */
  get output(): string {
    return this.#output;
  }

  get warnings(): string[] {
    return [...this.#warnings];
  }

  /** Runs so many statements, unless it meets a breakpoint, waits or ends first. */
  step(count = 1, options: TimeOptions = {}): Pause {
    return this.#advance(options, this.#pause.statements + wholeNumber("count", count, 0));
  }

  /** Runs until it meets a breakpoint, waits or ends. After a timeout it can be resumed again. */
  resume(options: TimeOptions = {}): Pause {
    return this.#advance(options);
  }

  /** Runs to the end, past any breakpoints. A wait for what has not been given ends it, and so does the timeout. */
  finish({ timeout = defaultTimeout }: TimeOptions = {}): Outcome {
    const deadline = performance.now() + timeout;
    for (;;) {
      const { outcome, reason } = this.resume({ timeout: deadline - performance.now() });
      if (outcome !== undefined) return outcome;
      if (reason !== "breakpoint" && reason !== "timeout") this.#engine.ask("give", { giveUp: true });
      else if (performance.now() >= deadline) this.#engine.ask("give", { halt: true });
    }
  }

  /** In place of any earlier ones. A place with no `statement` is the first of its line. */
  setBreakpoints(places: readonly { line: number; statement?: number }[]): void {
    const checked = places.map(({ line, statement = 1 }) => ({
      line: wholeNumber("line", line, 0, 65535),
      statement: wholeNumber("statement", statement, 1, 255),
    }));
    this.#engine.ask("setBreakpoints", { places: checked });
  }

  /** More keys for INKEY$, IN and PAUSE 0. */
  pressKeys(keys: string): void {
    this.#engine.ask("give", { keys });
  }

  /** One more line for INPUT. */
  answer(line: string): void {
    this.#engine.ask("give", { input: `${line}\n` });
  }

  /** Works an expression out on a copy of the machine. It throws a `ReportError` where the ROM would give a report. */
  evaluate(expression: string): Evaluation {
    const result = this.#engine.ask<Evaluation | { outcome: Outcome }>("evaluate", { expression });
    if (!("outcome" in result)) return result;
    const { report, message } = result.outcome;
    if (report === undefined) throw new FivebyteError(message);
    throw new ReportError(report, this.#engine.ask("reportText", { report }));
  }

  /** In the order in which they lie in memory. */
  variables(): Variable[] {
    return this.#engine.ask("variables");
  }

  /** Each GO SUB that is waiting for its RETURN, the latest first. */
  goSubs(): Place[] {
    return this.#engine.ask("goSubs");
  }

  /** The 24 rows, without spaces at their ends. A cell that shows no character is "?". */
  screenText(): string[] {
    return this.#engine.ask("screenText");
  }

  /** A PNG of the screen with its border. */
  screenshot(): Uint8Array {
    return this.#engine.ask("screenshot");
  }

  /** Addresses 16384 to 65535. */
  ram(): Uint8Array {
    return this.#engine.ask("ram");
  }

  #advance({ timeout = defaultTimeout }: TimeOptions, until?: number): Pause {
    if (typeof timeout !== "number" || Number.isNaN(timeout)) throw new TypeError("timeout must be a number");
    const deadline = performance.now() + timeout;
    for (;;) {
      const { pause, output, warnings } = this.#engine.ask<Advance>("advance", { until });
      this.#keep(output, warnings);
      if (pause.reason !== "breather") return (this.#pause = { ...pause, reason: pause.reason });
      if (performance.now() >= deadline) return (this.#pause = { ...pause, reason: "timeout" });
    }
  }

  #keep(output: string, warnings: string[]): void {
    const room = mostOutput - this.#output.length;
    this.#output += output.slice(0, room);
    if (output.length > room) this.#warnings.add("only the first 16 MiB of output are kept");
    for (const warning of warnings) this.#warnings.add(warning);
  }
}
