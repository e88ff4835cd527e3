// What passes between the page and a worker that holds the engine.

/** The functions of apps/wasm/page.hpp. */
export type EngineFunction =
  | "make_tape"
  | "open_file"
  | "unpack"
  | "list_tape"
  | "explain"
  | "calc"
  | "tell_language_server"
  | "start_adapter"
  | "give_file"
  | "tell_adapter"
  | "start_exploring"
  | "explore"
  | "optimise";

export type Bytes = Uint8Array<ArrayBuffer>;

export interface Call {
  type: "call";
  name: EngineFunction;
  data: Uint8Array[];
  numbers: number[];
}

export type ToWorker = { type: "start"; engine: WebAssembly.Module } | Call;

export type FromWorker = { type: "reply"; bytes: Bytes } | { type: "returned" } | { type: "failure"; cause: string };
