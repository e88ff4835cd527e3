#!/usr/bin/env python3
"""Times small programs on the ROM, sets the prices in costs.hpp by least squares, and records recorded.txt afresh."""

import argparse
import hashlib
import json
import re
import subprocess
from pathlib import Path

import numpy
from probes import probes
from scipy.optimize import nnls

ROOT = Path(__file__).resolve().parents[3]
COSTS = ROOT / "src/interpreter/timing/costs.hpp"
RECORDED = ROOT / "tests/timing/recorded.txt"
PRICE = re.compile(r"X\((\w+), (\d+)\)")
# As in watched_run.hpp.
KEYS, ANSWERS, FONT = "k" * 20, b"7\n1984\n0.5\n" * 100, "/usr/share/spectrum-roms/opense.rom"


class Bench:
    """Keeps each listing, and what the ROM made of it, in the build folder."""

    def __init__(self, build: Path, romrun: Path, rom: Path):
        self.build, self.romrun, self.rom, self.folder = build, romrun, rom, build / "timing-fit"
        self.folder.mkdir(exist_ok=True)

    def file(self, listing: str) -> Path:
        path = self.folder / f"{hashlib.sha256(listing.encode()).hexdigest()[:16]}.bas"
        path.write_text(listing)
        return path

    def on_rom(self, listing: str) -> int:
        source = self.file(listing)
        tape, summary = source.with_suffix(".tap"), source.with_suffix(".json")
        if not summary.exists():
            subprocess.run([self.build / "fivebyte", "tap", source, "-o", tape], check=True)
            command = [self.romrun, self.rom, tape, "--keys", KEYS, "--font", FONT]
            summary.write_bytes(subprocess.check_output(command, input=ANSWERS))
        return json.loads(summary.read_text())["tstates"]

    def bills(self, listings: list[str]) -> numpy.ndarray:
        printed = subprocess.check_output([self.build / "timing_bill", *map(self.file, listings)], text=True)
        return numpy.array([line.split() for line in printed.splitlines()], dtype=float)


def fit(bench: Bench) -> None:
    rows = sorted(set(probes()) | {("(a whole program)", text, "") for text in ("10 STOP\n", "10 REM\n")})
    statements, programs, bases = map(list, zip(*rows))
    has_base = numpy.array([base != "" for base in bases])
    work = bench.bills(programs) - bench.bills(bases) * has_base[:, None]
    times = numpy.array([bench.on_rom(program) - (bench.on_rom(base) if base else 0) for _, program, base in rows])
    # It is each probe's relative error that counts.
    prices = nnls(work / times[:, None], numpy.ones(len(times)), maxiter=10_000)[0].round()
    fitted = iter(prices)
    COSTS.write_text(PRICE.sub(lambda match: f"X({match[1]}, {next(fitted):.0f})", COSTS.read_text()))

    errors = work @ prices / times - 1
    for worst in numpy.argsort(-abs(errors))[:20]:
        print(f"{errors[worst]:+7.1%} of {times[worst]:8}  {statements[worst]}")
    print(f"{len(errors)} probes, {len(prices)} prices, median error {numpy.median(abs(errors)):.2%}")


def record(bench: Bench) -> None:
    def timed(match: re.Match[str]) -> str:
        return f"== {match[1]} {bench.on_rom(match[2])}\n{match[2]}"

    RECORDED.write_text(re.sub(r"^== (\w+).*\n((?:\d.*\n)+)", timed, RECORDED.read_text(), flags=re.MULTILINE))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="a build folder with fivebyte and timing_bill in it")
    parser.add_argument("romrun", type=Path, help="the reference program that runs a tape on the ROM")
    parser.add_argument("rom", type=Path, help="the original 48K ROM")
    bench = Bench(**vars(parser.parse_args()))
    fit(bench)
    record(bench)


if __name__ == "__main__":
    main()
