// The engine's JSON. Places in a listing count UTF-16 units from its start.
import type { Fix } from "../fixes";

export type Severity = "note" | "warning" | "error";

export interface TapeProgram {
  listing: string | null;
  name: string;
  damage: string[];
}

/** A header with its data, or a block alone. */
export interface TapeEntry {
  title: string;
  size: number;
  /** Its place among the tape's programs, if it is one. */
  program: number | null;
}

export interface LineTime {
  number: number;
  from: number;
  runs: number;
  seconds: number;
}

export interface Ending {
  stop: "finished" | "paused" | "error" | "tape" | "crash";
  report: string;
  line: number;
  /** What the statement seems to be, if it is another BASIC's. */
  foreign: string | null;
  hasReadRom: boolean;
  /** The end of what has been printed since the run began. */
  screenText: string;
  printerText: string;
  /** That a Spectrum would have spent working. */
  seconds: number;
  lines: LineTime[];
}

// docs/calculator.md describes the rest.

export interface FiveBytes {
  bytes: string;
  exact: string;
  text: string;
}

export type Result = FiveBytes | { report: string };

export interface Place {
  routine: string;
  address: number;
}

export interface Operation extends Place {
  title: string;
  method: string | null;
  operands: FiveBytes[];
  parts: Operation[];
  steps: (Place & { text: string })[];
  result: Result;
  error_ulps: number | null;
  bugs: { fix: Fix; cause: string; mended: Result }[];
  outline: boolean;
}

export interface Explanation {
  expression: string;
  diagnostics: { severity: Severity; column: number; message: string }[];
  operations: Operation[];
  result: Result | null;
  mended: Result | null;
}
