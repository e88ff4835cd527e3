"""Times other people's programs, each for about an hour of a Spectrum's time. They are read from clones."""

import json
import os
import random
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from processes import Command, seconds

HERE = Path(__file__).resolve().parent
sys.path.append(str(HERE.parent / "tests/conformance"))
import clones  # noqa: E402

TSTATES_A_SECOND = 3_500_000
TSTATES_AN_HOUR = TSTATES_A_SECOND * 3600
TRIAL_STATEMENTS = 20_000
TAPES_ON_THE_ROM = 5


@dataclass
class Game:
    name: str
    file: Path
    keys: str
    answers: str
    statements: int = 0
    tstates: int = 0

    def command(self, fivebyte: Path, statements: int, *more: str | Path) -> Command:
        return [fivebyte, "run", self.file, "--clock", "frozen", f"--keys={self.keys}", "--max-statements",
                str(statements), *more]

    def arguments(self, statements: int) -> Command:
        """As rom_bench and tape_bench take them."""
        return [self.file, self.keys, self.answers, str(statements)]

    def plays_for(self, fivebyte: Path, statements: int) -> bool:
        summary = self.file.with_suffix(".json")
        command = self.command(fivebyte, statements, "--timing", "--timeout", "20", "--summary", summary)
        subprocess.run(command, input=self.answers.encode(), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        end = json.loads(summary.read_text())
        self.statements, self.tstates = statements, end["tstates"]
        return bool(end["stop"] == "limit")

    def plays_for_an_hour(self, fivebyte: Path) -> bool:
        return (self.plays_for(fivebyte, TRIAL_STATEMENTS)
                and self.plays_for(fivebyte, TRIAL_STATEMENTS * TSTATES_AN_HOUR // self.tstates))

    def rate(self, fivebyte: Path, *more: str) -> float:
        """In T-states a second."""
        whole, idle = (seconds(self.command(fivebyte, count, *more), 3, self.answers) for count in (self.statements, 0))
        return self.tstates / (whole - idle)


def game_in(file: Path, name: str) -> Game:
    """A player who presses the usual keys at random, the same way each time."""
    chance = random.Random(file.stem)
    keys = "".join(chance.choices("01235678 \nynqaops", k=800))
    return Game(name, file, keys, "".join(f"{chance.randint(1, 5)}\n" for _ in range(240)))


def find_games(fivebyte: Path, scratch: Path) -> list[Game]:
    games, missing = [], set()
    rows = [row for row in (HERE / "tapes.txt").read_text().splitlines() if not row.startswith("#")]
    for repository, blob, name in (row.split(maxsplit=2) for row in rows):
        content = clones.read(repository, blob)
        if content is None:
            missing.add(repository)
            continue
        game = game_in(scratch / (blob + Path(name).suffix.lower()), name)
        game.file.write_bytes(content)
        if game.plays_for_an_hour(fivebyte):
            games.append(game)
        else:
            print(f"skipped {name}, which ends too soon")
    for repository in sorted(missing):
        print(f"skipped tapes, for want of a clone: {clones.how_to_get(repository)}")
    return games


def rate_of_the_rom(build: Path, games: list[Game]) -> float:
    """Its best, in T-states a second, over the first half minute of a few games."""
    def rate(game: Game) -> float:
        taken, tstates = subprocess.check_output([build / "rom_bench", *game.arguments(game.statements // 120)]).split()
        return int(tstates) / float(taken)

    return max(rate(game) for game in games[:TAPES_ON_THE_ROM])


def compare_with_the_rom(build: Path, games: list[Game]) -> None:
    has_rom = bool(os.environ.get("FIVEBYTE_ROM"))
    baseline = rate_of_the_rom(build, games) if has_rom else TSTATES_A_SECOND
    print(f"times the ROM on libz80ex, which is {baseline / TSTATES_A_SECOND:.0f} times a Spectrum" if has_rom else
          "times a Spectrum, since FIVEBYTE_ROM is not set")
    fivebyte = build / "fivebyte"
    rows = [(game.rate(fivebyte) / baseline, game.rate(fivebyte, "--timing") / baseline, game.name) for game in games]
    rows.sort()
    for plain, timed, name in rows[:5] + rows[5:][-1:]:  # the five slowest, and the fastest
        print(f"{plain:10,.0f} plain{timed:10,.0f} timed  {name}")
    plain, timed = geometric_mean(row[0] for row in rows), geometric_mean(row[1] for row in rows)
    print(f"{plain:10,.0f} plain{timed:10,.0f} timed  geometric mean of {len(rows)} tapes")


def engine_seconds(tape_bench: Command, games: list[Game]) -> list[float]:
    """The geometric means, plain and timed."""
    arguments = [word for game in games for word in game.arguments(game.statements)]
    rows = [row.split() for row in subprocess.check_output([*tape_bench, *arguments]).splitlines()]
    return [geometric_mean(float(row[column]) for row in rows) for column in (0, 1)]


def compare_webassembly(build: Path, games: list[Game]) -> None:
    script = build / "wasm/tape_bench.js"
    if not script.exists():
        print(f"skipped WebAssembly, since {script} has not been built")
        return
    # A page soon has the optimising compiler's code. Waiting for it keeps the compiler's time out of the figures.
    web, native = engine_seconds(["node", "--no-liftoff", script], games), engine_seconds([build / "tape_bench"], games)
    print(f"WebAssembly takes {web[0] / native[0]:.1f} times as long plain, and {web[1] / native[1]:.1f} timed")


def measure(build: Path, scratch: Path) -> None:
    if games := find_games(build / "fivebyte", scratch):
        compare_with_the_rom(build, games)
        compare_webassembly(build, games)
