// The few WASI calls that the engine's C library makes: for its arguments, the clock, streams, archives and exit.
// Node's own WASI is experimental, and its reads would block.
import type { MainThread } from "./main-thread";
import type { Reading } from "./reading";
import { errorName } from "./system-error";
import type { Writing } from "./writing";

const errorNumbers: Record<string, number> = {
  EBADF: 8,
  EFBIG: 22,
  EINTR: 27,
  EISDIR: 31,
  ENOSPC: 51,
  EPIPE: 64,
  ESPIPE: 70,
};
const [success, inputOutputError] = [0, 29];

function attempt(work: () => void): number {
  try {
    work();
    return success;
  } catch (error) {
    const name = errorName(error);
    if (name === undefined) throw error;
    return errorNumbers[name] ?? inputOutputError;
  }
}

interface Host {
  words: string[];
  main: MainThread;
  reading: Reading;
  writing: Writing;
  memory: () => Buffer;
}

export function wasiCalls({ words, main, reading, writing, memory }: Host): WebAssembly.ModuleImports {
  const encodedWords = ["fivebyte", ...words].map((word) => Buffer.from(`${word}\0`));
  const store = (address: number, value: number): void => void memory().writeUInt32LE(value, address);

  /** `list` holds an address and a size for each. */
  const buffersAt = (list: number, count: number): Buffer[] =>
    Array.from({ length: count }, (_, place) => {
      const start = memory().readUInt32LE(list + 8 * place);
      return memory().subarray(start, start + memory().readUInt32LE(list + 8 * place + 4));
    });

  return {
    args_sizes_get(countAt: number, sizeAt: number) {
      store(countAt, encodedWords.length);
      store(sizeAt, Buffer.concat(encodedWords).length);
      return success;
    },
    args_get(pointersAt: number, textAt: number) {
      for (const [place, word] of encodedWords.entries()) {
        store(pointersAt + 4 * place, textAt);
        textAt += word.copy(memory(), textAt);
      }
      return success;
    },
    // The C library is given no environment. The engine asks for each variable that it wants.
    environ_sizes_get(countAt: number, sizeAt: number) {
      store(countAt, 0);
      store(sizeAt, 0);
      return success;
    },
    environ_get: () => success,
    clock_time_get(clock: number, _precision: bigint, timeAt: number) {
      const milliseconds = performance.now() + (clock === 0 ? performance.timeOrigin : 0);
      memory().writeBigUInt64LE(BigInt(Math.round(milliseconds * 1e6)), timeAt);
      return success;
    },
    fd_write: (descriptor: number, list: number, count: number, writtenAt: number) =>
      attempt(() => {
        const bytes = new Uint8Array(Buffer.concat(buffersAt(list, count)));
        writing.writeAll(descriptor, bytes);
        store(writtenAt, bytes.length);
      }),
    fd_read: (descriptor: number, list: number, count: number, readAt: number) =>
      attempt(() => {
        const rooms = buffersAt(list, count);
        const size = rooms.reduce((sum, room) => sum + room.length, 0);
        let bytes = reading.readSome(descriptor, size);
        store(readAt, bytes.length);
        for (const room of rooms) {
          room.set(bytes.subarray(0, room.length));
          bytes = bytes.subarray(room.length);
        }
      }),
    fd_seek: (descriptor: number, offset: bigint, whence: 0 | 1 | 2, positionAt: number) =>
      attempt(() => {
        const position = reading.seek(descriptor, Number(offset), (["start", "here", "end"] as const)[whence]);
        memory().writeBigUInt64LE(BigInt(position), positionAt);
      }),
    fd_close: () => success,
    proc_exit: (status: number) => main.ask("exit", status),
  };
}
