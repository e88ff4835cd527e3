// Unpacking an archive. It has a worker of its own, since it may take seconds and much memory.
import { Calls } from "../engine/calls";
import type { Bytes } from "../engine/messages";

export interface Member {
  path: string;
  bytes: Bytes;
}

export interface Unpacked {
  members: Member[];
  /** Why a member, or the rest of the archive, could not be read. Empty if all could. */
  failure: string;
}

export async function unpack(archive: Member, engine: WebAssembly.Module): Promise<Unpacked> {
  const calls = new Calls(engine);
  const replies = await calls.ask("unpack", [archive.path, archive.bytes], []).finally(() => calls.end());
  const decoder = new TextDecoder();
  const failure = decoder.decode(replies.pop());
  const members = replies.flatMap((bytes, index) =>
    index % 2 === 1 && bytes.length > 0 ? [{ path: decoder.decode(replies[index - 1]), bytes }] : [],
  );
  return { members, failure };
}
