"""`coinflip doctor` says whether a machine can grade, and changes nothing."""

import json
import os
from pathlib import Path

import pytest
from harness import coinflip


def test_a_sound_machine(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.delenv("COINFLIP_SECRET")
    monkeypatch.setenv("TMPDIR", os.getcwd())
    report = json.loads(coinflip("doctor", "--format", "json").stdout)
    findings = report["findings"]
    assert report["can_grade"] and findings[report["sandbox"]]["works"] and findings["seccomp"]["works"]
    assert findings["sanitized_run"]["works"] and "every standard header" in findings["compiler"]["detail"]
    assert not report["secret_exists"] and findings["secret"]["path"].endswith("config/coinflip/secret")
    assert all(finding["works"] != bool(finding["remedy"]) for finding in findings.values())
    assert os.listdir() == []


def test_the_secret_is_never_shown() -> None:
    text = coinflip("doctor").stdout
    assert "COINFLIP_SECRET" in text and "a secret for tests" not in text and "Grading works" in text


def test_a_missing_temporary_folder(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("TMPDIR", str(Path("missing").absolute()))
    text = coinflip("doctor", status=3).stdout
    assert "no  temporary_folder" in text and "set TMPDIR" in text and "Grading does not work" in text
