// Telling a Spectrum listing from the other BASICs whose files end in .bas.
import type { Engine } from "../engine";

/** What `check --json` gives. */
interface Finding {
  line: number | null;
  severity: string;
  code: string;
}

/** Without a numbered statement, a label or a directive, a few PRINTs could be from any BASIC. */
const signOfListing = /^[ \t]*(\d+[ \t]*[a-z]|@\w+:|#(fivebyte|program|autostart|autoline)\b)/im;

/** These are how other BASICs are written, and seldom slips of the finger. */
const foreignCodes = new Set(["other-basic", "missing-let", "missing-go-to", "bad-name"]);

/** A file that another includes has these errors when it is checked alone. */
const codesOfAPart = new Set(["unknown-label", "cannot-include"]);

/** Far more than a listing of a program that fits in 48K. */
const mostCharacters = 500_000;

function countLines(findings: Finding[]): number {
  return new Set(findings.map(({ line }) => line)).size;
}

/** Whether the Spectrum would take nearly all the lines. A slip in a short program does not make it foreign. */
export async function readsAsSpectrumBasic(engine: Engine, text: string): Promise<boolean> {
  if (text.length > mostCharacters || !signOfListing.test(text)) return false;
  const findings = await engine.json<Finding[]>(["check", "--json", "-"], { input: text });
  const errors = findings.filter(({ severity, code }) => severity === "error" && !codesOfAPart.has(code));
  const foreign = errors.filter(({ code }) => foreignCodes.has(code));
  const lines = text.split(/[\r\n]/).filter((line) => line.trim() !== "").length;
  return countLines(errors) <= Math.min(lines - 1, 1 + lines / 10) && countLines(foreign) <= lines / 25;
}
