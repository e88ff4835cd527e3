// The parts of unbzip2-stream that need nothing of Node's. It has no types of its own.

declare module "unbzip2-stream/lib/bit_iterator.js" {
  export interface BitReader {
    bytesRead: number;
  }
  /** Reading past the last piece throws. */
  export default function bitReader(nextPiece: () => Uint8Array | undefined): BitReader;
}

declare module "unbzip2-stream/lib/bzip2.js" {
  import type { BitReader } from "unbzip2-stream/lib/bit_iterator.js";

  const bzip2: {
    /** Gives the size of a block, in units of 100,000 bytes. */
    header(bits: BitReader): number;
    /** Reads a block, and gives the checksum so far, or null at the stream's end. */
    decompress(
      bits: BitReader,
      put: (byte: number) => void,
      room: Int32Array,
      size: number,
      sum: number,
    ): number | null;
  };
  export default bzip2;
}
