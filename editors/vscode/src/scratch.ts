// Folders for what the engine writes on its way: replays, pictures and trial tapes.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

const folders = new Set<string>();

async function remove(folder: string): Promise<void> {
  folders.delete(folder);
  await rm(folder, { recursive: true, force: true, maxRetries: 3 });
}

/** It lasts until the window is closed, since a page or a debug session may want its files at any time. */
export async function makeScratchFolder(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), "fivebyte-"));
  folders.add(folder);
  return folder;
}

export async function inScratchFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = await makeScratchFolder();
  try {
    return await work(folder);
  } finally {
    await remove(folder);
  }
}

export async function removeScratchFolders(): Promise<void> {
  await Promise.all([...folders].map(remove));
}
