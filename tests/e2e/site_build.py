"""Builds the notes for a test."""

import shutil
import sys
from pathlib import Path

from harness import BUILD, ROOT, Finished, run


def copy_sources(root: Path) -> None:
    """All that the notes are built from, for a test to change."""
    for folder in ("docs", "lectures", "src"):
        shutil.copytree(ROOT / folder, root / folder)
    shutil.copy(ROOT / "README.md", root)


def build_notes(out: Path, *options: str, root: Path = ROOT, status: int = 0) -> Finished:
    script = root / "docs" / "site" / "build.py"
    return run(sys.executable, "-B", script, "--build", BUILD, "--out", out, *options, status=status)
