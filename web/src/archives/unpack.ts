// Opening .zip, .tar, .gz, .bz2 and .xz files. This needs nothing of a page.
import { Gunzip, unzipSync } from "fflate";
import { parseTar } from "nanotar";
import bitReader from "unbzip2-stream/lib/bit_iterator.js";
import bzip2 from "unbzip2-stream/lib/bzip2.js";
import { XzReadableStream } from "xz-decompress";
import { joined } from "../text";

type Bytes = Uint8Array<ArrayBuffer>;

export interface Member {
  path: string;
  bytes: Bytes;
}

/** Its message is a cause, to follow the file's name. */
export class Unopenable extends Error {}

const mostBytes = 256 << 20;
const mostMembers = 10_000;

/** Refuses to hold more than the limit, which a few bytes of an archive can stand for. */
class Output {
  private readonly chunks: Uint8Array[] = [];
  private size = 0;

  reserve(size: number): void {
    this.size += size;
    if (this.size > mostBytes) throw new Unopenable("unpacks to more than the limit of 256 MiB");
  }

  add(chunk: Uint8Array): void {
    this.reserve(chunk.length);
    this.chunks.push(chunk);
  }

  get bytes(): Bytes {
    return joined(this.chunks);
  }
}

function hasSignature(bytes: Bytes, signature: string, offset = 0): boolean {
  return [...signature].every((character, index) => bytes[offset + index] === character.charCodeAt(0));
}

function gunzip(packed: Bytes): Bytes {
  const output = new Output();
  const stream = new Gunzip((chunk) => output.add(chunk));
  const piece = 1 << 14;
  for (let at = 0; at < packed.length; at += piece) {
    stream.push(packed.subarray(at, at + piece), at + piece >= packed.length);
  }
  return output.bytes;
}

function bunzip(packed: Bytes): Bytes {
  const output = new Output();
  const unread = [packed];
  const bits = bitReader(() => unread.pop());
  while (bits.bytesRead < packed.length) {
    const room = new Int32Array(100_000 * bzip2.header(bits));
    for (let checksum: number | null = 0; checksum !== null;) {
      const block: number[] = [];
      checksum = bzip2.decompress(bits, (byte) => block.push(byte), room, room.length, checksum);
      output.add(Uint8Array.from(block));
    }
  }
  return output.bytes;
}

async function unxz(packed: Bytes): Promise<Bytes> {
  const output = new Output();
  const reader = new XzReadableStream(new Blob([packed]).stream()).getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) output.add(next.value.slice());
  return output.bytes;
}

function unzip(packed: Bytes): Member[] {
  const output = new Output();
  const files = unzipSync(packed, {
    filter: ({ originalSize, compression }) => {
      const [stored, deflated] = [0, 8];
      if (compression !== stored && compression !== deflated) {
        throw new Unopenable("is packed by a method that this page lacks; unzip it first");
      }
      output.reserve(originalSize);
      return true;
    },
  });
  return Object.entries(files).map(([path, bytes]) => ({ path, bytes }));
}

function untar(packed: Bytes): Member[] {
  return parseTar(packed).flatMap(({ name, data }) => (data ? [{ path: name, bytes: data.slice() }] : []));
}

async function decompressed(packed: Bytes): Promise<Bytes> {
  if (hasSignature(packed, "\x1f\x8b")) return gunzip(packed);
  if (hasSignature(packed, "BZh")) return bunzip(packed);
  return hasSignature(packed, "\xfd7zXZ") ? await unxz(packed) : packed;
}

async function membersOf(name: string, packed: Bytes): Promise<Member[]> {
  if (hasSignature(packed, "7z")) throw new Unopenable("is a 7z archive, which this page cannot open; unpack it first");
  if (hasSignature(packed, "PK\x03\x04") && ((packed[6] ?? 0) & 1) !== 0) {
    throw new Unopenable("needs a password; unpack it first");
  }
  if (hasSignature(packed, "PK")) return unzip(packed);
  const bytes = await decompressed(packed);
  return hasSignature(bytes, "ustar", 257) ? untar(bytes) : [{ path: name.replace(/\.[^.]*$/, ""), bytes }];
}

/** Folders are left out, and so are the files in which a Mac keeps what it knows of the others. */
export async function unpack(name: string, packed: Bytes): Promise<Member[]> {
  const members = await membersOf(name, packed).catch((error) => {
    throw error instanceof Unopenable ? error : new Unopenable("is a packed file that is damaged or cut short");
  });
  if (members.length > mostMembers) throw new Unopenable("holds more than the limit of 10,000 files");
  return members.filter(({ path, bytes }) => bytes.length > 0 && !/^__MACOSX\/|(^|\/)\._/.test(path));
}
