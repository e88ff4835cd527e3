// A gamepad is a Kempston joystick. Most BASIC games know only keys, so it presses the arrows, SPACE and ENTER too.
import { editingKeys } from "./keys";
import type { SendKey } from "./messages";

interface Contact {
  /** As the browser's standard layout numbers them. */
  buttons: number[];
  lean?: { axis: number; sign: number };
  kempstonBit: number;
  key: string | number;
}

const contacts: Contact[] = [
  { buttons: [15], lean: { axis: 0, sign: 1 }, kempstonBit: 1, key: editingKeys.right },
  { buttons: [14], lean: { axis: 0, sign: -1 }, kempstonBit: 2, key: editingKeys.left },
  { buttons: [13], lean: { axis: 1, sign: 1 }, kempstonBit: 4, key: editingKeys.down },
  { buttons: [12], lean: { axis: 1, sign: -1 }, kempstonBit: 8, key: editingKeys.up },
  { buttons: [0, 1, 2, 3], kempstonBit: 16, key: " " },
  { buttons: [9], kempstonBit: 0, key: editingKeys.enter },
];

/** Clear of the numbers that the computer's keys and the keypad's are given. */
const firstId = 2000;

function isClosed({ buttons, lean }: Contact, pad: Gamepad): boolean {
  const leans = lean !== undefined && lean.sign * (pad.axes[lean.axis] ?? 0) > 0.5;
  return leans || buttons.some((button) => pad.buttons[button]?.pressed);
}

export class Gamepads {
  private closed: Contact[] = [];
  private sentBits: number | undefined;
  private isPolling = false;

  constructor(private readonly send: SendKey) {
    addEventListener("gamepadconnected", () => this.isPolling || this.poll());
  }

  /** A new run has not yet heard that there is a joystick. */
  tellAgain(): void {
    this.sentBits = undefined;
  }

  /** A browser has no events for a gamepad's buttons. */
  private poll(): void {
    const pads = navigator.getGamepads().filter((pad) => pad !== null);
    this.follow(contacts.filter((contact) => pads.some((pad) => isClosed(contact, pad))));
    this.isPolling = pads.length > 0;
    if (this.isPolling) requestAnimationFrame(() => this.poll());
  }

  private follow(closed: Contact[]): void {
    const bits = closed.reduce((all, { kempstonBit }) => all | kempstonBit, 0);
    if (bits !== this.sentBits) this.send({ kind: "joystick", key: bits });
    this.sentBits = bits;
    contacts.forEach((contact, index) => {
      const isDown = closed.includes(contact);
      if (isDown === this.closed.includes(contact)) return;
      this.send({ kind: isDown ? "press" : "release", key: contact.key, id: firstId + index });
    });
    this.closed = closed;
  }
}
