// Searching the manual: the keywords that begin with what was typed, and then the sections that have all its words.
import { make } from "../dom";
import { keywordsPage, makeLink, type Manual } from "./manual";

const mostSections = 30;

interface Section {
  place: string;
  title: string;
  text: string;
}

/** So that `goto` finds GO TO. */
function squeezed(text: string): string {
  return text.toLowerCase().replaceAll(" ", "");
}

function keywordRows(manual: Manual, query: string): Node[] {
  const rows = [...manual.page(keywordsPage).querySelectorAll<HTMLTableRowElement>("tbody tr")];
  const matching = rows.filter((row) => squeezed(row.cells[0]?.textContent ?? "").startsWith(squeezed(query)));
  return matching.map((row) => row.cloneNode(true));
}

function sectionsOf(manual: Manual, path: string): Section[] {
  const sections: Section[] = [];
  for (const part of manual.page(path).children) {
    const anchor = part.getAttribute("data-anchor");
    const current = sections.at(-1);
    if (anchor !== null) {
      const title = current ? `${manual.titleOf(path)}: ${part.textContent}` : part.textContent;
      sections.push({ place: `${path}#${anchor}`, title, text: "" });
    } else if (current) {
      current.text += `${part.textContent.replace(/\s+/g, " ")} `;
    }
  }
  return sections;
}

function excerpt(text: string, word: string): string {
  const from = text.lastIndexOf(" ", text.toLowerCase().indexOf(word) - 50) + 1;
  const to = text.indexOf(" ", from + 160);
  return `${from > 1 ? "… " : ""}${to < 0 ? text.slice(from) : `${text.slice(from, to)} …`}`;
}

export function searchResults(manual: Manual, query: string): HTMLElement {
  const words = query.toLowerCase().split(/\s+/);
  const hasWords = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const sections = manual.paths
    .flatMap((path) => sectionsOf(manual, path))
    .filter(({ title, text }) => hasWords(`${title} ${text}`))
    .sort((one, other) => Number(hasWords(other.title)) - Number(hasWords(one.title)))
    .slice(0, mostSections)
    .map(({ place, title, text }) =>
      make("li", "", makeLink(place, title), make("p", "", excerpt(text, words[0] ?? ""))),
    );
  const keywords = keywordRows(manual, query);
  if (keywords.length + sections.length === 0) return make("p", "", `The manual has nothing about “${query}”.`);
  return make("div", "keywords", make("table", "", make("tbody", "", ...keywords)), make("ul", "found", ...sections));
}
