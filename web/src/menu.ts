// A list of buttons that drops down. Arrowing through a <select> would choose each entry in turn.
import { make } from "./dom";

export function makeMenu(menu: HTMLDetailsElement, entries: HTMLButtonElement[]): void {
  const list = menu.appendChild(make("div", "entries", ...entries));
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
    menu.open = true;
    const at = entries.findIndex((entry) => entry === document.activeElement);
    entries.at(event.key === "ArrowDown" ? (at + 1) % entries.length : Math.max(at, 0) - 1)?.focus();
  });
}
