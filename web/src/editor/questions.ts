// Asking the user something in a strip under the listing.
import { type EditorView, getDialog, showDialog } from "@codemirror/view";
import { make, makeButton } from "../dom";

type Question = Parameters<typeof showDialog>[1];

/** It takes the place of any question that is still open. */
function show(view: EditorView, question: Question): Promise<HTMLFormElement | null> {
  getDialog(view, "question")?.dom.querySelector<HTMLElement>(".cm-dialog-close")?.click();
  return showDialog(view, { ...question, class: "question", focus: true }).result;
}

/** Nothing if the user thinks better of it. */
export async function askFor(
  view: EditorView,
  label: string,
  submitLabel: string,
  input: Record<string, string>,
): Promise<string | undefined> {
  const plain = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  const form = await show(view, { label, submitLabel, input: { ...plain, ...input } });
  return form?.querySelector("input")?.value.trim();
}

export async function askWhich<Choice extends { title: string }>(
  view: EditorView,
  choices: Choice[],
): Promise<Choice | undefined> {
  let chosen: Choice | undefined;
  const content = (_: EditorView, close: () => void): HTMLElement => {
    const buttons = choices.map((choice) =>
      makeButton(choice.title, () => {
        chosen = choice;
        close();
      }),
    );
    const list = make("div", "choices-of-edit", ...buttons);
    list.addEventListener("keydown", ({ key }) => key === "Escape" && close());
    return list;
  };
  await show(view, { content });
  return chosen;
}
