#!/usr/bin/env python3
"""Compares 10^8 calculator requests and 30,000 random programs with the ROM that FIVEBYTE_ROM names.

The work is done in chunks of seeds, whose results are kept in BUILD/long-run. If it is stopped, it goes on from where
it was. After a change to fivebyte the comparisons are made afresh, but the ROM's answers for the programs are kept.
"""

import argparse
import hashlib
import os
import subprocess
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

FIRST_ORDINARY_SEED = 1_000_000
REQUESTS_PER_SEED = 1000


@dataclass(frozen=True)
class Part:
    title: str
    tool: str
    first_seed: int
    seeds: int
    seeds_per_chunk: int
    options: tuple[str, ...] = ()

    def chunks(self, scale: float, offset: int) -> Iterator[range]:
        first = self.first_seed + offset
        end = first + max(1, round(self.seeds * scale))
        for start in range(first, end, self.seeds_per_chunk):
            yield range(start, min(start + self.seeds_per_chunk, end))


def requests(title: str, count: int, mix: str, fix: str) -> Part:
    return Part(title, "calculator_agreement", 0, count // REQUESTS_PER_SEED, 1000, (mix, fix))


PARTS = {
    "calculator": requests("Calculator requests", 10**8, "cheap", "none"),
    "fixed": requests("Calculator requests with --fix all", 10**6, "cheap", "all"),
    "ordinary": Part("Ordinary programs", "agreement", FIRST_ORDINARY_SEED, 6_000, 250),
    "hostile": Part("Hostile programs", "agreement", 100_000, 24_000, 250),
}


def kept_output(path: Path, command: list[str]) -> str:
    """What the command prints. It is run only if that has not been kept already."""
    if not path.exists():
        done = subprocess.run(command, stdout=subprocess.PIPE, text=True)
        if done.returncode not in (0, 1):
            sys.exit(f"{' '.join(command)} ended with status {done.returncode}")
        path.parent.mkdir(parents=True, exist_ok=True)
        unfinished = path.with_suffix(".part")
        unfinished.write_text(done.stdout)
        unfinished.replace(path)
    return path.read_text()


def comparer(build: Path, name: str) -> Callable[[range], str]:
    part, kept = PARTS[name], build / "long-run"
    tool = build / part.tool
    version = hashlib.sha256(tool.read_bytes()).hexdigest()[:12]

    def compare(seeds: range) -> str:
        file, span = f"{name}-{seeds.start}-{len(seeds)}.txt", [str(seeds.start), str(len(seeds))]
        options = list(part.options)
        if part.tool == "agreement":
            kept_output(kept / "rom" / file, [str(tool), "record", *span])
            options.append(str(kept / "rom" / file))
        return kept_output(kept / version / file, [str(tool), "compare", *span, *options])

    return compare


def read_tally(line: str) -> dict[str, int]:
    """From a line such as `agree 3, differ 1`."""
    return {what: int(count) for what, count in (item.rsplit(" ", 1) for item in line.split(", "))}


def main() -> int:
    parser = argparse.ArgumentParser(prog="./dev agreement", description=__doc__)
    parser.add_argument("--build", type=Path, required=True, help="the folder that holds the tools")
    parser.add_argument("--part", action="append", choices=PARTS, help="do only this part; may be repeated")
    parser.add_argument("--scale", type=float, default=1, help="how many seeds, as a multiple of the usual")
    parser.add_argument("--offset", type=int, default=0, help="add this to each seed, for cases never tried before")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="how many chunks to do at once")
    args = parser.parse_args()
    if not os.environ.get("FIVEBYTE_ROM"):
        parser.error("FIVEBYTE_ROM must name the original ROM")
    differences = 0
    for name in args.part or PARTS:
        tally: Counter[str] = Counter()
        with ThreadPoolExecutor(args.jobs) as pool:
            for output in pool.map(comparer(args.build.resolve(), name), PARTS[name].chunks(args.scale, args.offset)):
                *found, last = output.splitlines()
                sys.stdout.writelines(f"  {difference}\n" for difference in found)
                tally.update(read_tally(last))
        print(f"{PARTS[name].title}: " + ", ".join(f"{what} {count:,}" for what, count in tally.items()), flush=True)
        differences += tally["differ"]
    return 1 if differences else 0


if __name__ == "__main__":
    sys.exit(main())
