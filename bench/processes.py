"""Timing whole processes."""

import os
import resource
import subprocess
from collections.abc import Sequence
from pathlib import Path

Command = Sequence[str | Path]


def used_by_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def seconds(command: Command, tries: int, given: str = "") -> float:
    """The least processor time, the system's included, of some processes. Other work can only add to it."""
    environment = os.environ | {"SDL_VIDEODRIVER": "dummy"}

    def once() -> float:
        before = used_by_children()
        subprocess.run(command, check=True, env=environment, input=given.encode(), stdout=subprocess.DEVNULL,
                       stderr=subprocess.DEVNULL)
        return used_by_children() - before

    return min(once() for _ in range(tries))
