import { after, test } from "node:test";
import { type CodeServer, startCodeServer } from "./code-server";
import { type Files, Workbench } from "./workbench";

let server: Promise<CodeServer> | undefined;
/** A window takes long to open, so it is used again, unless a test has failed in it or given it settings. */
let spare: Workbench | undefined;
after(async () => (await server)?.close());

function hasSettings(files: Files): boolean {
  return ".vscode/settings.json" in files;
}

async function windowFor(files: Files): Promise<Workbench> {
  if (!spare || hasSettings(files)) return Workbench.open(await (server ??= startCodeServer()), files);
  const editor = spare;
  spare = undefined;
  await editor.startAfresh(files);
  return editor;
}

/** A test on a folder with these files. It leaves a screenshot. ONLY, in the environment, picks tests by name. */
export function scenario(name: string, files: Files, play: (editor: Workbench) => Promise<void>): void {
  test(name, { skip: !name.match(process.env.ONLY ?? "") }, async () => {
    const editor = await windowFor(files);
    try {
      await play(editor);
      if (!hasSettings(files)) spare = editor;
    } finally {
      await editor.screenshot(name);
      if (editor !== spare) await editor.page.close();
    }
  });
}
