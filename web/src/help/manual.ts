// The manual's pages as elements. A place in it is a path within docs/, with or without `#` and a heading's anchor.
import DOMPurify from "dompurify";
import { marked } from "marked";
import { make } from "../dom";
import { Refusal } from "../notice";
import type { Sources } from "./sources";

export const keywordsPage = "keywords.md";
const contentsPage = "README.md";
/** An origin that no link can have, so that the browser works out relative paths. */
const docsFolder = "https://manual.invalid/docs/";

/** As GitHub makes them, since the same links have to work there. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

/** Nothing if the address leads out of docs/. */
function placeOf(address: string, from: string): string | undefined {
  const { href } = new URL(address, docsFolder + from);
  return href.startsWith(docsFolder) ? href.slice(docsFolder.length) : undefined;
}

export function makeLink(place: string, ...content: (Node | string)[]): HTMLAnchorElement {
  const link = make("a", "", ...content);
  link.href = "#"; // the page's fragment is for programs, so the Help tab follows these links itself
  link.dataset.place = place;
  return link;
}

export class Manual {
  private readonly made = new Map<string, HTMLElement>();

  private constructor(private readonly sources: Sources) {}

  static async fetch(): Promise<Manual> {
    const response = await fetch("manual.json");
    if (!response.ok) throw new Refusal(`The manual could not be fetched: the server answered ${response.status}.`);
    return new Manual((await response.json()) as Sources);
  }

  /** Those that this page's users need most, and then in the order in which the manual's own index names them. */
  get paths(): string[] {
    const all = Object.keys(this.sources.pages);
    const links = (this.sources.pages[contentsPage] ?? "").matchAll(/\]\(([^)#]+)/g);
    const ordered = [keywordsPage, "playground.md", contentsPage, ...[...links].map((link) => link[1] ?? ""), ...all];
    return [...new Set(ordered)].filter((path) => all.includes(path));
  }

  titleOf(path: string): string {
    return /^# (.*)/m.exec(this.sources.pages[path] ?? "")?.[1]?.replaceAll("`", "") ?? path;
  }

  page(path: string): HTMLElement {
    const page = this.made.get(path) ?? this.makePage(path);
    this.made.set(path, page);
    return page;
  }

  private makePage(path: string): HTMLElement {
    const html = marked.parse(this.sources.pages[path] ?? "", { async: false });
    // This fragment belongs to a document that loads nothing, so pictures are settled before it joins the page.
    const content = DOMPurify.sanitize(html, { RETURN_DOM_FRAGMENT: true, FORBID_ATTR: ["id", "name"] });
    if (!content) throw new Refusal("This browser cannot show the manual.");
    for (const picture of content.querySelectorAll("img")) this.settlePicture(picture, path);
    for (const link of content.querySelectorAll("a")) this.settleLink(link, path);
    for (const heading of content.querySelectorAll<HTMLElement>("h1, h2, h3, h4")) {
      heading.dataset.anchor = anchorOf(heading.textContent);
      heading.tabIndex = -1;
    }
    return make("div", path === keywordsPage ? "keywords" : "", content);
  }

  private settlePicture(picture: HTMLImageElement, from: string): void {
    const png = this.sources.pictures[placeOf(picture.getAttribute("src") ?? "", from) ?? ""];
    if (png) picture.src = `data:image/png;base64,${png}`;
    else picture.remove();
  }

  /** A link to a file that is not here becomes plain text. */
  private settleLink(link: HTMLAnchorElement, from: string): void {
    const address = link.getAttribute("href") ?? "";
    const place = placeOf(address, from) ?? "";
    if (place.replace(/#.*/, "") in this.sources.pages) link.replaceWith(makeLink(place, ...link.childNodes));
    else if (/^https?:/.test(address)) Object.assign(link, { target: "_blank", rel: "noreferrer" });
    else link.replaceWith(...link.childNodes);
  }
}
