"""Seeds, views, settings and wrong calls."""

import json
import stat
from pathlib import Path

import pytest
from harness import Json, checks, coinflip, grade, grade_text, mincut_with, reference, refusal

MINCUT = reference("mincut")


def ungraded(*options: str) -> Json:
    """A result without the cost of compiling."""
    Path("empty").mkdir(exist_ok=True)
    return grade("mincut", "empty", *options)


def settings(contents: Json) -> str:
    Path("course.json").write_text(json.dumps(contents))
    return "course.json"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["grade", "mincut", "missing.cpp"], "missing.cpp"),
        (["grade", "mincutt", MINCUT], "did you mean 'mincut'"),
        (["grade", "mincut", MINCUT, "--colour"], "--colour"),
        (["grade", "mincut", MINCUT, "--format", "pdf"], "pdf"),
        (["grade", "mincut", MINCUT, "--seed", "-1"], "--seed"),
        (["grade", "mincut", MINCUT, "--seed", "18446744073709551616"], "--seed"),
        (["grade", "mincut", MINCUT, "--only", "mincut.seed"], "did you mean 'mincut.seeded'"),
        (["grade", "mincut", MINCUT, "--out", "no/such/folder.json"], "--out"),
        (["grade", "mincut", MINCUT, "--course", "missing.json"], "missing.json"),
        (["grade", "mincut", "two\nlines\x1b[2J"], r"two\x0alines\x1b[2J"),
        (["grde"], "did you mean 'grade'"),
        (["handout", "mincut"], "--out"),
        ([], "subcommand"),
    ],
)
def test_a_wrong_call_gets_one_line(arguments: list[str | Path], words: str) -> None:
    assert words in refusal(*arguments)


def test_the_seed_follows_from_secret_and_student_alone(monkeypatch: pytest.MonkeyPatch) -> None:
    seed = ungraded("--student", "s1")["seed"]
    assert grade_text("mincut", "not C++", "--student", "s1")["seed"] == seed
    assert ungraded("--student", "s2")["seed"] != seed
    assert ungraded("--student", "s1", "--seed", "010")["seed"] == "10"
    monkeypatch.setenv("COINFLIP_SECRET", "another")
    assert ungraded("--student", "s1")["seed"] != seed


def test_the_first_run_creates_a_private_secret(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.delenv("COINFLIP_SECRET")
    first = ungraded()
    secret = Path("config/coinflip/secret")
    assert stat.S_IMODE(secret.stat().st_mode) == 0o600
    assert ungraded()["seed"] == first["seed"]
    monkeypatch.setenv("COINFLIP_SECRET", secret.read_text())
    assert ungraded()["secret_fingerprint"] == first["secret_fingerprint"]


def test_a_result_is_not_replaced_under_another_secret(monkeypatch: pytest.MonkeyPatch) -> None:
    arguments = ("grade", "mincut", ".", "--format", "json", "--out", "result.json")
    coinflip(*arguments)
    before = Path("result.json").read_text()
    monkeypatch.setenv("COINFLIP_SECRET", "another")
    assert "another course secret" in refusal(*arguments)
    assert Path("result.json").read_text() == before


def test_the_student_sees_no_seed_no_prints_and_no_withheld_check() -> None:
    source = mincut_with('std::cout << "echo\\x1b[2J"; throw std::runtime_error("echo");', "#include <iostream>")
    course = settings({"checks": {"mincut.repetition": {"visibility": "hidden"}, "mincut.seeded": {"points": 2.5}}})
    full = grade_text("mincut", source, "--course", course)
    assert checks(full)["mincut.run-count"]["output"].startswith(r"echo\x1b[2J")
    assert (full["score"], full["max_score"]) == (87.5, 97.5)
    for output in ("json", "text"):
        seen = coinflip("grade", "mincut", "mincut.cpp", "--course", course, "--view", "student", "--format", output)
        assert "77.5" in seen.stdout and "97.5" not in seen.stdout and "mincut.run-count" in seen.stdout
        assert not any(secret in seen.stdout for secret in ("echo", full["seed"], "mincut.repetition", "fingerprint"))
    released = coinflip("grade", "mincut", "mincut.cpp", "--course", course, "--view", "student", "--release").stdout
    assert "mincut.repetition" in released and "echo" not in released and full["seed"] not in released


def test_only_gives_the_same_evidence_as_a_full_run() -> None:
    alone = grade("mincut", MINCUT, "--only", "uniform-edge")
    assert alone["checks"] == [checks(grade("mincut", MINCUT))["mincut.uniform-edge"]]
    assert alone["score"] == alone["max_score"] == 25


@pytest.mark.parametrize(
    ("contents", "words"),
    [
        ({"limit": {}}, "did you mean 'limits'"),
        ({"checks": {"mincut.seed": {}}}, "did you mean 'mincut.seeded'"),
        ({"checks": {"mincut.seeded": {"point": 1}}}, "did you mean 'points'"),
        ({"checks": {"mincut.seeded": {"points": "5"}}}, "must be a number"),
        ({"checks": {"mincut.seeded": {"visibility": "hiden"}}}, "did you mean 'hidden'"),
        ({"limits": {"memory_mib": -1}}, "memory_mib"),
        ({"format": 2}, "format"),
    ],
)
def test_bad_settings_are_refused_by_name(contents: Json, words: str) -> None:
    assert words in refusal("grade", "mincut", MINCUT, "--course", settings(contents))
