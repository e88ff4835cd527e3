// A number's five bytes, bit by bit.
import { make } from "../dom";
import type { FiveBytes } from "../engine/answers";

type Role = "exponent" | "sign" | "mantissa" | "unused";

interface Form {
  labels: string[];
  roleOf: (byte: number, bit: number) => Role;
  describe: (bytes: number[]) => string;
}

const fullForm: Form = {
  labels: ["exponent", "sign, mantissa", "mantissa", "mantissa", "mantissa"],
  roleOf: (byte, bit) => (byte === 0 ? "exponent" : byte === 1 && bit === 7 ? "sign" : "mantissa"),
  describe([exponent = 0, ...stored]) {
    const bits = stored.reduce((sum, byte) => 256 * sum + byte, 0);
    const mantissa = ((bits | 0x80000000) >>> 0).toString(16).toUpperCase();
    const value = `${bits >= 0x80000000 ? "-" : "+"}0.${mantissa}h × 2^${exponent - 128}`;
    return `Full form: ${value}. The exponent is stored plus 128, and the sign takes the place of the mantissa's leading 1.`;
  },
};

const smallForm: Form = {
  labels: ["small integer", "sign", "low byte", "high byte", "unused"],
  roleOf: (byte) => (["exponent", "sign", "mantissa", "mantissa"] as const)[byte] ?? "unused",
  describe: ([, sign, low, high]) =>
    sign === 0xff && low === 0 && high === 0
      ? "Malformed: this is what the ROM makes for -65536, and then mostly takes for zero."
      : "Small form: a first byte of zero marks a whole number from -65535 to 65535, kept in two's complement.",
};

function bytesOf(number: FiveBytes): number[] {
  return number.bytes.split(" ").map((digits) => parseInt(digits, 16));
}

function byteView(form: Form, index: number, value: number, differences: number): HTMLElement {
  const bits = [7, 6, 5, 4, 3, 2, 1, 0].map((bit) => {
    const cell = make("span", `bit ${form.roleOf(index, bit)}`, String((value >> bit) & 1));
    cell.classList.toggle("set", ((value >> bit) & 1) === 1);
    cell.classList.toggle("differs", ((differences >> bit) & 1) === 1);
    return cell;
  });
  return make(
    "div",
    "byte",
    make("span", "hex", value.toString(16).toUpperCase().padStart(2, "0")),
    make("span", "bits", ...bits),
    make("span", "role", form.labels[index] ?? ""),
  );
}

/** The bits in which `other` differs are marked. */
export function bytesView(number: FiveBytes, other = number): HTMLElement[] {
  const bytes = bytesOf(number);
  const otherBytes = bytesOf(other);
  const form = bytes[0] === 0 ? smallForm : fullForm;
  const views = bytes.map((value, index) => byteView(form, index, value, value ^ (otherBytes[index] ?? 0)));
  return [make("div", "bytes", ...views), make("p", "form", form.describe(bytes))];
}
