#!/usr/bin/python3
"""Times small programs on the ROM, sets the figures in costs.hpp by least squares, and records recorded.txt afresh."""

import argparse
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import numpy
from probes import probes
from scipy.optimize import nnls

ROOT = Path(__file__).resolve().parents[3]
COSTS = ROOT / "src/machine/costs.hpp"
RECORDED = ROOT / "tests/timing/recorded.txt"
PRICE = re.compile(r"X\((\w+), \d+\)")
RATES = re.compile(r"(?<=^    {)[\d, ]+(?=},)", re.MULTILINE)
PROGRAM = re.compile(r"^== (\w+).*\n((?:\d.*\n)+)", re.MULTILINE)

# A frame's T-states: all of them, those of the picture's lines, and those of the ROM's interrupt routine.
FRAME, PICTURE, INTERRUPT = 69_888, 192 * 224, 895


@dataclass
class Probes:
    """What each probe adds to its base program."""

    names: list[str]
    tstates: numpy.ndarray
    delays: numpy.ndarray
    layouts: numpy.ndarray
    counts: numpy.ndarray  # a column for each price


def measure(timing_bill: Path, what: str, listings: set[str]) -> dict[str, numpy.ndarray]:
    done = subprocess.run([timing_bill, what], input="\f".join(listings), stdout=subprocess.PIPE, text=True)
    if done.returncode != 0:
        sys.exit(done.returncode)
    return dict(zip(listings, (numpy.array(line.split(), dtype=float) for line in done.stdout.splitlines())))


def average_delay(tstates: numpy.ndarray, contention: numpy.ndarray, scanning: numpy.ndarray) -> numpy.ndarray:
    """Over a frame, given the contention that there would be if every line were one of the picture's."""
    work = tstates + scanning
    work_in_a_frame = PICTURE * work / (work + contention) + FRAME - PICTURE - INTERRUPT
    return work * FRAME / work_in_a_frame - tstates


def measure_probes(timing_bill: Path) -> Probes:
    rows = sorted(set(probes()))
    listings = {listing for _, *pair in rows for listing in pair if listing}
    rom, items = measure(timing_bill, "always", listings), measure(timing_bill, "items", listings)
    times, counts = (numpy.array([of[program] - of.get(base, 0) for _, program, base in rows]) for of in (rom, items))
    layouts = numpy.array([items[program][0] for _, program, _ in rows])
    return Probes([name for name, *_ in rows], times[:, 0], average_delay(*times.T), layouts, counts[:, 1:])


def solve(columns: numpy.ndarray, wanted: numpy.ndarray, measured: Probes, what: str) -> numpy.ndarray:
    """It is each probe's error as a share of its time that counts."""
    figures = nnls(columns / measured.tstates[:, None], wanted / measured.tstates, maxiter=10_000)[0].round()
    errors = (columns @ figures - wanted) / measured.tstates
    for worst in numpy.argsort(-abs(errors))[:20]:
        print(f"{errors[worst]:+7.1%} of {measured.tstates[worst]:8.0f}  {measured.names[worst]}")
    print(f"{len(errors)} probes, {len(figures)} {what}, median error {numpy.median(abs(errors)):.2%}\n")
    return figures


def fit(measured: Probes, text: str) -> str:
    """Gives costs.hpp with new figures."""
    *parts, delayed = (PRICE.findall(names) for names in text.split("#define") if PRICE.search(names))
    names = [name for part in parts for name in part]
    prices = solve(measured.counts, measured.tstates, measured, "prices")

    columns = [measured.counts[:, names.index(name)] / 16 for name in delayed]
    work = [measured.counts @ (prices * numpy.isin(names, part)) / 1024 for part in parts]
    for layout in range(len(RATES.findall(text))):
        columns += [of_part * (measured.layouts == layout) for of_part in work]
    delays = solve(numpy.array(columns).T, measured.delays, measured, "delays")

    figures = iter([*prices, *delays])
    text = PRICE.sub(lambda match: f"X({match[1]}, {next(figures):.0f})", text)
    return RATES.sub(lambda _: ", ".join(f"{next(figures):.0f}" for _ in parts), text)


def record(timing_bill: Path) -> None:
    text = RECORDED.read_text()
    times = measure(timing_bill, "real", {listing for _, listing in PROGRAM.findall(text)})
    RECORDED.write_text(PROGRAM.sub(
        lambda match: f"== {match[1]} {times[match[2]][0]:.0f} {times[match[2]].sum():.0f}\n{match[2]}", text))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("timing_bill", type=Path, help="the program that the preset `fit` builds from bill.cpp")
    timing_bill = parser.parse_args().timing_bill
    COSTS.write_text(fit(measure_probes(timing_bill), COSTS.read_text()))
    record(timing_bill)


if __name__ == "__main__":
    main()
