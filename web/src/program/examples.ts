// The programs of examples/, each at the speed that suits it.
import divisionBug from "../../../examples/division-bug.bas";
import game from "../../../examples/game.bas";
import mandelbrot from "../../../examples/mandelbrot.bas";
import minus65536Bug from "../../../examples/minus-65536-bug.bas";
import pi from "../../../examples/pi.bas";
import picture from "../../../examples/picture.bas";
import tune from "../../../examples/tune.bas";
import { type Draft, emptyDraft, type Speed } from "./draft";

export interface Example extends Draft {
  title: string;
}

function example(name: string, title: string, text: string, speed: Speed): Example {
  return { ...emptyDraft, name, title, text, speed };
}

export const firstExample = example("picture", "Sunset over the grid", picture, "full");

export const examples = [
  firstExample,
  example("game", "Snake", game, "real"),
  example("tune", "Bach's Prelude in C", tune, "real"),
  example("mandelbrot", "The Mandelbrot set", mandelbrot, "full"),
  example("pi", "300 places of pi", pi, "full"),
  example("division-bug", "The division bug", divisionBug, "real"),
  example("minus-65536-bug", "The -65536 bug", minus65536Bug, "real"),
];

function sharesALine(text: string, { text: other }: Example): boolean {
  const lines = new Set(other.split("\n"));
  return text.split("\n").some((line) => line.trim() !== "" && lines.has(line));
}

/** Once an edit has left nothing of an example, the program is the user's own, and drops the example's name and speed. */
export function withoutExampleSettings(before: Draft, after: Draft): Draft {
  const source = examples.find(({ name }) => name === after.name);
  if (!source || !sharesALine(before.text, source) || sharesALine(after.text, source)) return after;
  return { ...after, name: emptyDraft.name, speed: after.speed === source.speed ? emptyDraft.speed : after.speed };
}
