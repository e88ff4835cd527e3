#!/usr/bin/env python3
"""Measures the figures in docs/speed.md. FIVEBYTE_ROM adds the comparison with the ROM."""

import argparse
import os
import re
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path
from statistics import geometric_mean

import tapes
from processes import Command, seconds

HERE = Path(__file__).resolve().parent
# Brandy lacks these, or means something else by them.
SPECTRUM_ONLY = re.compile(r"\$|PLOT|POKE|FN| AND ")
LEAST_SECONDS = 0.15
MOST_PASSES = 60_000


def with_passes(listing: str, passes: int) -> str:
    """Each workload begins with `LET n=1`, and does its work n times."""
    return listing.replace("LET n=1\n", f"LET n={passes}\n")


def as_bbc_basic(listing: str) -> str:
    return re.sub(r"(?<=GO) |(?<=[A-Z]) (?=\()", "", listing)


def padded(body: str, lines: int, variables: int) -> str:
    """A loop that lies beyond many lines, and whose variables lie beyond many others."""
    making = [f"LET v{i}=PI" for i in range(variables)] + ["REM"] * (lines - variables)
    loop = [f"{100 + i} {statement}" for i, statement in enumerate(making)]
    return "\n".join(["1 LET n=1", *loop, '5000 LET a$="": LET t=0: FOR r=1 TO n: FOR i=1 TO 200', f"5010 {body}",
                      "5020 NEXT i: NEXT r: STOP", "6000 RETURN", "6010 DATA 1: DEF FN f(x)=x+1", ""])


STATEMENTS = {
    "arithmetic and jumps": "LET t=i+1: GO SUB 6000: GO TO 5020",
    "READ and FN": "RESTORE 6010: READ t: LET t=FN f(t)",
    "a growing string": 'LET a$=(a$ AND i>1)+"x": LET t=LEN a$',
    "a POKE into a number": "LET a=PEEK 23637+256*PEEK 23638+10: POKE a+3,i\n5015 LET t=1",
    "a POKE into an operator": "LET a=PEEK 23637+256*PEEK 23638+8: POKE a,85-PEEK a\n5015 LET t=i+i",
}


class Bench:
    def __init__(self, build: Path, scratch: Path) -> None:
        self.build = build
        self.scratch = scratch
        self.file = scratch / "workload.bas"
        self.ours: Command = [build / "fivebyte", "run"]

    def per_pass(self, command: Command, listing: str) -> float:
        """The seconds that one more pass takes, which leaves out the time to start."""
        def timed(passes: int, tries: int) -> float:
            self.file.write_text(with_passes(listing, passes))
            return seconds([*command, self.file], tries)

        passes, one = 4, timed(1, 3)
        while timed(passes, 1) < one + LEAST_SECONDS and passes < MOST_PASSES:
            passes *= 4
        return (timed(passes, 5) - one) / (passes - 1)

    def peers(self, listing: str) -> dict[str, float]:
        times = {}
        if not SPECTRUM_ONLY.search(listing):
            times["Brandy"] = self.per_pass(["brandy", "-quit"], as_bbc_basic(listing))
        if os.environ.get("FIVEBYTE_ROM"):
            printed = subprocess.check_output([self.build / "rom_bench"], input=listing.encode())
            times["ROM"] = float(printed.split()[0])
        return times

    def workloads(self, folder: Path) -> None:
        ratios: dict[str, list[float]] = {}
        for path in sorted(folder.glob("*.bas")):
            ours = self.per_pass(self.ours, path.read_text())
            found = {peer: theirs / ours for peer, theirs in self.peers(path.read_text()).items()}
            for peer, ratio in found.items():
                ratios.setdefault(peer, []).append(ratio)
            print(f"{path.stem:12}{ours * 1e6:9.1f} µs", *(f"{ratio:9.2f}x {peer}" for peer, ratio in found.items()))
        print("geometric mean:", ", ".join(f"{geometric_mean(all_):.2f}x {peer}" for peer, all_ in ratios.items()))

    def scaling(self) -> None:
        print(f"{'':26}{'300 lines, 30 variables':>26}{'3,000 and 300':>16}")
        for name, body in STATEMENTS.items():
            small, large = (self.per_pass(self.ours, padded(body, 10 * size, size)) / 200 for size in (30, 300))
            print(f"{name:26}{small * 1e9:23.0f} ns{large * 1e9:13.0f} ns{large / small:7.2f}x")

    def start_up(self) -> None:
        ours, least = seconds([self.build / "fivebyte", "eval", "1"], 200), seconds(["/bin/true"], 200)
        print(f"fivebyte eval 1 takes {ours * 1e3:.2f} ms, {ours / least:.1f}x /bin/true")

    def peak_mebibytes(self, listing: str, statements: int) -> float:
        self.file.write_text(with_passes(listing, 10**9))
        command = ["/usr/bin/time", "-f", "%M", *self.ours, self.file, "--max-statements", str(statements)]
        done = subprocess.run(command, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
        return int(done.stderr.split()[-1]) / 1024

    def memory(self) -> None:
        # Those in machine code are left out, since a million of their statements would take an hour.
        listings = [path.read_text() for folder in ("workloads", "more") for path in (HERE / folder).glob("*.bas")]
        listings += [padded(body, 3000, 300) for body in STATEMENTS.values()]
        for statements in (10**4, 10**6):
            peak = max(self.peak_mebibytes(listing, statements) for listing in listings)
            print(f"peak memory over {statements:,} statements: {peak:.1f} MiB")

    def run_benchmark(self, name: str) -> None:
        subprocess.run([self.build / name], check=True)


PARTS: dict[str, Callable[[Bench], None]] = {
    "tapes": lambda bench: tapes.measure(bench.build, bench.scratch),
    "workloads": lambda bench: bench.workloads(HERE / "workloads"),
    "more": lambda bench: bench.workloads(HERE / "more"),
    "machine-code": lambda bench: bench.workloads(HERE / "machine-code"),
    "scaling": Bench.scaling,
    "start-up": Bench.start_up,
    "memory": Bench.memory,
    "arithmetic": lambda bench: bench.run_benchmark("arithmetic_bench"),
    "editor": lambda bench: bench.run_benchmark("editor_bench"),
    "checkpoints": lambda bench: bench.run_benchmark("checkpoint_bench"),
    "going-back": lambda bench: bench.run_benchmark("going_back_bench"),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("parts", nargs="*", help=", ".join(PARTS))
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(unknown)}")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(arguments.build.resolve(), Path(scratch))
        for name in arguments.parts or PARTS:
            print(f"\n== {name}", flush=True)
            PARTS[name](bench)


if __name__ == "__main__":
    main()
