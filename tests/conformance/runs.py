"""Runs one program on fivebyte or on the ROM, and boils the machine's last state down for comparison."""

import json
from dataclasses import dataclass
from pathlib import Path

import tape
from harness import Case, Harness, Record, Wrong, digest, last_words, written

USUAL_KEYS = "1y\n 5p8q0n2s" * 8
USUAL_ANSWERS = "3\n1\n2\n5\n" * 25
DF_SZ, VARS, PROG, E_LINE = 23659, 23627, 23635, 23641
SYSTEM_VARIABLES = {"CHARS": (23606, 2), "BORDCR": (23624, 1), "DATADD": (23639, 2), "SEED": (23670, 2),
                    "UDG": (23675, 2), "COORDS": (23677, 2), "S_POSN": (23688, 2), "ATTR_P": (23693, 1),
                    "RAMTOP": (23730, 2)}
MOST_POKED_SPANS = 12


def state_of(summary: Record, ram: bytes, poked: list[list[int]]) -> Record:
    memory = bytes(0x4000) + ram

    def word(at: int) -> int:
        return int.from_bytes(memory[at:at + 2], "little")

    rows = range(24 - memory[DF_SZ] if summary["stop"] == "input" else 24)  # a waiting prompt is not compared
    pixel_rows = [0x4000 + (row & 24) * 256 + (row & 7) * 32 + y * 256 for row in rows for y in range(8)]
    return {
        "end": f"{summary['stop']} {summary.get('report', '-')} {summary['line']}:{summary['statement']}",
        "statements": summary["statements"],
        "pixels": digest(b"".join(memory[at:at + 32] for at in pixel_rows)),
        "colours": digest(memory[0x5800:0x5800 + 32 * len(rows)]),
        "program": digest(tape.without_parameters(memory[word(PROG):word(VARS)])),
        "variables": digest(memory[word(VARS):word(E_LINE)]),
        "poked": digest(b"".join(memory[first:end] for first, end in poked)),
        "system": " ".join(memory[at:at + size].hex() for at, size in SYSTEM_VARIABLES.values()),
    }


def can_be_compared(record: Record) -> bool:
    """Not if the ROM crashed or hung, nor if it ran no statement."""
    return "state" in record and record["state"]["statements"] > 0 and not record["state"]["end"].startswith("wild")


@dataclass
class Run:
    file_name: str
    content: bytes
    limit: int  # on the statements
    has_original_image: bool = False
    fix: str = "none"
    keys: str = USUAL_KEYS
    answers: str = USUAL_ANSWERS

    def on_rom(self, harness: Harness) -> Record:
        """The part of a record that says what the ROM does."""
        folder = harness.new_folder()
        file = written(folder / self.file_name, self.content)
        font = "original" if self.has_original_image else "built-in"
        summary = json.loads(
            harness.tool("on_rom", "run", file, folder / "ram", self.limit, self.keys, self.answers, font, self.fix))
        poked = summary["written"][:MOST_POKED_SPANS]
        state = state_of(summary, (folder / "ram").read_bytes(), poked)
        return {"state": state, "written": poked, "tstates": summary["tstates"]}

    def on_fivebyte(self, harness: Harness, folder: Path, *options: str) -> tuple[Record, bytes]:
        """The run's summary, and the RAM."""
        written(folder / self.file_name, self.content)
        words = ["run", self.file_name, "--clock", "frozen", "--keys", self.keys, "--max-statements", str(self.limit),
                 "--summary", "summary.json", "--ram", "ram", *options]
        words += ["--rom", str(harness.rom)] if self.has_original_image else []
        words += ["--fix", self.fix] if self.fix != "none" else []
        done = harness.ask(folder, *words, stdin=self.answers.encode())
        if done.returncode not in (0, 1):
            raise Wrong(last_words(done))
        return json.loads((folder / "summary.json").read_text()), (folder / "ram").read_bytes()

    def case(self, harness: Harness, name: str, wanted: Record) -> Case:
        """That fivebyte ends in the recorded state."""
        def check(folder: Path) -> None:
            got = state_of(*self.on_fivebyte(harness, folder), wanted["written"])
            wrong = [f"{part} {got[part]} (ROM: {want})" if part in ("end", "statements", "system") else part
                     for part, want in wanted["state"].items() if got[part] != want]
            if wrong:
                raise Wrong("differs in " + ", ".join(wrong))

        return Case(name, check, statements=wanted["state"]["statements"])
