// Many buttons as one stop for Tab, with the arrow keys to move among them.

/** Up and down go to the nearest button in that direction, however the buttons have wrapped. */
function neighbour(buttons: HTMLElement[], from: HTMLElement, key: string): HTMLElement | undefined {
  if (key === "ArrowLeft" || key === "ArrowRight")
    return buttons[buttons.indexOf(from) + (key === "ArrowLeft" ? -1 : 1)];
  const here = from.getBoundingClientRect();
  const candidates = buttons
    .map((button) => ({ button, box: button.getBoundingClientRect() }))
    .filter(({ box }) => (key === "ArrowUp" ? here.top - box.top : box.top - here.top) > here.height / 2)
    .map(({ button, box }) => ({
      button,
      distance: 100 * Math.abs(box.top - here.top) + Math.abs(box.left - here.left),
    }));
  return candidates.sort((one, other) => one.distance - other.distance)[0]?.button;
}

export function moveByArrows(group: HTMLElement): void {
  const buttons = [...group.querySelectorAll("button")];
  const makeStop = (stop: unknown): void => buttons.forEach((button) => (button.tabIndex = button === stop ? 0 : -1));
  makeStop(buttons[0]);
  for (const button of buttons) {
    button.addEventListener("focus", () => makeStop(button));
    button.addEventListener("keydown", (event) => {
      if (!event.key.startsWith("Arrow")) return;
      event.preventDefault();
      neighbour(buttons, button, event.key)?.focus();
    });
  }
}
