#!/usr/bin/python3
"""Times small programs on the ROM, sets the prices in costs.hpp by least squares, and records recorded.txt afresh."""

import argparse
import re
import subprocess
import sys
from pathlib import Path

import numpy
from probes import probes
from scipy.optimize import nnls

ROOT = Path(__file__).resolve().parents[3]
COSTS = ROOT / "src/vm/timing/costs.hpp"
RECORDED = ROOT / "tests/timing/recorded.txt"
PRICE = re.compile(r"X\((\w+), (\d+)\)")
PROGRAM = re.compile(r"^== (\w+).*\n((?:\d.*\n)+)", re.MULTILINE)


def measure(timing_bill: Path, listings: set[str]) -> dict[str, numpy.ndarray]:
    """For each listing, the ROM's T-states and then the count of each piece of work."""
    done = subprocess.run([timing_bill], input="\f".join(listings), stdout=subprocess.PIPE, text=True)
    if done.returncode != 0:
        sys.exit(done.returncode)
    return dict(zip(listings, (numpy.array(line.split(), dtype=float) for line in done.stdout.splitlines())))


def fit(timing_bill: Path) -> numpy.ndarray:
    rows = sorted(set(probes()))
    measured = measure(timing_bill, {listing for _, *pair in rows for listing in pair if listing})
    extra = numpy.array([measured[program] - measured.get(base, 0) for _, program, base in rows])
    times, work = extra[:, 0], extra[:, 1:]
    # It is each probe's relative error that counts.
    prices = nnls(work / times[:, None], numpy.ones(len(times)), maxiter=10_000)[0].round()
    errors = work @ prices / times - 1
    for worst in numpy.argsort(-abs(errors))[:20]:
        print(f"{errors[worst]:+7.1%} of {times[worst]:8.0f}  {rows[worst][0]}")
    print(f"{len(errors)} probes, {len(prices)} prices, median error {numpy.median(abs(errors)):.2%}\n")
    return prices


def write_prices(prices: numpy.ndarray) -> None:
    fitted = iter(prices)
    COSTS.write_text(PRICE.sub(lambda match: f"X({match[1]}, {next(fitted):.0f})", COSTS.read_text()))


def record(timing_bill: Path, prices: numpy.ndarray) -> None:
    text = RECORDED.read_text()
    measured = measure(timing_bill, {listing for _, listing in PROGRAM.findall(text)})
    RECORDED.write_text(PROGRAM.sub(lambda match: f"== {match[1]} {measured[match[2]][0]:.0f}\n{match[2]}", text))
    for name, listing in PROGRAM.findall(text):
        print(f"{measured[listing][1:] @ prices / measured[listing][0] - 1:+7.1%}  {name}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("timing_bill", type=Path, help="the program that is built from bill.cpp")
    timing_bill = parser.parse_args().timing_bill
    prices = fit(timing_bill)
    write_prices(prices)
    record(timing_bill, prices)


if __name__ == "__main__":
    main()
