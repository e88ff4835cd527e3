"""Files that other people wrote, read from clones of their repositories by git hash. None is kept here."""

import os
import subprocess
from pathlib import Path

MIRRORS = Path(os.environ.get("MIRRORS") or Path(__file__).resolve().parents[3] / ".mirror")
ROM_REPOSITORY, ROM_HASH = "skoolkid/skoolkit", "4d6895e0bbf3fa543f192a66a297192b3c969ac9"


def folder_for(repository: str) -> Path:
    return MIRRORS / repository.replace("/", "+")


def read(repository: str, git_hash: str) -> bytes | None:
    clone = folder_for(repository)
    for folder in (clone / "repo/.git", clone / "repo", clone / ".git", clone):
        if (folder / "objects").is_dir():
            found = subprocess.run(["git", "--git-dir", folder, "cat-file", "blob", git_hash], capture_output=True)
            return found.stdout if found.returncode == 0 else None
    return None


def how_to_get(repository: str) -> str:
    return f"git clone --bare https://github.com/{repository} {folder_for(repository)}"
