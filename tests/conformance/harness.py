"""What every suite works with: the command under test, the ROM and its tools, and the judging of cases."""

import hashlib
import json
import os
import re
import shlex
import shutil
import subprocess
import tempfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import clones
import tape

HERE = Path(__file__).resolve().parent
PATIENCE = 300  # seconds; only a hang takes this long

Record = dict[str, Any]
Done = subprocess.CompletedProcess[bytes]


class Wrong(Exception):
    """A case has failed, for the reason given."""


@dataclass
class Case:
    name: str
    check: Callable[[Path], None]  # works in an empty folder of its own, and raises Wrong
    statements: int | None = None  # that the ROM ran


@dataclass
class Verdict:
    name: str
    problem: str | None
    statements: int | None = None
    weight: int = 1  # how many cases it stands for


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:10]


def last_words(done: Done) -> str:
    return f"status {done.returncode}: {done.stderr.decode(errors='replace').strip()[-200:]}"


def written(path: Path, content: bytes) -> Path:
    path.write_bytes(content)
    return path


def read_records(name: str) -> list[Record]:
    return [json.loads(line) for line in (HERE / "recorded" / f"{name}.jsonl").read_text().splitlines()]


def write_records(name: str, records: Iterable[Record]) -> None:
    text = "".join(json.dumps(record, separators=(",", ":")) + "\n" for record in records)
    (HERE / "recorded" / f"{name}.jsonl").write_text(text)


def read_cases(name: str) -> list[tuple[str, str]]:
    """The heading and the body of each case in a file of programs/."""
    return re.findall(r"^== (.*)\n((?:(?!== ).*\n)+)", (HERE / "programs" / f"{name}.txt").read_text(), re.M)


@dataclass
class Harness:
    command: list[str]
    tools: Path
    scratch: Path
    rom: Path | None
    jobs: int
    is_recording: bool = False
    skipped: Counter[str] = field(default_factory=Counter)  # how many cases each remedy would bring in
    notes: list[str] = field(default_factory=list)

    def ask(self, folder: Path, *words: str | Path, stdin: bytes = b"") -> Done:
        """Runs fivebyte, and leaves the means to do so again in the folder."""
        command = [*self.command, *map(str, words)]
        (folder / "stdin").write_bytes(stdin)
        (folder / "again.sh").write_text(f"cd {shlex.quote(str(folder))} && {shlex.join(command)} <stdin\n")
        return subprocess.run(command, cwd=folder, input=stdin, capture_output=True, timeout=PATIENCE)

    def tokenised(self, folder: Path, listing: bytes) -> bytes:
        """The program that `fivebyte tap` makes of a listing."""
        written(folder / "listing.bas", listing)
        done = self.ask(folder, "tap", "listing.bas", "-o", "listing.tap")
        if done.returncode != 0:
            raise Wrong(last_words(done))
        return next(tape.programs((folder / "listing.tap").read_bytes()), b"")

    def tool(self, name: str, *words: str | int | Path) -> bytes:
        """What one of the tools of tests/oracle prints."""
        done = subprocess.run([self.tools / name, *map(str, words)], capture_output=True,
                              env=os.environ | {"FIVEBYTE_ROM": str(self.rom or "")})
        if done.returncode not in (0, 1):
            raise RuntimeError(f"{name} {words[0]} ended with {last_words(done)}")
        return done.stdout

    def has(self, is_there: object, remedy: str, cases: int = 1) -> bool:
        """If it is not there, the cases that need it are counted as skipped."""
        if not is_there:
            self.skipped[remedy] += cases
        return bool(is_there)

    def has_rom(self) -> bool:
        clone = clones.how_to_get(clones.ROM_REPOSITORY)
        return self.has(self.rom, f"the original ROM: name it in FIVEBYTE_ROM, or {clone}")

    def has_tool(self, name: str, cases: int = 1) -> bool:
        return self.has((self.tools / name).exists(), f"{self.tools / name}, which ./dev conformance builds", cases)

    def has_program(self, name: str, package: str) -> bool:
        return self.has(shutil.which(name), f"{name}, from Debian's package {package}")

    def real_files(self, records: Iterable[Record]) -> Iterator[tuple[Record, bytes]]:
        for record in records:
            content = clones.read(record["repo"], record["blob"])
            if self.has(content, f"a clone: {clones.how_to_get(record['repo'])}") and content:
                yield record, content

    def new_folder(self) -> Path:
        return Path(tempfile.mkdtemp(prefix="", dir=self.scratch))

    def verdict_on(self, case: Case) -> Verdict:
        folder = self.new_folder()
        try:
            case.check(folder)
        except (Wrong, subprocess.TimeoutExpired, FileNotFoundError, json.JSONDecodeError, KeyError) as problem:
            return Verdict(case.name, f"{problem} (see {folder})", case.statements)
        shutil.rmtree(folder)
        return Verdict(case.name, None, case.statements)

    def judge(self, cases: Iterable[Case]) -> list[Verdict]:
        with ThreadPoolExecutor(self.jobs) as pool:
            return list(pool.map(self.verdict_on, cases))
