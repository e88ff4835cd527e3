#!/usr/bin/env python3
"""Compares a fivebyte command with the original ROM's recorded answers, and prints the table of docs/fidelity.md.

Cases that need the ROM, or clones of other people's repositories in $MIRRORS, are skipped without them.
"""

import argparse
import os
import shlex
import shutil
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from statistics import median_low

import clones
import own_programs
import real_programs
from brought import brought
from calculator import calc
from harness import HERE, Harness, Verdict, written
from spellings import spellings

ROOT = HERE.parent.parent
SHORT_RUN = 20  # statements
HEADINGS = f"""| Suite | What it tries | Pass | Median statements | Runs of {SHORT_RUN} or fewer |
| --- | --- | --- | --- | --- |"""


@dataclass
class Suite:
    about: str
    run: Callable[[Harness], list[Verdict]]


def real_runs(recording: str, calls_code: bool) -> Callable[[Harness], list[Verdict]]:
    return partial(real_programs.same_state, recording=recording, calls_code=calls_code)


OWN_SUITES = {
    "calc": Suite("Calculator requests", calc),
    "generated": Suite("Random programs of ordinary BASIC", own_programs.generated),
    "cases": Suite("Small programs, each aimed at one behaviour", partial(own_programs.small_programs, suite="cases")),
    "calls": Suite("Small programs that call the ROM's routines, with the built-in image",
                   partial(own_programs.small_programs, suite="calls")),
    "spellings": Suite("Listings as people and other tools spell them, and bad ones", spellings),
    "brought": Suite("Awkward files: tapes, snapshots, archives and listings", brought),
    "stopwatch": Suite("`profile` is within 2% of a 48K's seconds", own_programs.stopwatch),
    "faults": Suite("`explore` finds the fault in a small game, or none in a sound one", own_programs.faults),
}
SUITES = OWN_SUITES | {
    "tapes": Suite("Real tapes in pure BASIC, for up to 3,000 statements", real_runs("tapes", False)),
    "usr": Suite("The same for tapes with machine code, with the original image", real_runs("tapes", True)),
    "deep": Suite("Real tapes in pure BASIC, played for up to two minutes", real_runs("deep", False)),
    "norom": Suite("The same for tapes with machine code, with the built-in image", real_runs("deep", True)),
    "timing": Suite("`--timing` is within 10% of the ROM's T-states on real tapes", real_programs.timing),
    "optimised": Suite("Real tapes end with the same screen after `optimise`, for each aim", real_programs.optimised),
    "roundtrip": Suite("`list --exact` and `tap` give a real tape's program back", real_programs.roundtrip),
    "listings": Suite("Real listings give the bytes that the ROM's editor makes", real_programs.listings),
}


def row_for(name: str, verdicts: list[Verdict], skipped: int) -> str:
    passed = sum(verdict.weight for verdict in verdicts if verdict.problem is None)
    score = [f"{passed:,} of {sum(verdict.weight for verdict in verdicts):,}"] if verdicts else []
    score += [f"{skipped:,} skipped"] if skipped else []
    lengths = [verdict.statements for verdict in verdicts if verdict.statements is not None]
    depth = [f"{median_low(lengths):,}", str(sum(length <= SHORT_RUN for length in lengths))] if lengths else ["", ""]
    cells = [f"`{name}`", SUITES[name].about, ", ".join(score), *depth]
    return "|" + "".join(f" {cell} |" if cell else " |" for cell in cells)


def find_rom(scratch: Path) -> Path | None:
    """FIVEBYTE_ROM is taken out of the environment, since most cases are for the built-in image."""
    if named := os.environ.pop("FIVEBYTE_ROM", ""):
        if not Path(named).is_file():
            sys.exit(f"FIVEBYTE_ROM names {named}, which is not a file")
        return Path(named).resolve()
    image = clones.read(clones.ROM_REPOSITORY, clones.ROM_HASH)
    return written(scratch / "48.rom", image) if image else None


def command_from(text: str) -> list[str]:
    """Each case runs in a folder of its own, so paths are made absolute."""
    program, *words = shlex.split(text) or [""]
    found = shutil.which(program) or sys.exit(f"There is no command called {program}")
    return [os.path.abspath(found), *(os.path.abspath(word) if os.path.isfile(word) else word for word in words)]


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev conformance", description=__doc__)
    parser.add_argument("suites", nargs="*", metavar="SUITE",
                        help=f"{', '.join(SUITES)}; or own, for the first {len(OWN_SUITES)}, which need no clones")
    parser.add_argument("--command", default=shlex.quote(str(ROOT / "build/fivebyte")),
                        help="what to test, such as 'wine fivebyte.exe'; the default is build/fivebyte")
    parser.add_argument("--tools", type=Path, default=ROOT / "build", help="the folder with tests/oracle's programs")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="how many cases to try at once")
    parser.add_argument("--show", type=int, default=15, metavar="N", help="how many of a suite's failures to print")
    parser.add_argument("--record", action="store_true", help="first ask the ROM afresh, and rewrite recorded/")
    parser.add_argument("--page", type=Path, help="fail if this page lacks the row of a suite that skipped nothing")
    args = parser.parse_args()
    args.suites = [name for word in args.suites or SUITES for name in (OWN_SUITES if word == "own" else [word])]
    if unknown := [name for name in args.suites if name not in SUITES]:
        parser.error(f"there is no suite called {unknown[0]}")
    return args


def run_suite(name: str, harness: Harness, args: argparse.Namespace) -> list[str]:
    """Prints the suite's row, and gives its failures."""
    skipped_before = harness.skipped.total()
    verdicts = SUITES[name].run(harness)
    skipped = harness.skipped.total() - skipped_before
    row = row_for(name, verdicts, skipped)
    print(row, flush=True)
    failures = [f"{name}: {verdict.name}: {verdict.problem}" for verdict in verdicts if verdict.problem]
    if not verdicts and not skipped:
        failures.append(f"{name}: it has no cases")
    if args.page and not failures and not skipped and row not in args.page.read_text().splitlines():
        failures.append(f"{name}: {args.page} does not show this row")
    return failures[:max(args.show, 1)]


def main() -> int:
    args = read_arguments()
    command = command_from(args.command)
    scratch = Path(tempfile.mkdtemp(prefix="fivebyte-conformance-"))
    failures: list[str] = []
    try:
        harness = Harness(command, args.tools.resolve(), scratch, find_rom(scratch), args.jobs, args.record)
        if args.record and not harness.rom:
            sys.exit("--record needs the original ROM: name it in FIVEBYTE_ROM")
        print(HEADINGS)
        for name in args.suites:
            failures += run_suite(name, harness, args)
    except RuntimeError as error:
        sys.exit(str(error))
    finally:
        if not failures:
            shutil.rmtree(scratch)
    skips = [f"Skipped {count:,} for want of {remedy}" for remedy, count in harness.skipped.items()]
    print("", *harness.notes, *skips, *(f"FAILED {failure}" for failure in failures), sep="\n")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
