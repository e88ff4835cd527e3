// The calculator tab.
import { byId, make, makeButton } from "../dom";
import type { Explanation, Result } from "../engine/answers";
import { oneAtATime, type Tools } from "../engine/tools";
import { FixSwitches } from "../fixes";
import { attempt } from "../notice";
import { bytesView } from "./bytes";
import { operationView } from "./steps";

const suggestions = ["1/10", "1/2-.5", "INT -65536", "-65000-536", "SIN 1", "SQR 2*SQR 2", "65535+1"];
const mostUnfolded = 4;

function figure(label: string, value: string, className: string): HTMLElement {
  return make("div", className, make("dt", "", label), make("dd", "", value));
}

function mendedView(mended: Result): HTMLElement {
  const outcome = "report" in mended ? `report ${mended.report}` : `${mended.bytes}, which prints as ${mended.text}`;
  return make("p", "mended", `A ROM bug is at work. With both fixes the result is ${outcome}.`);
}

function resultView(result: Result, mended: Result | null): HTMLElement[] {
  const remarks = mended ? [mendedView(mended)] : [];
  if ("report" in result) return [make("dl", "figures", figure("Report", result.report, "printed")), ...remarks];
  return [
    make("dl", "figures", figure("Prints as", result.text, "printed"), figure("Is exactly", result.exact, "exact")),
    ...bytesView(result, mended && "bytes" in mended ? mended : result),
    ...remarks,
  ];
}

function show({ diagnostics, result, mended, operations }: Explanation, isBlank: boolean): void {
  const messages = diagnostics.map(({ column, message }) => (column > 0 ? `Column ${column}: ${message}` : message));
  byId("complaint", HTMLElement).textContent = isBlank ? "" : messages.join(". ");
  byId("expression", HTMLInputElement).setAttribute("aria-invalid", String(!result && !isBlank));
  // While an expression is half typed the last answer stays, dimmed, so that the page does not jump about.
  byId("answer", HTMLElement).classList.toggle("stale", !result);
  if (!result) return;
  byId("result", HTMLElement).replaceChildren(...resultView(result, mended));
  const views = operations.map((operation) => operationView(operation, operations.length <= mostUnfolded));
  const none = make("p", "form", "There is nothing to work out: the value is stored as it stands.");
  byId("operations", HTMLElement).replaceChildren(...(views.length > 0 ? views : [none]));
}

export function startCalculator(tools: Tools): void {
  const expression = byId("expression", HTMLInputElement);
  const deep = byId("deep", HTMLInputElement);
  const explain = oneAtATime(async () => {
    const text = expression.value;
    show(await tools.explain(text, fixes.value, deep.checked), text.trim() === "");
  });
  const update = (): void => attempt(explain());
  const fixes = new FixSwitches(byId("calculator-fixes", HTMLElement), update);
  for (const input of [expression, deep]) input.addEventListener("input", update);
  const suggest = (text: string): HTMLElement =>
    makeButton(text, () => {
      expression.value = text;
      update();
    });
  byId("suggestions", HTMLElement).append(...suggestions.map(suggest));
  update();
}
