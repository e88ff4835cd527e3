// What passes between the page and a worker that holds the engine.

/** The functions of apps/wasm/page.hpp. */
export type EngineFunction =
  "make_tape" | "open_tape" | "list_tape" | "explain" | "calc" | "run" | "tell_language_server";

/** In the order of `event_kinds`, in page_front.cpp. */
export const eventKinds = ["press", "repeat", "release", "shifts", "break", "toggle-speed", "continue"] as const;

export interface PlayerEvent {
  kind: (typeof eventKinds)[number];
  /** Unicode, or below 32 the Spectrum's own code. For "shifts", 1 is CAPS SHIFT and 2 is SYMBOL SHIFT. */
  character?: number;
  /** Any number but 0 that tells the keys apart. */
  id?: number;
}

export type Bytes = Uint8Array<ArrayBuffer>;

export interface Call {
  type: "call";
  name: EngineFunction;
  data: Uint8Array[];
  numbers: number[];
}

export type ToWorker = { type: "start"; engine: WebAssembly.Module } | Call | { type: "event"; event: PlayerEvent };

export type FromWorker =
  | { type: "reply"; bytes: Bytes }
  | { type: "returned" }
  | { type: "failure"; cause: string }
  | { type: "picture"; rgba: Bytes }
  | { type: "sound"; samples: Int16Array; rate: number }
  | { type: "hush" };
