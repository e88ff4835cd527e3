// The files that a listing names in #include, #screen and #code.

/** Gives a file's content, or undefined if there is no such file. Folders in `path` are divided by `/`. */
export type FileReader = (path: string) => string | Uint8Array | undefined;

type Answer = { name: string; content: Uint8Array } | { refusal: string };

const withSlashes = (path: string): string => path.replaceAll("\\", "/");

/** Undefined if it leads out of the listing's folder. */
function pathWithin(folder: string, from: string, path: string): string | undefined {
  if (/^(\/|[a-z]:)/i.test(path)) return undefined;
  const parts = from.slice(folder.length).split("/").slice(0, -1);
  for (const part of path.split("/")) {
    if (part === "..") {
      if (parts.pop() === undefined) return undefined;
    } else if (part !== "." && part !== "") {
      parts.push(part);
    }
  }
  return folder + parts.join("/");
}

/** `from` is the file that has the directive. */
export function readNamedFile(question: { path: string; from: string; listing: string }, read?: FileReader): Answer {
  if (read === undefined) return { refusal: "files can be read only through the option readFile" };
  const listing = withSlashes(question.listing);
  const folder = listing.slice(0, listing.lastIndexOf("/") + 1);
  const name = pathWithin(folder, withSlashes(question.from), withSlashes(question.path));
  if (name === undefined) return { refusal: "it lies outside the listing's folder" };
  try {
    const content = read(name);
    if (content === undefined) return { refusal: "there is no such file" };
    return {
      name: name === listing ? question.listing : name,
      content: typeof content === "string" ? new TextEncoder().encode(content) : new Uint8Array(content),
    };
  } catch (error) {
    return { refusal: error instanceof Error ? error.message : String(error) };
  }
}
