"""The suites that work on other people's tapes and listings."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from statistics import geometric_mean

import tape
from harness import Case, Harness, Record, Verdict, Wrong, digest, last_words, read_records, write_records, written
from runs import Run, can_be_compared, state_of

TIMING_TOLERANCE = 0.1
FEWEST_STATEMENTS_TIMED = 300
MOST_LEFT = {"size": 0.8, "speed": 0.92}  # of the bytes and of the time, after `optimise`


def name_of(record: Record) -> str:
    return f"{record['repo']}:{record['path']}"


def file_name_of(record: Record) -> str:
    return "real" + Path(record["path"]).suffix.lower()


def run_of(record: Record, content: bytes) -> Run:
    """A deep run has keys and answers of its own, given over and over, and never has the original image."""
    if "keys" not in record:
        return Run(file_name_of(record), content, record["limit"], record["needs_rom"])
    answers = "".join(answer + "\n" for answer in record["answers"].split())
    return Run(file_name_of(record), content, record["limit"], keys=record["keys"] * 20, answers=answers * 20)


def runs_in(harness: Harness, records: list[Record],
            is_wanted: Callable[[Record], object]) -> Iterator[tuple[Record, Run]]:
    for record, content in harness.real_files(r for r in records if can_be_compared(r) and is_wanted(r)):
        run = run_of(record, content)
        if not run.has_original_image or harness.has_rom():
            yield record, run


def same_state(harness: Harness, recording: str, calls_code: bool) -> list[Verdict]:
    records = read_records(recording)
    runs = list(runs_in(harness, records, lambda record: record["needs_rom"] == calls_code))
    if harness.is_recording:
        for record, run in runs:
            record |= run.on_rom(harness)
        write_records(recording, records)
    return harness.judge(run.case(harness, name_of(record), record) for record, run in runs)


def timing(harness: Harness) -> list[Verdict]:
    def check(run: Run, tstates: int, folder: Path) -> None:
        ratio = run.on_fivebyte(harness, folder, "--timing")[0]["tstates"] / tstates
        if abs(ratio - 1) > TIMING_TOLERANCE:
            raise Wrong(f"{ratio:.2f} of the ROM's {tstates} T-states")

    def is_timed(record: Record) -> bool:
        return not record["needs_rom"] and record["state"]["statements"] >= FEWEST_STATEMENTS_TIMED

    return harness.judge(Case(name_of(record), partial(check, run, record["tstates"]), record["state"]["statements"])
                         for record, run in runs_in(harness, read_records("tapes"), is_timed))


def look_at(harness: Harness, folder: Path, run: Run) -> tuple[list[str], dict[str, int]]:
    """What a player would see at the end, and what the program costs in bytes and in T-states."""
    summary, ram = run.on_fivebyte(harness, folder, "--timing")
    state = state_of(summary, ram, [])
    saved = harness.ask(folder, "tap", run.file_name, "-o", "-", "--format", "tap").stdout
    size = len(next((block for block in tape.blocks(saved) if block[:1] == b"\xff"), b""))
    seen = [summary["stop"], summary.get("report", "-"), state["pixels"], state["colours"]]
    return seen, {"size": size, "speed": summary["tstates"]}


def optimised(harness: Harness) -> list[Verdict]:
    """On the tapes that come to an end. Doing nothing must not pass, so too small a gain is a failure too."""
    left: dict[str, list[float]] = {aim: [] for aim in MOST_LEFT}
    skipped_before = harness.skipped.total()

    def check(run: Run, aim: str, folder: Path) -> None:
        seen_before, before = look_at(harness, folder, run)
        done = harness.ask(folder, "optimise", run.file_name, "--for", aim, "-o", "new.tap")
        if done.returncode != 0:
            raise Wrong(last_words(done))
        rewritten = replace(run, file_name="new.tap", content=(folder / "new.tap").read_bytes())
        seen_after, after = look_at(harness, folder, rewritten)
        if seen_after != seen_before:
            raise Wrong(f"ends with {seen_after}, not {seen_before}")
        left[aim].append(after[aim] / before[aim])

    def ends(record: Record) -> bool:
        return not record["needs_rom"] and not record["state"]["end"].startswith("limit")

    verdicts = harness.judge(
        Case(f"{name_of(record)} for {aim}", partial(check, run, aim), record["state"]["statements"])
        for record, run in runs_in(harness, read_records("deep"), ends) for aim in MOST_LEFT)
    for aim, ratios in left.items():
        if ratios:
            mean = geometric_mean(ratios)
            harness.notes.append(f"optimise --for {aim} leaves {mean:.1%}, as a geometric mean of {len(ratios)} tapes")
            if mean > MOST_LEFT[aim] and harness.skipped.total() == skipped_before:
                verdicts.append(Verdict(f"the gain in {aim}", f"{mean:.1%} is left, not {MOST_LEFT[aim]:.0%}"))
    return verdicts


def roundtrip(harness: Harness) -> list[Verdict]:
    def check(record: Record, content: bytes, folder: Path) -> None:
        listed = harness.ask(folder, "list", "--exact", written(folder / file_name_of(record), content).name)
        if digest(harness.tokenised(folder, listed.stdout)) != record["lines"]:
            raise Wrong("comes back as other bytes")

    return harness.judge(Case(name_of(record), partial(check, record, content))
                         for record, content in harness.real_files(read_records("tapes")))


def listings(harness: Harness) -> list[Verdict]:
    def check(record: Record, content: bytes, folder: Path) -> None:
        if digest(tape.essence(harness.tokenised(folder, content))) != record["essence"]:
            raise Wrong("makes other bytes than the ROM's editor")

    return harness.judge(Case(name_of(record), partial(check, record, content))
                         for record, content in harness.real_files(read_records("listings")))
