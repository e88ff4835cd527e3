"""The suites that run programs which were written or generated here."""

import json
import re
from dataclasses import replace
from functools import partial
from pathlib import Path

from harness import (Case, Harness, Record, Verdict, Wrong, digest, last_words, read_cases, read_records,
                     write_records, written)
from runs import Run, can_be_compared

GENERATED_SEEDS = range(2_000_000, 2_000_400)  # which give ordinary programs
STOPWATCH_TOLERANCE = 0.02
STATEMENTS_TO_EXPLORE = 10_000_000  # and not seconds, so that a slow or busy machine gives the same result


def against_recording(harness: Harness, recording: str, runs: dict[str, Run]) -> list[Verdict]:
    """A record also has a digest of its program, so that an answer is never held against another program."""
    if harness.is_recording:
        write_records(recording, [{"name": name, "file": digest(run.content), **as_typed(harness, run).on_rom(harness)}
                                  for name, run in runs.items()])
    records: dict[str, Record] = {record["name"]: record for record in read_records(recording)}
    for name, run in runs.items():
        if records.get(name, {}).get("file") != digest(run.content):
            raise RuntimeError(f"'{name}' has no recorded answer. Run: ./dev conformance --record {recording}")
    return harness.judge(run.case(harness, name, records[name]) for name, run in runs.items()
                         if can_be_compared(records[name]) and (not run.has_original_image or harness.has_rom()))


def as_typed(harness: Harness, run: Run) -> Run:
    """For a listing, fivebyte finds only the keywords. The ROM's editor makes the hidden numbers."""
    if not run.file_name.endswith(".bas"):
        return run
    folder = harness.new_folder()
    harness.tokenised(folder, run.content)
    if harness.tool("on_rom", "type", folder / "listing.tap", folder / "typed.tap"):
        raise RuntimeError(f"the ROM refuses a line of {run.content!r}")
    return replace(run, file_name="typed.tap", content=(folder / "typed.tap").read_bytes())


def generated(harness: Harness) -> list[Verdict]:
    if not harness.has_tool("agreement", len(GENERATED_SEEDS)):
        return []
    folder = harness.new_folder()
    harness.tool("agreement", "tapes", GENERATED_SEEDS.start, len(GENERATED_SEEDS), folder)
    runs = {f"seed {seed}": Run(f"{seed}.tap", (folder / f"{seed}.tap").read_bytes(), 1500) for seed in GENERATED_SEEDS}
    return against_recording(harness, "generated", runs)


def small_programs(harness: Harness, suite: str) -> list[Verdict]:
    runs = {}
    for heading, listing in read_cases(suite):
        name, fix, rom = re.findall(r"^(.*?)(?: fix=(\S+))?( rom)?$", heading)[0]
        runs[name] = Run("case.bas", listing.encode(), 100_000, bool(rom), fix or "none")
    return against_recording(harness, suite, runs)


def stopwatch(harness: Harness) -> list[Verdict]:
    def check(listing: str, seconds: float, folder: Path) -> None:
        done = harness.ask(folder, "profile", "--json", written(folder / "timed.bas", listing.encode()).name)
        ratio = sum(line["seconds"] for line in json.loads(done.stdout)["lines"]) / seconds
        if abs(ratio - 1) > STOPWATCH_TOLERANCE:
            raise Wrong(f"{ratio:.3f} of a Spectrum's {seconds} s")

    return harness.judge(Case(heading, partial(check, listing, float(heading.split()[-1])))
                         for heading, listing in read_cases("stopwatch"))


def ends_of_replays(harness: Harness, folder: Path, listing: str) -> set[tuple[str, int]]:
    """The report and the line to which each of the replays that `explore` writes leads."""
    written(folder / "game.bas", listing.encode())
    done = harness.ask(folder, "explore", "game.bas", "--statements", str(STATEMENTS_TO_EXPLORE), "--json",
                       "--replays", ".")
    if done.returncode not in (0, 1):
        raise Wrong(last_words(done))
    ends = set()
    for finding in json.loads(done.stdout)["findings"]:
        harness.ask(folder, "run", "game.bas", "--replay", finding["replay"], "--summary", "summary.json")
        summary = json.loads((folder / "summary.json").read_text())
        (folder / "summary.json").unlink()
        ends.add((summary.get("report", "-"), summary["line"]))
    return ends


def faults(harness: Harness) -> list[Verdict]:
    def check(listing: str, report: str, line: str, folder: Path) -> None:
        ends = ends_of_replays(harness, folder, listing)
        is_found = any(end_report == report and int(line) in (0, end_line) for end_report, end_line in ends)
        is_right = not ends if report == "none" else is_found
        if not is_right:
            raise Wrong(f"its replays end at {sorted(ends)}")

    return harness.judge(Case(heading, partial(check, listing, *heading.split()[-2:]))
                         for heading, listing in read_cases("faults"))
