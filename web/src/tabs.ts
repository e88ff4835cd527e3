// The tabs at the head of the page, with the arrow keys that a tab list is expected to have.
import { byId } from "./dom";
import { clearNotice } from "./notice";

const tabs = ["program-tab", "calculator-tab", "help-tab"].map((id) => byId(id, HTMLButtonElement));
const notice = byId("notice", HTMLElement);

function select(chosen: HTMLButtonElement): void {
  for (const tab of tabs) {
    tab.setAttribute("aria-selected", String(tab === chosen));
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute("aria-controls") ?? "", HTMLElement).hidden = tab !== chosen;
  }
  // A notice takes up room of its own, so that it covers no control.
  const below = document.querySelector(`#${chosen.getAttribute("aria-controls")} :is(.sheet, #answer, #manual)`);
  if (notice.nextElementSibling !== below) below?.before(notice);
}

export function showProgramTab(): void {
  select(byId("program-tab", HTMLButtonElement));
}

export function startTabs(): void {
  for (const [index, tab] of tabs.entries()) {
    tab.addEventListener("click", () => {
      clearNotice();
      select(tab);
    });
    tab.addEventListener("keydown", ({ key }) => {
      if (key !== "ArrowLeft" && key !== "ArrowRight") return;
      const other = tabs.at(key === "ArrowLeft" ? index - 1 : (index + 1) % tabs.length);
      other?.click();
      other?.focus();
    });
  }
}
