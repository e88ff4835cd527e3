// A list of buttons that drops down. Arrowing through a <select> would choose each entry in turn.
import { make } from "./dom";

/** The entries are made afresh each time that it opens. */
export function makeMenu(menu: HTMLDetailsElement, makeEntries: () => HTMLButtonElement[]): void {
  const list = menu.appendChild(make("div", "entries"));
  let entries: HTMLButtonElement[] = [];
  const refresh = (): void => {
    if (!menu.open) list.replaceChildren(...(entries = makeEntries()));
  };
  menu.querySelector("summary")?.addEventListener("click", refresh);
  const close = (): void => void (menu.open = false);
  list.addEventListener("click", close);
  for (const type of ["pointerdown", "focusin"]) {
    addEventListener(type, ({ target }) => {
      if (target instanceof Node && !menu.contains(target)) close();
    });
  }
  menu.addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      close();
      menu.querySelector("summary")?.focus();
    }
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    event.preventDefault();
    refresh();
    menu.open = true;
    const at = entries.findIndex((entry) => entry === document.activeElement);
    entries.at(event.key === "ArrowDown" ? (at + 1) % entries.length : Math.max(at, 0) - 1)?.focus();
  });
}
