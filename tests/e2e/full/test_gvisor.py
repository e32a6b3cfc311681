"""Hosted graders may run under gVisor, which has neither Landlock nor what bubblewrap needs."""

import os
import sys
from pathlib import Path

import pytest
from harness import BUILD, COINFLIP, ROOT, reference, run


def under_gvisor(script: str, *words: str | Path) -> str:
    """What is changed in there does not reach this machine, so the source is closed only for the guest."""
    if os.geteuid() != 0:
        pytest.skip("only root can start gVisor")
    options = [f"--root={Path('state').absolute()}", "--network=none", "--ignore-cgroups"]
    closing = f"chmod 700 '{ROOT}' '{BUILD}' && {script}"
    return run("runsc", *options, "do", "sh", "-c", closing, "sh", *words).stdout


def test_the_reference_gets_full_marks_and_cannot_be_included() -> None:
    Path("bins.cpp").write_text(f'#include "{reference("bins")}"\n')
    script = '"$1" doctor && "$1" grade bins "$2" && "$1" grade bins "$3"'
    shown = under_gvisor(script, COINFLIP, reference("bins"), Path("bins.cpp").absolute())
    assert "Sandbox in force: user" in shown and "Score: 100 / 100" in shown and "bins.cpp:1:" in shown


def test_hostile_submissions_are_stopped_there_too() -> None:
    suite = ROOT / "tests/e2e/test_hostile.py"
    chosen = "never_ending or processes_and_signals or files_and_sockets or meddling"
    assert "4 passed" in under_gvisor(
        '"$1" -B -m pytest -p no:cacheprovider "$2" -k "$3"', sys.executable, suite, chosen
    )
