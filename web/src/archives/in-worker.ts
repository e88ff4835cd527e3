// Unpacking a file without holding up the page.
import { Refusal } from "../notice";
import type { Member } from "./unpack";
import type { Unpacked } from "./unpacker";

/** The file may still be on its way, and the worker then starts meanwhile. */
export function unpackInWorker(path: string, bytes: Uint8Array | Promise<Uint8Array>): Promise<Member[]> {
  const worker = new Worker("unpacker.js");
  return new Promise<Member[]>((resolve, reject) => {
    worker.onerror = () => reject(new Refusal(`${path} could not be unpacked.`));
    worker.onmessage = ({ data }: MessageEvent<Unpacked>) =>
      "members" in data ? resolve(data.members) : reject(new Refusal(`${path} ${data.cause}.`));
    Promise.resolve(bytes).then((whole) => worker.postMessage({ path, bytes: whole }), reject);
  }).finally(() => worker.terminate());
}
