// The computer's keyboard, while the screen has the focus.
import type { SendKey } from "./messages";

export const editingKeys = { edit: 7, left: 8, right: 9, down: 10, up: 11, erase: 12, enter: 13 } as const;
export const shiftBits = { caps: 1, symbol: 2 } as const;

const namedKeys: Partial<Record<string, number>> = {
  ArrowLeft: editingKeys.left,
  ArrowRight: editingKeys.right,
  ArrowDown: editingKeys.down,
  ArrowUp: editingKeys.up,
  Backspace: editingKeys.erase,
  Delete: editingKeys.erase,
  Enter: editingKeys.enter,
};

/** Nothing for Tab, the function keys and the browser's shortcuts, which keep their usual meanings. */
function keyOf(event: KeyboardEvent): string | number | undefined {
  const isAltGraph = event.getModifierState("AltGraph");
  if (event.metaKey || (event.ctrlKey && !isAltGraph)) return undefined;
  if (event.key.length > 1) return event.altKey ? undefined : namedKeys[event.key];
  // In another alphabet, a key stands for the Latin letter in its place.
  const latin = /^\p{L}$/u.test(event.key) && event.key > "\x7f" ? /^Key([A-Z])$/.exec(event.code)?.[1] : undefined;
  return (event.shiftKey ? latin : latin?.toLowerCase()) ?? event.key;
}

export function listenForKeys(screen: HTMLElement, tell: SendKey): void {
  const ids = new Map<string, number>();
  const idOf = ({ code }: KeyboardEvent): number => {
    const id = ids.get(code) ?? ids.size + 1;
    ids.set(code, id);
    return id;
  };
  const tellShift = (isDown: boolean): void => tell({ kind: "shifts", key: isDown ? shiftBits.caps : 0 });
  // No release comes for a key that is down when the focus goes, nor on a Mac for one let go under Command.
  const releaseAll = (): void => {
    for (const id of ids.values()) tell({ kind: "release", id });
    tellShift(false);
  };

  screen.addEventListener("keydown", (event) => {
    if (event.key === "Escape") tell({ kind: "break" });
    if (event.key === "Shift") tellShift(true);
    const key = keyOf(event);
    if (key === undefined) return;
    event.preventDefault();
    tell({ kind: event.repeat ? "repeat" : "press", key, id: idOf(event) });
  });
  screen.addEventListener("keyup", (event) => {
    if (event.key === "Meta") releaseAll();
    else if (event.key === "Shift") tellShift(event.shiftKey);
    else tell({ kind: "release", id: idOf(event) });
  });
  screen.addEventListener("blur", releaseAll);
}
