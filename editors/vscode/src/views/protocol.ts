// What passes between the extension and its webviews. A webview shows every string as text, never as markup.

/** In statements since the run began. */
export interface History {
  oldest: number;
  now: number;
  newest: number;
}

export interface PanelState {
  stage: "loading" | "running" | "paused" | "ended";
  isFullSpeed: boolean;
  /** Why the program could not be loaded. */
  failure: string;
  /** How many blocks the program has saved that are not yet in a file. */
  savedBlocks: number;
  history?: History;
}

export type ToPanel =
  { type: "event"; event: string; body: unknown } | { type: "state"; state: PanelState } | { type: "reset" };

export type FromPanel =
  | { type: "ready" }
  | { type: "key"; key: unknown }
  | { type: "runAgain" }
  | { type: "pauseOrContinue" }
  | { type: "saveTape" }
  | { type: "seek"; statements: number }
  | { type: "cell"; row: number; column: number };

export interface Picture {
  /** In Base64. */
  png: string;
  caption: string;
}

/** A page is a list of these. `Action` is a function in the extension, and its number in the webview. */
export type Part<Action> =
  | { kind: "title" | "heading" | "text" | "warning" | "code" | "columns"; text: string }
  | { kind: "table"; head: string[]; rows: string[][] }
  | { kind: "pictures"; pictures: Picture[] }
  | { kind: "buttons"; buttons: { label: string; action: Action }[] };

export type FromPage = { type: "ready" } | { type: "press"; action: number };
