// Find and replace, which is CodeMirror's own, in the page's words.
import { gotoLine, search, searchKeymap, selectNextOccurrence, selectSelectionMatches } from "@codemirror/search";
import { SearchQuery, setSearchQuery } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";

/** Its Go to line counts rows, and the others need several cursors. */
const unwanted: unknown[] = [gotoLine, selectNextOccurrence, selectSelectionMatches];

/** `\n` is a UDG here, not a new line. The panel drops the setting `literal` whenever its fields change. */
const keepLiteral = EditorState.transactionExtender.of(({ effects }) => {
  const query = effects.find((effect) => effect.is(setSearchQuery))?.value;
  return query && !query.literal ? { effects: setSearchQuery.of(new SearchQuery({ ...query, literal: true })) } : null;
});

export const finding: Extension = [
  search({ literal: true }),
  keepLiteral,
  keymap.of(searchKeymap.filter(({ run }) => !unwanted.includes(run))),
  EditorState.phrases.of({
    next: "Next",
    previous: "Previous",
    "match case": "Match case",
    regexp: "Regular expression",
    "by word": "Whole words",
    replace: "Replace",
    "replace all": "Replace all",
    close: "Close",
  }),
];
