// Offers words as they are typed. Nothing is chosen unasked, so that Enter after `PRINT a` does not make it ABS.
import {
  acceptCompletion,
  autocompletion,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { serverCompletion } from "@codemirror/lsp-client";
import type { Extension } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";

function acceptChosenOrFirst(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

export const completion: Extension = [
  autocompletion({ selectOnOpen: false, filterStrict: true, icons: false }),
  // The server is asked after each letter, since only it knows that `goto` is GO TO.
  serverCompletion({ validFor: /^$/ }),
  keymap.of([{ key: "Tab", run: acceptChosenOrFirst }]),
];
