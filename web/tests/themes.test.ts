import assert from "node:assert/strict";
import { isFirefox } from "./site";
import { visit } from "./visit";

/** As WCAG 2 defines it, for a colour such as "rgb(1, 2, 3)". */
function luminance(colour: string): number {
  const linear = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const [red = 0, green = 0, blue = 0] = (colour.match(/\d+/g) ?? []).map((digits) => linear(Number(digits) / 255));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

const inks = ["text", "quiet", "faint", "red", "yellow", "green", "cyan", "magenta"];
const pairs = [
  ...inks.flatMap((ink) => ["case", "page", "panel", "raised"].map((paper) => [ink, paper])),
  ["text", "chosen"],
  ["on-primary", "primary"],
];

function coloursOf(names: string[][]): string[][] {
  const probe = document.body.appendChild(document.createElement("span"));
  return names.map((pair) =>
    pair.map((name) => {
      probe.style.backgroundColor = `var(--${name})`;
      return getComputedStyle(probe).backgroundColor;
    }),
  );
}

/** Playwright cannot change Firefox's scheme. */
const schemes = isFirefox ? (["light"] as const) : (["light", "dark"] as const);

visit("the theme follows the system, and text has enough contrast", async ({ page }) => {
  for (const colorScheme of schemes) {
    await page.emulateMedia({ colorScheme });
    const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    assert.equal(luminance(background) > 0.5, colorScheme === "light");
    for (const [index, colours] of (await page.evaluate(coloursOf, pairs)).entries()) {
      const levels = colours.map((colour) => luminance(colour) + 0.05);
      const contrast = Math.max(...levels) / Math.min(...levels);
      assert.ok(contrast >= 4.5, `${pairs[index]?.join(" on ")} is ${contrast.toFixed(2)} when ${colorScheme}`);
    }
  }
});
