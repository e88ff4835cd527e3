import assert from "node:assert/strict";
import { eventually, visit } from "./visit";

visit("Help is fetched when it is wanted, and finds keywords and sections", async (user) => {
  const { page } = user;
  await user.editor.waitFor();
  const fetched = (): string =>
    performance
      .getEntriesByType("resource")
      .map(({ name }) => name)
      .join();
  assert.doesNotMatch(await page.evaluate(fetched), /manual/);
  await page.getByRole("tab", { name: "Help" }).click();
  await user.shows("#manual h1", ["Keywords"]);
  assert.match(await page.evaluate(fetched), /manual/);

  const search = page.getByRole("searchbox", { name: "Search the manual" });
  await search.fill("gosub");
  await user.shows("#manual td:first-child", ["GO SUB"]);
  await search.fill("<b>nowhere</b>");
  await user.shows("#manual", /nothing about “<b>nowhere<\/b>”/);
  await search.fill("escapes");
  await page.getByRole("link", { name: "Listings: Escapes" }).click();
  await user.shows("#manual :focus", ["Escapes"]);
  assert.equal(new URL(page.url()).hash, "");
  await user.click("Back");
  await eventually(() => search.inputValue(), "escapes");
});

/** Runs in the browser: opens each page from Contents, and gives its headings' places and where its links lead. */
function readEveryPage(): { anchors: string[]; links: string[] }[] {
  document.querySelector<HTMLElement>("#help-contents summary")?.click();
  return [...document.querySelectorAll<HTMLElement>("#help-contents button")].map((entry) => {
    entry.click();
    const all = (name: string): string[] =>
      [...document.querySelectorAll(`#manual [data-${name}]`)].map((one) => one.getAttribute(`data-${name}`) ?? "");
    return { anchors: all("anchor"), links: all("place") };
  });
}

visit("every page of the manual opens, and its links name headings that exist", async (user) => {
  await user.page.getByRole("tab", { name: "Help" }).click();
  await user.shows("#manual h1", ["Keywords"]);
  const pages = await user.page.evaluate(readEveryPage);
  const anchors = pages.flatMap((page) => page.anchors);
  const wanted = pages.flatMap((page) => page.links).flatMap((link) => link.split("#").slice(1));
  assert.ok(pages.length > 10 && wanted.length > 10);
  assert.deepEqual(
    wanted.filter((anchor) => !anchors.includes(anchor)),
    [],
  );
});
