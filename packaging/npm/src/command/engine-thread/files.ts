// The file system, as apps/platform/system/file_system.hpp describes it.
import fs from "node:fs";
import path from "node:path";

import { isWindows } from "../messages";
import type { Calls } from "./bridge";
import { errorName } from "./system-error";

const withSlashes = (name: string): string => (isWindows ? name.replaceAll("\\", "/") : name);

function realPath(name: string): string {
  try {
    return withSlashes(fs.realpathSync.native(name));
  } catch (error) {
    // Windows cannot give the final name of a file on some virtual drives.
    if (!isWindows) throw error;
    return withSlashes(fs.realpathSync(name));
  }
}

/** Some of Windows' network drives number every file 0. There, files are told apart by their paths. */
const indexes = new Map<string, bigint>();

function indexOf(status: fs.BigIntStats, name: string | undefined): bigint {
  if (status.ino !== 0n || name === undefined) return status.ino;
  const whole = path.resolve(name).toLowerCase();
  if (!indexes.has(whole)) indexes.set(whole, BigInt(indexes.size + 1));
  return indexes.get(whole)!;
}

function statusFields(status: fs.BigIntStats, name?: string): string[] {
  const kind = status.isFile() ? "regular" : status.isDirectory() ? "folder" : status.isSymbolicLink() ? "link" : "";
  const numbers = [status.dev, indexOf(status, name), status.size, status.ctimeNs];
  return [kind, ...numbers.map((number) => BigInt.asUintN(64, number).toString())];
}

function createFile(name: string, model: string): number {
  const descriptor = fs.openSync(name, "wx");
  try {
    if (!isWindows) fs.fchmodSync(descriptor, fs.statSync(model).mode & 0o777);
  } catch {
    // With no model, the new file keeps the usual permissions.
  }
  return descriptor;
}

/** On Windows, a virus scanner or an editor may have the old file open for a moment. */
function replaceFile(from: string, to: string, sleep: (seconds: number) => void): void {
  for (let triesLeft = isWindows ? 20 : 0; ; triesLeft--) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (triesLeft === 0 || !["EPERM", "EACCES", "EBUSY"].includes(errorName(error) ?? "")) throw error;
      sleep(0.05);
    }
  }
}

export const fileCalls = (sleep: (seconds: number) => void): Calls => ({
  hasWindowsPaths: () => isWindows,
  statusOf: (name: string) => statusFields(fs.statSync(name, { bigint: true }), name),
  linkStatusOf: (name: string) => statusFields(fs.lstatSync(name, { bigint: true }), name),
  statusOfDescriptor: (descriptor: number) => statusFields(fs.fstatSync(descriptor, { bigint: true })),
  linkTarget: (name: string) => withSlashes(fs.readlinkSync(name)),
  realPath,
  // Resolving would drop `a/..`, which leads elsewhere if `a` is a link. Windows itself drops it.
  absolutePath: (name: string) =>
    isWindows
      ? withSlashes(path.resolve(name))
      : path.isAbsolute(name)
        ? name
        : `${path.join(process.cwd(), "/")}${name}`,
  namesIn: (folder: string) => fs.readdirSync(folder),
  makeFolder: (name: string) => fs.mkdirSync(name),
  requireWritable: (name: string) => fs.accessSync(name, fs.constants.W_OK),
  openDeviceToWrite: (name: string) => fs.openSync(name, fs.constants.O_WRONLY),
  createFile,
  replaceFile: (from: string, to: string) => replaceFile(from, to, sleep),
  removeFile: (name: string) => fs.unlinkSync(name),
});
