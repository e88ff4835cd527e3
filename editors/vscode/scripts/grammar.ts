// The TextMate grammar, which colours a listing until the language server's own reading of it arrives.
import { readFileSync } from "node:fs";
import { join } from "node:path";

interface Keyword {
  name: string;
  spelling: string;
}

/** The engine's one table of keywords, in the order of their tokens. */
function readKeywords(root: string): Keyword[] {
  const header = readFileSync(join(root, "src/language/tokens.hpp"), "utf8");
  return [...header.matchAll(/X\((\w+), "(.+?)"\)/g)].map(([, name = "", spelling = ""]) => ({ name, spelling }));
}

/** GO TO may be written GOTO, and a keyword may touch a number but not a letter. */
function anyOf(keywords: Keyword[]): string {
  const patterns = keywords
    .map(({ spelling }) => spelling)
    .filter((spelling) => /^[A-Z]/.test(spelling))
    .sort((a, b) => b.length - a.length)
    .map((spelling) => spelling.replace("$", "\\$").replace(" ", " *") + (/[A-Z]$/.test(spelling) ? "(?![a-z$])" : ""));
  return `(?i)(?<![a-z])(?:${patterns.join("|")})`;
}

export function makeGrammar(root: string): object {
  const keywords = readKeywords(root);
  const firstCommand = keywords.findIndex(({ name }) => name === "def_fn");
  const scope = (name: string): string => `${name}.spectrum-basic`;
  const rule = (name: string, match: string): object => ({ name: scope(name), match });
  const escape = rule("constant.character.escape", "\\\\(?:\\{[^}]*\\}|#\\d{3}|[ '.:]{2}|[a-uA-U*@\\\\])");
  const remark = {
    begin: "(?i)(?<![a-z])REM(?![a-z$])",
    beginCaptures: { 0: { name: scope("keyword.control") } },
    end: "$",
    contentName: scope("comment.line"),
  };
  return {
    scopeName: scope("source"),
    patterns: [
      rule("comment.line.number-sign", "^\\s*#.*"),
      rule("entity.name.tag.line", "^\\s*\\d+|@\\w+"),
      remark,
      { name: scope("string.quoted.double"), begin: '"', end: '"|$', patterns: [escape] },
      rule("keyword.control", anyOf(keywords.slice(firstCommand))),
      rule("support.function", anyOf(keywords.slice(0, firstCommand))),
      rule("constant.numeric", "(?i)0x\\h+|(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?"),
      rule("variable.other", "(?i)[a-z][a-z\\d]*\\$?"),
    ],
  };
}
