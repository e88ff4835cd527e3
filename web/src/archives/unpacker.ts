// A worker that opens one archive.
import { type Member, unpack } from "./unpack";

export type Unpacked = { members: Member[] } | { cause: string };

function answer(unpacked: Unpacked): void {
  postMessage(unpacked);
}

addEventListener("message", ({ data: { path, bytes } }: MessageEvent<Member>) => {
  unpack(path, bytes).then(
    (members) => answer({ members }),
    (error: Error) => answer({ cause: error.message }),
  );
});
