import type { Engine } from "./engine.js";
import { ReportError } from "./error.js";
import type { NumberOptions } from "./options.js";

/** Any five bytes, in storage order. */
export type FiveBytes = Uint8Array | readonly number[];

// prettier-ignore
export type UnaryOperation =
  | "neg" | "abs" | "sgn" | "not" | "int" | "trunc" | "restack" | "argt"
  | "sin" | "cos" | "tan" | "asn" | "acs" | "atn" | "ln" | "exp" | "sqr";

// prettier-ignore
export type BinaryOperation =
  | "add" | "sub" | "mul" | "div" | "pow" | "or" | "and" | "le" | "ge" | "ne" | "gt" | "lt" | "eq";

/** The ROM's arithmetic. Where the ROM would stop with a report, these throw a `ReportError`. */
export interface Numbers {
  /** The number that typing a literal makes, such as "1.5e3". */
  parse(literal: string, options?: NumberOptions): Uint8Array;
  /** What PRINT shows. */
  format(number: FiveBytes, options?: NumberOptions): string;
  unary(operation: UnaryOperation, operand: FiveBytes, options?: NumberOptions): Uint8Array;
  binary(operation: BinaryOperation, left: FiveBytes, right: FiveBytes, options?: NumberOptions): Uint8Array;
  /** The nearest number. */
  fromNumber(value: number): Uint8Array;
  /** Exact. */
  toNumber(number: FiveBytes): number;
}

function hex(number: FiveBytes): string {
  const isValid = number.length === 5 && number.every((byte) => byte === (byte & 0xff));
  if (!isValid) throw new RangeError("a number is five bytes");
  return Array.from(number, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** @internal */
export function numbersOf(engine: Engine): Numbers {
  const calc = (options: NumberOptions | undefined, ...words: string[]): string =>
    engine.ask("calc", { text: words.join(" "), fix: options?.fix });

  const numberIn = (answer: string): Uint8Array => {
    if (!answer.startsWith("error ")) return Uint8Array.from(answer.match(/../g) ?? [], (pair) => parseInt(pair, 16));
    const report = answer.slice(-1);
    throw new ReportError(report, engine.ask("reportText", { report }));
  };

  return {
    parse: (literal, options) => numberIn(calc(options, "parse", literal)),
    format: (number, options) => calc(options, "print", hex(number)),
    unary: (operation, operand, options) => numberIn(calc(options, operation, hex(operand))),
    binary: (operation, left, right, options) => numberIn(calc(options, operation, hex(left), hex(right))),
    fromNumber: (value) => numberIn(engine.ask("fromNumber", { text: String(value) })),
    toNumber: (number) => engine.ask("toNumber", { number: hex(number) }),
  };
}
