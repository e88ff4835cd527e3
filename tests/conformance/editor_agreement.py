#!/usr/bin/env python3
"""Compares `fivebyte check` with the ROM's editor, on the lines of real programs and on mutations of them.

Lines are checked as tokens, on a tape. Those that the ROM accepts are then listed and read again as text, and must come
out the same. It needs FIVEBYTE_ROM, the programs that `./dev conformance` builds, and the clones that it names.
"""

import argparse
import json
import random
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import clones
import tape
from harness import HERE, read_records

BATCH_BYTES = 12000
PUNCTUATION = b"\"\"(()),,;;::$$=<>+-*/^.#' eE01"


def lines_of(saved: bytes) -> Iterator[bytes]:
    """The lines of every program on a tape, without their hidden numbers."""
    for program in tape.programs(saved):
        for _, text in tape.lines(program):
            yield re.sub(rb"\x0e.{0,5}", b"", text[:-1], flags=re.S)


def real_files() -> Iterator[bytes]:
    for record in read_records("tapes") + read_records("listings"):
        yield clones.read(record["repo"], record["blob"]) or sys.exit(f"First: {clones.how_to_get(record['repo'])}")


def can_be_typed(line: bytes) -> bool:
    """A first digit would join the line number, and a last control code would take ENTER for its operand."""
    return 0 < len(line) < BATCH_BYTES and not re.search(rb"^\d|[\x10-\x17].?\Z", line, re.S)


def mutated(line: bytes, others: list[bytes], rng: random.Random) -> bytes:
    at = rng.randrange(len(line) + 1)
    other = rng.choice(others)
    start = rng.randrange(len(other))
    insertion = rng.choice([
        b"",
        bytes([rng.choice(PUNCTUATION)]),
        bytes([rng.randrange(0xA5, 0x100)]),
        bytes([rng.choice([byte for byte in range(0xA5) if byte not in (13, 14)])]),
        other[start:start + rng.randint(1, 6)],
    ])
    return line[:at] + insertion + line[at + rng.choice([0, 1, 1, 2, len(line)]):]


def mutations(lines: list[bytes], count: int, rng: random.Random) -> list[bytes]:
    found: dict[bytes, None] = {}
    originals = set(lines)
    while len(found) < count:
        line = rng.choice(lines)[:rng.choice([30, 80, 400])]
        for _ in range(rng.choice([1, 1, 2, 3])):
            line = mutated(line, lines, rng)
        if can_be_typed(line) and line not in originals:
            found[line] = None
    return list(found)


def batches(lines: list[bytes]) -> Iterator[list[bytes]]:
    batch: list[bytes] = []
    size = 0
    for line in lines:
        if size + len(line) > BATCH_BYTES:
            yield batch
            batch, size = [], 0
        batch.append(line)
        size += 5 + len(line) + 6 * len(re.findall(rb"\d+", line))
    yield batch


class Comparison:
    def __init__(self, args: argparse.Namespace, scratch: Path) -> None:
        self.args, self.typed, self.stored = args, scratch / "typed.tap", scratch / "stored.tap"
        self.refusals = 0

    def fivebyte(self, *words: str | Path, stdin: bytes = b"") -> bytes:
        done = subprocess.run([self.args.build / "fivebyte", *words], input=stdin, capture_output=True)
        if done.returncode not in (0, 1):
            sys.exit(f"fivebyte {words[0]} gave status {done.returncode}\n{done.stderr.decode()}")
        return done.stdout

    def differences(self, lines: list[bytes]) -> Iterator[str]:
        self.typed.write_bytes(tape.program_tape(enumerate((line + b"\r" for line in lines), 1)))
        rom = subprocess.run([self.args.build / "on_rom", "type", self.typed, self.stored], capture_output=True)
        if rom.returncode not in (0, 1):
            sys.exit(rom.stderr.decode())
        by_rom = set(map(int, rom.stdout.split()))
        findings = json.loads(self.fivebyte("check", "--json", self.typed))
        by_us = {finding["line"] for finding in findings if finding["severity"] == "error"}
        self.refusals += len(by_rom)
        for number in sorted(by_rom ^ by_us):
            yield f"only {'the ROM' if number in by_rom else 'fivebyte'} refuses {lines[number - 1]!r}"
        yield from self.differences_as_text()

    def differences_as_text(self) -> Iterator[str]:
        listing = self.fivebyte("list", self.stored)
        if self.fivebyte("list", "-", stdin=self.fivebyte("tap", "-", "-o", "-", stdin=listing)) != listing:
            yield "a listing of accepted lines reads back as other lines"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--build", type=Path, default=HERE.parent.parent / "build", help="where the programs are")
    parser.add_argument("--mutations", type=int, default=100000)
    parser.add_argument("--seed", default="1")
    args = parser.parse_args()
    failures = 0
    with tempfile.TemporaryDirectory() as scratch:
        comparison = Comparison(args, Path(scratch))
        tapes = (comparison.fivebyte("tap", "-", "-o", "-", stdin=content) for content in real_files())
        real = sorted({line for saved in tapes for line in lines_of(saved) if can_be_typed(line)})
        for kind, lines in ("real", real), ("mutated", mutations(real, args.mutations, random.Random(args.seed))):
            comparison.refusals = 0
            found = [difference for batch in batches(lines) for difference in comparison.differences(batch)]
            print(*found[:20], f"{kind}: {len(lines)} lines, {comparison.refusals} refused, {len(found)} differences",
                  sep="\n", flush=True)
            failures += len(found)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
