"""Runs the built programs as a user would."""

import json
import os
import re
import subprocess
from pathlib import Path
from typing import Any

import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("COINFLIP_BUILD", ROOT / "build")).resolve()
COINFLIP = BUILD / "coinflip"
LAB = BUILD / "coinflip-lab"

Json = dict[str, Any]
Finished = subprocess.CompletedProcess[str]


def run(*command: str | Path, status: int | None = 0, stdin: str = "") -> Finished:
    """Runs a command and asserts its exit status. The time limit only keeps a hang from stopping the suite."""
    done = subprocess.run(command, input=stdin, capture_output=True, text=True, timeout=1200, check=False)
    assert status in (None, done.returncode), f"exit {done.returncode}\n{done.stdout[-3000:]}\n{done.stderr[-3000:]}"
    return done


def coinflip(*arguments: str | Path, status: int = 0) -> Finished:
    return run(COINFLIP, *arguments, status=status)


def refusal(*arguments: str | Path) -> str:
    """The one line with which a wrong call is turned down."""
    done = coinflip(*arguments, status=2)
    assert done.stdout == "" and done.stderr.count("\n") == 1, done.stderr
    return done.stderr


def grade(assignment: str, path: str | Path, *options: str | Path) -> Json:
    result: Json = json.loads(coinflip("grade", assignment, path, "--format", "json", *options).stdout)
    return result


def grade_text(assignment: str, source: str, *options: str | Path) -> Json:
    path = Path(f"{assignment}.cpp")
    path.write_text(source)
    return grade(assignment, path, *options)


def reference(assignment: str) -> Path:
    return ROOT / "src" / "coinflip" / assignment / f"{assignment}.cpp"


def mincut_with(statement: str, preamble: str = "") -> str:
    """The mincut reference with a statement at the start of runs_needed's task, which mincut.run-count calls first."""
    marker = "// BEGIN task runs_needed\n"
    return f"{preamble}\n" + reference("mincut").read_text().replace(marker, f"{marker}{statement}\n")


def blocks(page: str, language: str = "sh") -> list[str]:
    """The code that a page of the manual shows."""
    found: list[str] = re.findall(rf"^```{language}\n(.*?)^```", (ROOT / page).read_text(), re.M | re.S)
    assert found
    return found


def copy_changes(source: Path, target: Path) -> None:
    """A file that is the same in both keeps its date, so a build in `target` does not compile it again."""
    for file in (path for path in source.rglob("*") if path.is_file()):
        copy = target / file.relative_to(source)
        if not copy.exists() or copy.read_bytes() != file.read_bytes():
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(file.read_bytes())


def names_the_checkout(text: str) -> bool:
    """A clone may lie at /coinflip, which also ends many relative paths."""
    return re.search(rf"(?<![\w.}}]){re.escape(str(ROOT))}\b", text) is not None


def checks(result: Json) -> dict[str, Json]:
    return {check["id"]: check for check in result["checks"]}


def catalog(*options: str) -> dict[str, Json]:
    return {entry["id"]: entry for entry in json.loads(coinflip("list", "--format", "json", *options).stdout)}


ASSIGNMENTS = sorted(path.parent.name for path in ROOT.glob("assignments/*/assignment.json"))


def each_assignment(*quick: str) -> pytest.MarkDecorator:
    """For a costly test. `./course test` runs it on the assignments that are named, and `--full` on all."""
    cases = [pytest.param(name, marks=() if name in quick else pytest.mark.full) for name in ASSIGNMENTS]
    return pytest.mark.parametrize("assignment", cases)
