// The ROM bugs that can be mended, and a row of switches for them.
import { make } from "./dom";

/** As `--fix` names them, and in the order of the bits that the engine takes. */
export const fixNames = ["division", "minus-65536"] as const;
export type Fix = (typeof fixNames)[number];

const descriptions: Record<Fix, string> = {
  division: "Work out the quotient's 34th bit, so that 1/10 is rounded up",
  "minus-65536": "Store -65536 in full form, so that INT -65536 is not -1",
};

export function fixesAmong(names: readonly unknown[]): Fix[] {
  return fixNames.filter((name) => names.includes(name));
}

export function fixBits(fixes: readonly Fix[]): number {
  return fixes.reduce((bits, fix) => bits | (1 << fixNames.indexOf(fix)), 0);
}

export class FixSwitches {
  private readonly switches: HTMLInputElement[];

  constructor(parent: HTMLElement, onChange: () => void) {
    this.switches = fixNames.map((name) => {
      const input = Object.assign(make("input", ""), { type: "checkbox", value: name });
      input.setAttribute("role", "switch");
      input.addEventListener("change", onChange);
      parent.append(Object.assign(make("label", "switch", input, name), { title: descriptions[name] }));
      return input;
    });
  }

  get value(): Fix[] {
    return fixesAmong(this.switches.filter((input) => input.checked).map((input) => input.value));
  }

  set value(fixes: readonly string[]) {
    for (const input of this.switches) input.checked = fixes.includes(input.value);
  }
}
