// Asking the engine for things. apps/js_api/caller.hpp is the other side.
import { FivebyteError } from "./error.js";
import { type FileReader, readNamedFile } from "./named-files.js";

interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  answer(request: number): number;
}

interface Reply<Result> {
  result: Result;
  error?: string;
  wrongType?: string;
}

/** The request that is being answered. */
interface Exchange {
  attachments: Uint8Array[];
  readFile?: FileReader | undefined;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export const bytesOf = (source: string | Uint8Array): Uint8Array => {
  if (typeof source === "string") return encoder.encode(source);
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  throw new TypeError("expected a string or a Uint8Array");
};

/** One instance of the engine, with a memory of its own. */
export class Engine {
  readonly #exports: Exports;
  #exchange: Exchange = { attachments: [] };

  constructor(module: WebAssembly.Module) {
    const caller = {
      attachmentSize: (attachment: number) => this.#attachment(attachment).length,
      copyAttachment: (attachment: number, to: number) => this.#memory().set(this.#attachment(attachment), to),
      attach: (from: number, size: number) => this.#attach(this.#memory().slice(from, from + size)),
      readFile: (question: number) => this.#attachJson(readNamedFile(this.#jsonIn(question), this.#exchange.readFile)),
    };
    const instance = new WebAssembly.Instance(module, { ...noSystem(module), caller });
    this.#exports = instance.exports as unknown as Exports;
    this.#exports._initialize();
  }

  ask<Result>(request: string, fields: object = {}, readFile?: FileReader): Result {
    const outer = this.#exchange; // `readFile` may itself ask for something
    this.#exchange = { attachments: [], readFile };
    try {
      const reply = this.#jsonIn<Reply<Result>>(this.#exports.answer(this.#attachJson({ ...fields, request })));
      if (reply.wrongType !== undefined)
        throw new TypeError(`an option has the wrong type: ${reply.wrongType.replace(/^\[.*?\] /, "")}`);
      if (reply.error !== undefined) throw new FivebyteError(reply.error);
      return reply.result;
    } finally {
      this.#exchange = outer;
    }
  }

  #memory(): Uint8Array {
    return new Uint8Array(this.#exports.memory.buffer);
  }

  #attachment(number: number): Uint8Array {
    return this.#exchange.attachments[number]!;
  }

  #attach(bytes: Uint8Array): number {
    return this.#exchange.attachments.push(bytes) - 1;
  }

  #attachJson(json: object): number {
    const replace = (_name: string, value: unknown): unknown => {
      // The round trip mends half a surrogate pair, which the engine's JSON would refuse.
      if (typeof value === "string") return decoder.decode(encoder.encode(value));
      return ArrayBuffer.isView(value) ? { attachment: this.#attach(value as Uint8Array) } : value;
    };
    return this.#attach(encoder.encode(JSON.stringify(json, replace)));
  }

  #jsonIn<Shape>(attachment: number): Shape {
    const revive = (_name: string, value: { attachment?: number } | null): unknown =>
      value?.attachment === undefined ? value : this.#attachment(value.attachment);
    return JSON.parse(decoder.decode(this.#attachment(attachment)), revive) as Shape;
  }
}

/** The C library imports a few system calls, such as the one to print why it aborts. The engine itself makes none. */
function noSystem(module: WebAssembly.Module): WebAssembly.Imports {
  const calls: WebAssembly.ModuleImports = {};
  for (const { name } of WebAssembly.Module.imports(module)) {
    calls[name] = () => {
      if (name.startsWith("environ_")) return 0; // the environment is empty
      throw new Error(`fivebyte's engine has failed (${name})`);
    };
  }
  return { wasi_snapshot_preview1: calls, env: { emscripten_notify_memory_growth() {} } };
}
