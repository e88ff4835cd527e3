// The variables, the FOR loops and the GO SUBs of a run that is standing still.
import { byId, make, makeButton } from "../dom";
import { attempt } from "../notice";
import type { Frame, Variable } from "../run/answers";
import type { Rest, Run } from "../run/run";

const partsAtOnce = 100;
/** In characters. A longer variable has a row to itself. */
const longestInColumn = 12;

export interface VariableActions {
  findLastChange: (expression: string) => void;
  showFrame: (frame: Frame) => void;
}

async function variablesAt(run: Run, variablesReference: number, page: object = {}): Promise<Variable[]> {
  return (await run.ask<{ variables: Variable[] }>("variables", { variablesReference, ...page })).variables;
}

export class Variables {
  private readonly list = byId("variables", HTMLElement);
  /** By their names. Arrays stay open from stop to stop, and a value that has changed is marked. */
  private readonly opened = new Set<string>();
  private values = new Map<string, string>();
  private valuesBefore = new Map<string, string>();

  constructor(private readonly actions: VariableActions) {}

  clear(): void {
    this.values = new Map();
    this.list.replaceChildren();
  }

  async show(run: Run, rest: Rest): Promise<void> {
    const { scopes } = await run.ask<{ scopes: { variablesReference: number; expensive: boolean }[] }>("scopes");
    const cheap = scopes.filter(({ expensive }) => !expensive);
    const [own = [], loops = [], state = []] = await Promise.all(
      cheap.map(({ variablesReference }) => variablesAt(run, variablesReference)),
    );
    if (run.rest !== rest) return;
    [this.valuesBefore, this.values] = [this.values, new Map<string, string>()];
    const rows = await this.rowsFor(run, own);
    const facts = await this.rowsFor(run, [...loops, ...state]);
    if (run.rest === rest)
      this.replaceRows([...rows, ...rest.frames.slice(1).map((one) => this.callRow(one)), ...facts]);
  }

  /** The keyboard's focus stays on the control of the same name. */
  private replaceRows(rows: HTMLElement[]): void {
    const focused = this.list.contains(document.activeElement) ? document.activeElement?.textContent : undefined;
    this.list.replaceChildren(...rows);
    if (focused === undefined) return;
    ([...this.list.querySelectorAll("button")].find(({ textContent }) => textContent === focused) ?? this.list).focus();
  }

  private rowsFor(run: Run, variables: Variable[]): Promise<HTMLElement[]> {
    return Promise.all(
      variables.map(async (variable) =>
        variable.variablesReference === 0 ? this.plainRow(variable) : await this.arrayRow(run, variable),
      ),
    );
  }

  private valueOf({ name, value, type = "" }: Variable): HTMLElement {
    const isChanged = this.valuesBefore.size > 0 && this.valuesBefore.get(name) !== value;
    this.values.set(name, value);
    return Object.assign(make("span", isChanged ? "value changed" : "value", value), { title: type });
  }

  private plainRow(variable: Variable): HTMLElement {
    const { name, evaluateName } = variable;
    if (evaluateName === undefined) return make("li", "fact", `${name}: `, make("span", "value", variable.value));
    const button = makeButton(name, () => this.actions.findLastChange(evaluateName));
    button.title = `Go back to where ${name} last changed`;
    const isLong = name.length + variable.value.length > longestInColumn;
    return make("li", isLong ? "long" : "", button, " = ", this.valueOf(variable));
  }

  private callRow(frame: Frame): HTMLElement {
    const button = makeButton(frame.name, () => this.actions.showFrame(frame));
    return make("li", "fact", "Called from ", button);
  }

  private async arrayRow(run: Run, array: Variable): Promise<HTMLElement> {
    const parts = make("ul", "");
    const details = make("details", "", make("summary", "", `${array.name} = `, this.valueOf(array)), parts);
    details.open = this.opened.has(array.name);
    if (details.open) await this.addParts(run, array, parts);
    details.addEventListener("toggle", () => {
      if (!details.open) return void this.opened.delete(array.name);
      this.opened.add(array.name);
      if (parts.childElementCount === 0) attempt(this.addParts(run, array, parts));
    });
    return make("li", "array", details);
  }

  private async addParts(run: Run, array: Variable, parts: HTMLElement): Promise<void> {
    const page = { start: parts.childElementCount, count: partsAtOnce };
    parts.append(...(await this.rowsFor(run, await variablesAt(run, array.variablesReference, page))));
    if (parts.childElementCount >= (array.indexedVariables ?? 0)) return;
    const showMore = (): void => {
      parts.lastElementChild?.remove();
      attempt(this.addParts(run, array, parts));
    };
    parts.append(make("li", "", makeButton("More", showMore)));
  }
}
