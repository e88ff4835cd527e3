// The page for a tape or a snapshot, made from its entry in a catalogue.
import { readFile, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import * as vscode from "vscode";
import { startRun } from "../debugging/launch";
import type { Engine } from "../engine";
import { beside, savedPath, saveNewListing } from "../files";
import { counted } from "../messages";
import { inScratchFolder } from "../scratch";
import { runningOptions } from "../settings";
import { buttons, type PagePart, readPicture } from "./page";
import type { Picture } from "./protocol";

/** Of a Spectrum's time: how long a program runs before its picture is taken. */
const trialSeconds = 5;

// These are as docs/tapes.md describes catalogue.jsonl.
interface Header {
  type: string;
  name: string;
  start?: number | null;
  address?: number;
  variable?: string;
}

interface Block {
  kind: string;
  text?: string;
  length?: number;
  checksum?: string;
  header?: Header;
}

interface Program {
  name: string;
  lines: number;
  length: number;
  listing?: string;
  run: { stop?: string; ending: string; screen: string | null } | null;
}

interface Entry {
  error?: string;
  format: string;
  model?: string;
  blocks: Block[];
  programs: Program[];
  warnings: string[];
  loading_screen: string | null;
}

function describeHeader({ type, name, start, address, variable }: Header): string {
  const what = `Header: ${type} "${name.trimEnd()}"`;
  if (typeof start === "number") return `${what}, starts at line ${start}`;
  if (address !== undefined) return `${what} at ${address}`;
  return variable === undefined ? what : `${what}, saved from ${variable}()`;
}

function blockRow({ kind, text, length, checksum, header }: Block, index: number): string[] {
  const data = kind === "standard" ? "Data" : `Data (${kind})`;
  const what = header ? describeHeader(header) : length !== undefined ? data : text ? `${kind}: ${text}` : kind;
  return [String(index + 1), what, length?.toLocaleString("en") ?? "", checksum ?? ""];
}

function blockParts({ blocks }: Entry): PagePart[] {
  if (blocks.length === 0) return [];
  return [{ kind: "table", head: ["Block", "Holds", "Bytes", "Checksum"], rows: blocks.map(blockRow) }];
}

function trialPicture(folder: string, program: Program | undefined): Promise<Picture>[] {
  if (!program?.run?.screen) return [];
  const { screen, stop, ending } = program.run;
  return [readPicture(join(folder, screen), stop === "input" ? "Waiting for a key or an answer" : ending)];
}

/** What loading the tape shows. Its later programs have their pictures beside their listings. */
async function firstPictures(folder: string, { loading_screen, programs }: Entry): Promise<PagePart> {
  const loading = loading_screen ? [readPicture(join(folder, loading_screen), "Loading screen")] : [];
  return { kind: "pictures", pictures: await Promise.all([...loading, ...trialPicture(folder, programs[0])]) };
}

function programButtons(file: vscode.Uri, { listing }: Program, index: number): PagePart {
  const start = async (stopOnEntry: boolean): Promise<void> =>
    startRun({ program: await savedPath(file), programNumber: index + 1, stopOnEntry });
  if (!listing) return buttons({ Run: () => start(false) });
  const copy = beside(file.fsPath, index > 0 ? `-${index + 1}.bas` : ".bas");
  return buttons({
    Run: () => start(false),
    Debug: () => start(true),
    "Save as a Listing...": () => saveNewListing(copy, listing),
  });
}

async function programParts(file: vscode.Uri, folder: string, program: Program, index: number): Promise<PagePart[]> {
  const { name, lines, length, listing, run } = program;
  const heading = `Program "${name.trimEnd()}": ${counted(lines, "line")}, ${counted(length, "byte")}`;
  const parts: PagePart[] = [{ kind: "heading", text: listing ? heading : "No BASIC program" }];
  if (run && !run.screen) parts.push({ kind: "warning", text: run.ending });
  parts.push(programButtons(file, program, index));
  if (index > 0) parts.push({ kind: "pictures", pictures: await Promise.all(trialPicture(folder, program)) });
  if (listing) parts.push({ kind: "code", text: listing });
  return parts;
}

/** The bytes are given since the file may not be on a disk: it may be an old version from source control. */
export function tapeContents(engine: Engine, file: vscode.Uri, bytes: Uint8Array): Promise<PagePart[]> {
  return inScratchFolder(async (folder) => {
    const name = basename(file.path);
    const catalogue = join(folder, "catalogue");
    await writeFile(join(folder, name), bytes);
    const words = ["info", "--catalogue", catalogue, `--seconds=${trialSeconds}`, ...runningOptions(), "--", name];
    await engine.run(words, { folder });
    const [line = ""] = (await readFile(join(catalogue, "catalogue.jsonl"), "utf8")).split("\n");
    const entry = JSON.parse(line) as Entry;
    if (entry.error !== undefined) throw new Error(entry.error);
    const programs = await Promise.all(entry.programs.map((one, index) => programParts(file, catalogue, one, index)));
    return [
      { kind: "title", text: entry.model ? `${name}, of a ${entry.model}` : name },
      ...entry.warnings.map((text): PagePart => ({ kind: "warning", text })),
      await firstPictures(catalogue, entry),
      ...blockParts(entry),
      ...programs.flat(),
    ];
  });
}
