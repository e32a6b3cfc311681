"""Each folder of the grader includes only the folders that grader/CMakeLists.txt puts below it."""

import re
from pathlib import Path

from harness import ROOT

GRADER = ROOT / "grader"


def layers() -> dict[str, set[str]]:
    """Each folder, with those that it uses. CMake refuses a use of a later one, so there is no cycle."""
    calls = re.findall(r"^coinflip_folder\((\S+?)[ )](.*)", (GRADER / "CMakeLists.txt").read_text(), re.M)
    return {folder: set(" ".join(re.findall(r"USES ([a-z/ ]+)", rest)).split()) for folder, rest in calls}


def folder_of(path: str, folders: dict[str, set[str]]) -> str | None:
    around = [folder for folder in folders if path.startswith(f"{folder}/")]
    return max(around, key=len) if around else None


def includes_between(root: Path, folders: dict[str, set[str]]) -> dict[str | None, set[str | None]]:
    found: dict[str | None, set[str | None]] = {}
    for file in root.rglob("*.[ch]pp"):
        own = folder_of(file.relative_to(root).as_posix(), folders)
        named = {folder_of(name, folders) for name in re.findall(r'^#include "(.*)"', file.read_text(), re.M)}
        found.setdefault(own, set()).update(named - {own, None})
    return found


def test_the_includes_are_exactly_the_uses() -> None:
    assert includes_between(GRADER, layers()) == layers()


def test_the_library_and_the_base_know_nothing_of_the_grader() -> None:
    assert includes_between(ROOT / "src", layers()) == {None: set()}
