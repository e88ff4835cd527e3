// The tabs at the head of the page, with the arrow keys that a tab list is expected to have.
import { byId } from "./dom";
import { clearNotice } from "./notice";

const tabs = [byId("program-tab", HTMLButtonElement), byId("calculator-tab", HTMLButtonElement)] as const;
const notice = byId("notice", HTMLElement);

function select(chosen: HTMLButtonElement): void {
  for (const tab of tabs) {
    tab.setAttribute("aria-selected", String(tab === chosen));
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute("aria-controls") ?? "", HTMLElement).hidden = tab !== chosen;
  }
  // A notice takes up room of its own, so that it covers no control.
  const below = document.querySelector(chosen === tabs[0] ? ".sheet" : "#answer");
  if (notice.nextElementSibling !== below) below?.before(notice);
}

export function showProgramTab(): void {
  select(tabs[0]);
}

export function startTabs(): void {
  for (const tab of tabs) {
    const other = tab === tabs[0] ? tabs[1] : tabs[0];
    tab.addEventListener("click", () => {
      clearNotice();
      select(tab);
    });
    tab.addEventListener("keydown", ({ key }) => {
      if (key !== "ArrowLeft" && key !== "ArrowRight") return;
      other.click();
      other.focus();
    });
  }
}
