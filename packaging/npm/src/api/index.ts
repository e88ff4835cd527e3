// The ZX Spectrum's calculator and BASIC, bit for bit. This uses nothing of Node's or of a browser's.
import compiled from "built/js_api.wasm";

import { bytesOf, Engine } from "./engine.js";
import { type Numbers, numbersOf } from "./numbers.js";
import type { ListingOptions, ListOptions, RunOptions, Source, StartOptions } from "./options.js";
import { wholeNumber } from "./options.js";
import { type Outcome, Run } from "./run.js";

export { FivebyteError, ReportError } from "./error.js";
export type { FileReader } from "./named-files.js";
export type { BinaryOperation, FiveBytes, Numbers, UnaryOperation } from "./numbers.js";
export type { Dialect, Fix, ListingOptions, ListOptions, LoadOptions, NumberOptions } from "./options.js";
export type { RunOptions, Source, StartOptions, TimeOptions } from "./options.js";
export type { Evaluation, Outcome, Pause, Place, Run, Variable } from "./run.js";

/** A finding, with the fields of `fivebyte check --json`. Places count from 1, in Unicode characters. */
export interface Diagnostic {
  file: string;
  /** These three are null for a finding about the whole listing. */
  line: number | null;
  column: number | null;
  length: number | null;
  severity: "error" | "warning" | "note";
  code: string;
  message: string;
  /** A change to the text that mends it. */
  fix?: { title: string; line: number; column: number; length: number; replacement: string };
}

export interface Tokenised {
  /** The lines as they lie in memory, from PROG to VARS. */
  program: Uint8Array;
  /** The .tap file that `fivebyte tap` would write. */
  tap: Uint8Array;
  warnings: string[];
}

export interface Finished extends Outcome {
  /** What it printed on the screen, up to 16 MiB. */
  output: string;
  /** Addresses 16384 to 65535. */
  ram: Uint8Array;
  warnings: string[];
}

/** A source that cannot be used makes these throw a `FivebyteError`, apart from `check`. */
export interface Fivebyte {
  readonly numbers: Numbers;
  /** Finds the lines that a Spectrum would refuse, and what will go wrong later. */
  check(listing: string, options?: ListingOptions): Diagnostic[];
  /** Stores a listing as the ROM's editor would. */
  tokenise(listing: string, options?: ListingOptions): Tokenised;
  list(source: Source, options?: ListOptions): string;
  /** Runs a program to its end, on a Spectrum that has just been switched on and whose clock stands still. */
  run(source: Source, options?: RunOptions): Finished;
  /** The same, but paused before the first statement. */
  start(source: Source, options?: StartOptions): Run;
}

function askAbout<Result>(engine: Engine, request: string, source: Source, options: StartOptions = {}): Result {
  const { readFile, rom, program, maxStatements } = options;
  if (program !== undefined) wholeNumber("program", program, 1, 50_000);
  if (maxStatements !== undefined) wholeNumber("maxStatements", maxStatements, 0);
  return engine.ask(request, { ...options, source: bytesOf(source), rom: rom && bytesOf(rom) }, readFile);
}

function startOn(engine: Engine, source: Source, options: StartOptions = {}): Run {
  const warnings = askAbout<string[]>(engine, "start", source, options);
  engine.ask("give", { keys: options.keys, input: options.input });
  return new Run(engine, warnings);
}

async function compile(): Promise<Fivebyte> {
  const module = await WebAssembly.compile(compiled);
  const engine = new Engine(module);
  return {
    numbers: numbersOf(engine),
    check: (listing, options) => askAbout(engine, "check", listing, options),
    tokenise: (listing, options) => askAbout(engine, "tokenise", listing, options),
    list: (source, options) => askAbout(engine, "list", source, options),
    run(source, options) {
      const run = startOn(engine, source, options);
      return { ...run.finish(options), output: run.output, ram: run.ram(), warnings: run.warnings };
    },
    // Each has an instance of its own, which is collected with it.
    start: (source, options) => startOn(new Engine(module), source, options),
  };
}

let loading: Promise<Fivebyte> | undefined;

/** Compiles the engine, which is inside this module, the first time that it is called. All else is synchronous. */
export function load(): Promise<Fivebyte> {
  return (loading ??= compile());
}
