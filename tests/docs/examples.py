#!/usr/bin/env python3
"""Runs the examples in Markdown pages, and compares what they print with what the page shows.

Each page is one shell in an empty folder that holds a copy of examples/. A fenced block's label says what it means:

  console          Each "$ " line is a command, which goes on after a closing backslash or through a here-document.
                   The lines after it are its standard output and error, in which "..." alone stands for any lines.
                   A command that shows nothing must succeed.
  cpp, c, python   A whole program. It must succeed, and print the text block that comes next, or else nothing.
  LANGUAGE NAME    Saved as the file NAME, for the commands that follow.
  sh               Not run, as it installs, builds or waits for a user. Its fivebyte commands and options must exist.
"""

import argparse
import difflib
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FENCE = re.compile(r"^( *)```(\S*) *(\S*)\n(.*?)^\1```$", re.M | re.S)
END_OF_COMMAND = "\x1e"
SECONDS_A_PAGE = 300
STRICT = "-Wall -Wextra -Wpedantic -Werror"
RUN_SAMPLE = {
    "cpp": f"c++ -std=c++20 {STRICT} sample.cpp -o sample && ./sample",
    "c": f"cc -std=c99 {STRICT} sample.c -lfivebyte -o sample && ./sample",
    "python": "python3 sample.python",
}


@dataclass
class Block:
    line: int
    language: str
    name: str
    lines: list[str]


@dataclass
class Example:
    line: int
    command: str
    shown: list[str] = field(default_factory=list)
    must_succeed: bool = False


def blocks_in(page: str) -> Iterator[Block]:
    for found in FENCE.finditer(page):
        indent, language, name, body = found.groups()
        lines = [line.removeprefix(indent) for line in body.splitlines()]
        yield Block(page.count("\n", 0, found.start()) + 1, language, name, lines)


def is_unfinished(command: str) -> bool:
    here = re.search(r"(?<!<)<< *['\"]?([A-Z]+)\b", command)
    return command.endswith("\\") or bool(here and not command.endswith("\n" + here[1]))


def console_examples(block: Block) -> list[Example]:
    if not block.lines or not block.lines[0].startswith("$ "):
        return [Example(block.line, "echo 'A console block must begin with a command'")]
    examples: list[Example] = []
    for number, line in enumerate(block.lines, block.line + 1):
        if examples and is_unfinished(examples[-1].command):
            examples[-1].command += "\n" + line
        elif line.startswith("$ "):
            examples.append(Example(number, line[2:]))
        else:
            examples[-1].shown.append(line)
    return examples


def saving(block: Block, name: str) -> str:
    return f"printf '%s\\n' {shlex.join(block.lines)} > {shlex.quote(name)}"


def spelling_checks(block: Block) -> Iterator[str]:
    for command, rest in re.findall(r"(?:^|[ /])fivebyte ([a-z]\w*)([^#|;&\n]*)", "\n".join(block.lines), re.M):
        yield f"fivebyte {command} --help > /dev/null"
        for option in re.findall(r" (--[a-z][\w-]*)", rest):
            yield f"fivebyte {command} --help | grep -qE -e '{option}( |,|$)'"


def examples_in(page: str) -> Iterator[Example]:
    blocks = list(blocks_in(page))
    for block, following in zip(blocks, [*blocks[1:], None]):
        if block.name:
            yield Example(block.line, saving(block, block.name))
        elif block.language == "console":
            yield from console_examples(block)
        elif block.language == "sh":
            yield from (Example(block.line, check) for check in spelling_checks(block))
        elif block.language in RUN_SAMPLE:
            shown = following.lines if following and following.language == "text" else []
            yield Example(block.line, saving(block, f"sample.{block.language}"))
            yield Example(block.line, RUN_SAMPLE[block.language], shown, must_succeed=True)


def transcript(examples: list[Example], environment: dict[str, str]) -> list[str]:
    """What each command printed and then its status, as far as the shell got."""
    mark = f"status=$?; printf '{END_OF_COMMAND}%d{END_OF_COMMAND}' $status; (exit $status)"
    script = "".join(f"{example.command}\n{mark}\n" for example in examples)
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(ROOT / "examples", Path(folder, "examples"))
        shell = subprocess.run(["timeout", str(SECONDS_A_PAGE), "bash", "-c", script], cwd=folder,
                               env={**environment, "HOME": folder}, stdin=subprocess.DEVNULL,
                               stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    return shell.stdout.decode(errors="replace").split(END_OF_COMMAND)


def tidied(lines: list[str]) -> list[str]:
    return "\n".join(line.rstrip() for line in lines).rstrip().splitlines()


def fault_of(example: Example, output: str, status: str) -> str | None:
    shown, printed = tidied(example.shown), tidied(output.splitlines())
    pattern = "".join(r"(?:.*\n)*?" if line.strip() == "..." else re.escape(line) + "\n" for line in shown)
    if not re.fullmatch(pattern, "".join(line + "\n" for line in printed)):
        return "\n".join(difflib.unified_diff(shown, printed, "shown", "printed", lineterm=""))
    says_why = any(line.strip() != "..." for line in shown) and not example.must_succeed
    return None if status == "0" or (says_why and status in ("1", "2")) else f"exit status {status}"


def check_page(page: Path, environment: dict[str, str]) -> tuple[int, list[str]]:
    """How many commands the page has, and its faults."""
    examples = list(examples_in(page.read_text(encoding="utf-8")))
    parts = transcript(examples, environment)
    faults = [fault_of(*result) for result in zip(examples, parts[::2], parts[1::2])]
    if len(faults) < len(examples):
        faults.append(f"the shell ended here, or took over {SECONDS_A_PAGE} seconds\n{parts[-1]}")
    return len(examples), [f"{page}:{example.line}: {example.command}\n{fault}"
                           for example, fault in zip(examples, faults) if fault]


def environment_for(prefix: Path | None) -> dict[str, str]:
    programs = prefix / "bin" if prefix else ROOT / "build"
    libraries = next(prefix.glob("lib*/**/libfivebyte.so")).parent if prefix else programs
    return {
        "PATH": f"{programs}:{os.environ['PATH']}",
        "CPATH": str((prefix or ROOT) / "include"),
        "LIBRARY_PATH": str(libraries),
        "LD_LIBRARY_PATH": str(libraries),
        "PKG_CONFIG_PATH": str(libraries / "pkgconfig"),
        "CMAKE_PREFIX_PATH": str(prefix or ""),
        "LC_ALL": "C.UTF-8",
    }


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("pages", type=Path, nargs="*", metavar="PAGE", help="by default README.md and all of docs/")
    parser.add_argument("--prefix", type=Path, help="where fivebyte is installed; by default build/ is used")
    args = parser.parse_args()
    pages = args.pages or [*ROOT.glob("README.md"), *sorted(ROOT.glob("docs/**/*.md"))]
    environment = environment_for(args.prefix and args.prefix.resolve())
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda page: check_page(page, environment), pages))
    faults = [fault for _, found in results for fault in found]
    total = sum(count for count, _ in results)
    print(*faults, f"{total} commands from {len(pages)} pages, {len(faults)} failed", sep="\n\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
