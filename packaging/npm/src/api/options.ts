import type { FileReader } from "./named-files.js";

/** A bug of the ROM to mend. */
export type Fix = "division" | "minus-65536" | "all";

export type Dialect = "zmakebas" | "basin" | "bas2tap" | "listbasic" | "skoolkit";

/** A listing's text, or the bytes of a listing, a tape, a recording or a snapshot. */
export type Source = string | Uint8Array;

export interface NumberOptions {
  /** The default is none: the ROM as it was shipped. */
  fix?: readonly Fix[];
}

export interface ListingOptions extends NumberOptions {
  /** The file's name or path: for messages, the name on the tape, and the folder of the files that it names. */
  name?: string;
  /** By default it is told from the text. */
  dialect?: Dialect;
  /** For #include, #screen and #code. It is asked only for paths in or below the folder of `name`. */
  readFile?: FileReader;
}

export interface LoadOptions extends ListingOptions {
  /** Which of a tape's programs, from 1. */
  program?: number;
}

export interface ListOptions extends LoadOptions {
  /** Keep every byte, with the name, start line and saved variables. */
  exact?: boolean;
}

export interface StartOptions extends LoadOptions {
  /** Keys for INKEY$, IN and PAUSE 0. A newline is ENTER. */
  keys?: string;
  /** A line for each item of INPUT. */
  input?: string;
  /** Stop as the statement after this many is about to begin. */
  maxStatements?: number;
  /** The 16K image for the font, PEEK and USR. The default is OpenSE BASIC. */
  rom?: Uint8Array;
}

export interface TimeOptions {
  /** In milliseconds. The default is 10,000, and Infinity is no limit. */
  timeout?: number;
}

export interface RunOptions extends StartOptions, TimeOptions {}

/** @internal */
export function wholeNumber(name: string, value: number, least: number, most = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new RangeError(`${name} must be a whole number from ${least} to ${most}, not ${value}`);
}
