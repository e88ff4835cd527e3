#!/usr/bin/env python3
"""Compares `fivebyte check` with the ROM's editor, on the lines of real programs and on mutations of them.

ROMTYPE is a program that takes ROM IN.tap OUT.tap, types each line of IN.tap into the ROM, prints the numbers of
those refused, and saves the rest. Lines are checked as tokens, on a tape. Those that the ROM accepts are then listed
and read again as text, and must come out the same.
"""

import argparse
import json
import random
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import reduce
from operator import xor
from pathlib import Path

BATCH_BYTES = 12000
PUNCTUATION = b"\"\"(()),,;;::$$=<>+-*/^.#' eE01"


def block(flag: int, data: bytes) -> bytes:
    return (len(data) + 2).to_bytes(2, "little") + bytes([flag]) + data + bytes([reduce(xor, data, flag)])


def make_tape(lines: list[bytes]) -> bytes:
    program = b"".join(
        number.to_bytes(2, "big") + (len(line) + 1).to_bytes(2, "little") + line + b"\r"
        for number, line in enumerate(lines, 1)
    )
    size = len(program).to_bytes(2, "little")
    return block(0, b"\0agreement " + size + b"\0\x80" + size) + block(255, program)


def blocks_of(tape: bytes) -> Iterator[bytes]:
    while len(tape) >= 2:
        end = 2 + int.from_bytes(tape[:2], "little")
        yield tape[2:end]
        tape = tape[end:]


def lines_of(tape: bytes) -> Iterator[bytes]:
    """The lines of every program on a tape, without their hidden numbers."""
    blocks = list(blocks_of(tape))
    for header, data in zip(blocks, blocks[1:]):
        program = data[1:-1][:int.from_bytes(header[16:18], "little")] if header[:2] == b"\0\0" else b""
        while len(program) > 4:
            end = 4 + int.from_bytes(program[2:4], "little")
            if end <= len(program):
                yield re.sub(rb"\x0e.{0,5}", b"", program[4:end - 1], flags=re.S)
            program = program[end:]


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
        done = subprocess.run([self.args.fivebyte, *words], input=stdin, capture_output=True)
        if done.returncode not in (0, 1):
            sys.exit(f"fivebyte {words[0]} gave status {done.returncode}\n{done.stderr.decode()}")
        return done.stdout

    def differences(self, lines: list[bytes]) -> Iterator[str]:
        self.typed.write_bytes(make_tape(lines))
        rom = subprocess.run([self.args.romtype, self.args.rom, self.typed, self.stored], capture_output=True)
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
    for name in ("fivebyte", "romtype", "rom"):
        parser.add_argument(name, type=lambda path: Path(path).resolve(), metavar=name.upper())
    parser.add_argument("files", type=Path, nargs="+", metavar="FILE", help="tapes and listings")
    parser.add_argument("--mutations", type=int, default=100000)
    parser.add_argument("--seed", default="1")
    args = parser.parse_args()
    failures = 0
    with tempfile.TemporaryDirectory() as scratch:
        comparison = Comparison(args, Path(scratch))
        tapes = (comparison.fivebyte("tap", file, "-o", "-") for file in args.files)
        real = sorted({line for tape in tapes for line in lines_of(tape) if can_be_typed(line)})
        for kind, lines in ("real", real), ("mutated", mutations(real, args.mutations, random.Random(args.seed))):
            comparison.refusals = 0
            found = [difference for batch in batches(lines) for difference in comparison.differences(batch)]
            print(*found[:20], f"{kind}: {len(lines)} lines, {comparison.refusals} refused, {len(found)} differences",
                  sep="\n", flush=True)
            failures += len(found)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
