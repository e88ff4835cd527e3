// The drawer under the listing. It is shut until it is wanted, and shows one pane at a time.
import { byId } from "./dom";

const panes = ["debug", "explore", "optimise"] as const;
export type Pane = (typeof panes)[number];

export class Drawer {
  private shown: Pane | undefined;
  private readonly listeners: (() => void)[] = [];

  constructor() {
    for (const pane of panes) {
      this.buttonOf(pane).addEventListener("click", () => this.show(this.shows(pane) ? undefined : pane));
    }
  }

  shows(pane: Pane): boolean {
    return this.shown === pane;
  }

  /** With no pane, it shuts. */
  show(chosen: Pane | undefined): void {
    if (chosen === this.shown) return;
    this.shown = chosen;
    byId("program", HTMLElement).dataset.pane = chosen ?? "";
    for (const pane of panes) {
      this.buttonOf(pane).setAttribute("aria-expanded", String(pane === chosen));
      byId(pane, HTMLElement).hidden = pane !== chosen;
    }
    for (const listener of this.listeners) listener();
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  private buttonOf(pane: Pane): HTMLButtonElement {
    return byId(`${pane}-button`, HTMLButtonElement);
  }
}
