// Taking over the terminal, as apps/platform/system/terminal_mode.hpp describes it.
import { isWindows, type Signal } from "../messages";
import { fatalSignals, type Signals } from "./signals";

export interface Mode {
  isFullScreen: boolean;
  /** What to write on taking the terminal, and on giving it back. */
  entering: string;
  leaving: string;
}

const signalKeys = new Map<number, Signal>([
  [0x03, "SIGINT"],
  [0x1a, "SIGTSTP"],
  [0x1c, "SIGQUIT"],
]);
const [carriageReturn, lineFeed] = [0x0d, 0x0a];

export class Terminal {
  private mode: Mode | undefined;
  /** A write may end in the middle of a character, and Windows takes only whole ones. */
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  constructor(private readonly signals: Signals) {
    signals.beforeDying = () => this.giveBack();
    signals.suspend = () => this.suspend();
  }

  get isTaken(): boolean {
    return this.mode !== undefined;
  }

  take(mode: Mode): void {
    this.mode = mode;
    for (const signal of [...fatalSignals, "SIGTSTP" as const]) this.signals.listenFor(signal);
    if (process.stdin.isTTY) process.stdin.setRawMode(true).resume();
    process.stdout.write(mode.entering);
  }

  /** Gives the mode that it was in. */
  giveBack(): Mode | undefined {
    const mode = this.mode;
    if (mode === undefined) return undefined;
    this.mode = undefined;
    process.stdout.write(mode.leaving);
    if (process.stdin.isTTY) process.stdin.setRawMode(false);
    return mode;
  }

  suspend(): void {
    const mode = this.giveBack();
    this.signals.stopJob();
    if (mode !== undefined) this.take(mode);
  }

  /** Node's raw mode also turns off Ctrl-C and the like, and ENTER as a newline. Only the full screen wants that. */
  keysIn(bytes: Uint8Array): Uint8Array {
    if (this.mode === undefined || this.mode.isFullScreen) return bytes;
    for (const byte of bytes) if (signalKeys.has(byte)) this.signals.raise(signalKeys.get(byte)!);
    return bytes.filter((byte) => !signalKeys.has(byte)).map((byte) => (byte === carriageReturn ? lineFeed : byte));
  }

  write(descriptor: number, bytes: Uint8Array): Promise<void> {
    const stream = descriptor === 1 ? process.stdout : process.stderr;
    const text = isWindows ? this.decoder.decode(bytes, { stream: true }) : bytes;
    return new Promise((resolve) => stream.write(text, () => resolve()));
  }

  /** Rows and columns, or nothing if the terminal does not say. */
  size(): number[] {
    const { rows, columns } = process.stdout;
    return rows > 0 && columns > 0 ? [rows, columns] : [];
  }

  hasTrueColour(): boolean {
    if (isWindows) return process.stdout.isTTY && process.stdout.getColorDepth() === 24;
    return ["truecolor", "24bit"].includes(process.env["COLORTERM"] ?? "");
  }
}
