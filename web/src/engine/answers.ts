// The engine's JSON. Places in a listing count UTF-16 units from its start.
import type { Fix } from "../fixes";

export type Severity = "note" | "warning" | "error";

export interface FileContent {
  /** "unknown" and "unusable" have a cause. */
  kind: "listing" | "tape" | "snapshot" | "archive" | "unknown" | "unusable";
  cause: string;
  /** How near it comes to holding a program, from 0, for choosing among an archive's files. */
  promise: number;
  hasProgram: boolean;
  listing: string | null;
  /** Of a tape's program. */
  name: string;
  remarks: string[];
}

/** A header with its data, or a block alone. */
export interface TapeEntry {
  title: string;
  size: number;
  /** Its place among the tape's programs, if it is one. */
  program: number | null;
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
