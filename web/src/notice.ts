// The one place where the page tells the user something.
import { byId, make, makeButton } from "./dom";

const region = byId("notice", HTMLElement);

export type Tone = "note" | "problem";

export function clearNotice(): void {
  region.replaceChildren();
}

/** For when the user has moved on, so that it may no longer be true. */
export function clearProblem(): void {
  region.querySelector(".problem")?.remove();
}

/** Text between backquotes is a command, so the other parts are for what the user wrote. */
export function withCommands(message: string): (Node | string)[] {
  return message.split("`").map((part, index) => (index % 2 === 0 ? part : make("code", "", part)));
}

export function showNotice(tone: Tone, message: (Node | string)[], ...controls: Node[]): void {
  const dismiss = makeButton("Dismiss", clearNotice);
  region.replaceChildren(make("div", `notice ${tone}`, make("p", "", ...message), ...controls, dismiss));
}

/** Something that the user brought or asked for cannot be used. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly advice = "",
  ) {
    super(message);
  }
}

export function showFailure(error: unknown): void {
  if (error instanceof Refusal) showNotice("problem", [error.message, " ", ...withCommands(error.advice)]);
  else showNotice("problem", [`Something went wrong: ${error instanceof Error ? error.message : String(error)}`]);
}

/** Starts work that nothing waits for, and tells of its failure. */
export function attempt(work: Promise<unknown>): void {
  work.catch(showFailure);
}
