"""The suite of files as people bring them. programs/brought.txt has its cases."""

import os
import re
import shlex
import shutil
import subprocess
from functools import partial
from pathlib import Path

from harness import HERE, PATIENCE, Case, Harness, Verdict, Wrong, read_cases


def can_run(harness: Harness, command: str) -> bool:
    converters = [name for name in ("snapconv", "tape2wav") if name in command]
    return (harness.has_program("sh", "dash")
            and all(harness.has_program(name, "fuse-emulator-utils") for name in converters)
            and ("on_rom" not in command or harness.has_tool("on_rom"))
            and (not re.search(r"on_rom|\$ROM", command) or harness.has_rom()))


def folder_of_commands(harness: Harness) -> Path:
    """For the PATH, so that a case can call `fivebyte` whatever the command under test is."""
    folder = harness.new_folder()
    scripts = {"fivebyte": f"exec {shlex.join(harness.command)}",
               "on_rom": f'FIVEBYTE_ROM="$ROM" exec {shlex.quote(str(harness.tools / "on_rom"))}'}
    for name, script in scripts.items():
        (folder / name).write_text(f'#!/bin/sh\n{script} "$@"\n')
        (folder / name).chmod(0o755)
    return folder


def brought(harness: Harness) -> list[Verdict]:
    path = f"{folder_of_commands(harness)}{os.pathsep}{os.environ['PATH']}"
    environment = os.environ | {"PATH": path, "ROM": str(harness.rom)}

    def check(command: str, patterns: list[str], folder: Path) -> None:
        shutil.copytree(HERE / "files", folder, dirs_exist_ok=True)
        done = subprocess.run(["sh", "-c", command], cwd=folder, env=environment, stdin=subprocess.DEVNULL,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=PATIENCE)
        said = "\n".join([*done.stdout.decode(errors="replace").splitlines(), f"status {done.returncode}"])
        if not all(bool(re.search(pattern[2:], said, re.M)) == (pattern[0] == "~") for pattern in patterns):
            raise Wrong(f"{command} prints {said[-200:]!r}")

    cases = [(name, *body.splitlines()) for name, body in read_cases("brought")]
    return harness.judge(Case(name, partial(check, command, patterns))
                         for name, command, *patterns in cases if can_run(harness, command))
