// What the debug adapter tells of a run. docs/debugging.md describes it.

/** In the listing as it was run. Both count from 1. */
export interface Extent {
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
}

/** A statement: the one at which the run stands, or one to which a RETURN will come back. */
export interface Frame extends Extent {
  name: string;
  /** It has no path if the listing does not have the line as it is in memory. */
  source?: { path?: string };
}

export interface Ending {
  kind: "finished" | "interrupted" | "error" | "tape" | "crash";
  report: string;
  line: number;
  /** What the statement seems to be, if it is another BASIC's. */
  foreign: string | null;
}

export interface Summary {
  ending: Ending | null;
  usesOtherRom: boolean;
  /** The end of what has been printed since the run began. */
  screenText: string;
  printerText: string;
}

export interface Moment {
  statements: number;
  tstates: number;
}

export type History = Record<"oldest" | "now" | "newest", Moment>;

export interface LineTime {
  number: number;
  /** Its row in the listing, from 1, if it is there. */
  line?: number;
  runs: number;
  seconds: number;
}

export interface Profile {
  /** That a Spectrum would have spent working. */
  seconds: number;
  lines: LineTime[];
}

export interface Stopped {
  reason: string;
  description?: string;
}

export interface Variable {
  name: string;
  value: string;
  type?: string;
  evaluateName?: string;
  /** Not 0 for an array, which has `indexedVariables` parts. */
  variablesReference: number;
  indexedVariables?: number;
}
