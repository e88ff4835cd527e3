// The Help tab. The manual is fetched when the tab is first opened.
import { byId, makeButton } from "../dom";
import { makeMenu } from "../menu";
import { attempt } from "../notice";
import { keywordsPage, Manual } from "./manual";
import { searchResults } from "./search";

/** A place in the manual, or a search, and how far down the reader had got. */
interface Stop {
  place: string;
  query: string;
  scrolled?: number;
}

class Reader {
  private readonly article = byId("manual", HTMLElement);
  private readonly query = byId("help-search", HTMLInputElement);
  private readonly back = byId("help-back", HTMLButtonElement);
  private readonly trail: Stop[] = [];
  private current: Stop = { place: keywordsPage, query: this.query.value };

  constructor(private readonly manual: Manual) {
    makeMenu(byId("help-contents", HTMLDetailsElement), () =>
      manual.paths.map((path) => makeButton(manual.titleOf(path), () => this.goTo(path))),
    );
    this.query.addEventListener("input", () => this.show({ place: this.current.place, query: this.query.value }));
    this.back.addEventListener("click", () => this.show(this.trail.pop() ?? this.current));
    this.article.addEventListener("click", (event) => this.followLink(event));
    this.show(this.current);
  }

  private followLink(event: MouseEvent): void {
    const place = event.target instanceof Element && event.target.closest("a")?.dataset.place;
    if (!place) return;
    event.preventDefault();
    this.goTo(place);
  }

  private goTo(place: string): void {
    this.trail.push({ ...this.current, scrolled: this.article.scrollTop });
    this.show({ place, query: "" });
    const anchor = place.split("#")[1];
    const headings = [...this.article.querySelectorAll<HTMLElement>("[data-anchor]")];
    const heading = headings.find(({ dataset }) => dataset.anchor === anchor) ?? headings[0];
    heading?.focus({ preventScroll: true });
    if (heading && anchor) this.article.scrollTop = heading.offsetTop;
  }

  private show(stop: Stop): void {
    this.current = stop;
    const query = stop.query.trim();
    const path = stop.place.replace(/#.*/, "");
    this.query.value = stop.query;
    this.article.replaceChildren(query ? searchResults(this.manual, query) : this.manual.page(path));
    this.article.scrollTop = stop.scrolled ?? 0;
    this.back.setAttribute("aria-disabled", String(this.trail.length === 0));
  }
}

export function startHelp(): void {
  let isOpened = false;
  const open = async (): Promise<void> => {
    if (isOpened) return;
    isOpened = true;
    try {
      new Reader(await Manual.fetch());
    } catch (error) {
      isOpened = false; // so that the next click tries again
      throw error;
    }
  };
  byId("help-tab", HTMLButtonElement).addEventListener("click", () => attempt(open()));
}
