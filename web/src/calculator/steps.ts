// The operations of `fivebyte explain`, each of which unfolds into its steps.
import { make } from "../dom";
import type { Operation, Place, Result } from "../engine/answers";

function placeText({ routine, address }: Place): string {
  return `${routine} ${address.toString(16).toUpperCase().padStart(4, "0")}h`;
}

function shortText(result: Result): string {
  return "report" in result ? `report ${result.report}` : result.bytes;
}

function valueView(result: Result): (Node | string)[] {
  const bytes = make("span", "stored", shortText(result));
  return "report" in result ? [bytes] : [bytes, " = ", result.exact];
}

function row(label: string, content: (Node | string)[], className = ""): HTMLElement {
  return make("div", `row ${className}`, make("span", "label", label), make("span", "content", ...content));
}

function errorText(ulps: number): string {
  return ulps === 0 ? "none" : `${ulps > 0 ? "+" : ""}${Number(ulps.toPrecision(3))} of the last place`;
}

function body({ operands, method, parts, steps, result, error_ulps, bugs }: Operation): HTMLElement[] {
  const names = operands.length === 1 ? ["operand"] : ["left", "right"];
  return [
    ...operands.map((operand, index) => row(names[index] ?? "", valueView(operand))),
    ...(method === null ? [] : [row("method", [method])]),
    ...parts.map((part) => operationView(part, false)),
    ...steps.map((step) => row(placeText(step), [step.text])),
    row("result", valueView(result)),
    ...(error_ulps === null ? [] : [row("error", [errorText(error_ulps)])]),
    ...bugs.flatMap((bug) => [row("ROM bug", [bug.cause], "bug"), row("mended", valueView(bug.mended), "bug")]),
  ];
}

function heading(operation: Operation): HTMLElement[] {
  return [
    make("span", "title", operation.title, ...(operation.bugs.length > 0 ? [make("span", "badge", "ROM bug")] : [])),
    make("span", "place", placeText(operation)),
    make("span", "stored", shortText(operation.result)),
  ];
}

/** An explanation can have thousands of steps, so they are made only when they are unfolded. */
export function operationView(operation: Operation, isOpen: boolean): HTMLElement {
  if (operation.outline) return make("div", "operation", make("div", "heading", ...heading(operation)));
  const view = make("details", "operation", make("summary", "heading", ...heading(operation)));
  const fill = (): void => {
    if (view.childElementCount === 1) view.append(make("div", "steps", ...body(operation)));
  };
  view.addEventListener("toggle", fill);
  view.open = isOpen;
  if (isOpen) fill();
  return view;
}
