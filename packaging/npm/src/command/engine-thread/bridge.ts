// How the engine calls a function here by its name. apps/platform/node/node_host.cpp is the other side.
import { errorName } from "./system-error";

type Value = number | boolean | string | Uint8Array;
export type Calls = Record<string, (...values: never[]) => Value | Value[] | void>;

/** The engine's imports from "host". `memory` gives the engine's memory as it is now, since it can grow. */
export function bridgeTo(calls: Calls, memory: () => Buffer): WebAssembly.ModuleImports {
  const pushed: Value[] = [];
  let values: (number | Uint8Array)[] = [];

  const textAt = (start: number, size: number): string => memory().toString("utf8", start, start + size);
  const plain = (value: Value): number | Uint8Array =>
    typeof value === "string" ? Buffer.from(value) : typeof value === "boolean" ? Number(value) : value;
  const bytesOf = (place: number): Uint8Array => (typeof values[place] === "object" ? values[place] : new Uint8Array());

  function call(name: string): number {
    try {
      const result = calls[name]!(...(pushed.splice(0) as never[])) ?? [];
      values = (Array.isArray(result) ? result : [result]).map(plain);
      return values.length;
    } catch (error) {
      const code = errorName(error);
      if (code === undefined) throw error;
      values = [plain(code)];
      return -1;
    }
  }

  return {
    pushNumber: (number: number) => void pushed.push(number),
    pushText: (start: number, size: number) => void pushed.push(textAt(start, size)),
    pushBytes: (start: number, size: number) =>
      void pushed.push(new Uint8Array(memory().subarray(start, start + size))),
    call: (start: number, size: number) => call(textAt(start, size)),
    valueNumber: (place: number) => (typeof values[place] === "number" ? values[place] : 0),
    valueSize: (place: number) => bytesOf(place).length,
    copyValue: (place: number, to: number) => memory().set(bytesOf(place), to),
  };
}
