"""What users stored with each release still opens. The folders of tests/releases/ are never edited."""

import json
import shutil
from pathlib import Path

import pytest
from classes import PDF, changes, grades, held, make_folder
from harness import ROOT, Json, coinflip, run

RELEASES = sorted(ROOT.glob("tests/releases/*/"))


@pytest.fixture(params=RELEASES, ids=[path.name for path in RELEASES], autouse=True)
def stored_files(request: pytest.FixtureRequest, monkeypatch: pytest.MonkeyPatch, private_home: None) -> None:
    shutil.copytree(request.param, ".", dirs_exist_ok=True)
    monkeypatch.delenv("COINFLIP_SECRET")
    Path("config/coinflip/secret").chmod(0o600)


def read(path: str) -> Json:
    found: Json = json.loads(Path(path).read_text())
    return found


def keys_of(value: object) -> set[str]:
    if isinstance(value, dict):
        return {f"{key}.{inner}" for key in value for inner in {"", *keys_of(value[key])}}
    return {key for item in value for key in keys_of(item)} if isinstance(value, list) else set()


def test_the_interfaces_compile() -> None:
    run("c++", "-std=c++20", "-fsyntax-only", f"-I{ROOT / 'src'}", "interfaces.cpp")


def test_the_secret_and_the_settings_give_the_stored_result() -> None:
    old = read("result.json")
    options = ["--student", old["student"], "--course", "course.json", "--format", "json", "--out", "result.json"]
    coinflip("grade", "bloom", "batch/students/sample/bloom.cpp", *options)
    new = read("result.json")
    assert keys_of(old) <= keys_of(new)
    for key in ("seed", "secret_fingerprint", "score", "max_score"):
        assert new[key] == old[key]
    has_deductions = not all(check["task"] for check in old["checks"])
    kept = [check for check in new["checks"] if check["task"] or has_deductions]
    for key in ("id", "visibility", "max_score"):
        assert [check[key] for check in kept] == [check[key] for check in old["checks"]]


@pytest.mark.parametrize("options", [[], ["--course", "course.json"]])
def test_a_batch_folder_keeps_its_students_and_overrides(options: list[str]) -> None:
    Path("out").symlink_to("batch")
    old = grades()
    export = make_folder({"newcomer/bloom.pdf": PDF})
    coinflip("batch", "bloom", export, "--out", "batch", *options)
    new = grades()
    assert new.keys() == {*old, "newcomer"} and old["sample"]["override"]
    assert all(old[student].items() <= new[student].items() for student in old)


def test_what_an_earlier_release_offered_is_ours() -> None:
    Path("out").symlink_to("batch")
    offered = 100 * float(grades()["sample"]["score"]) / float(grades()["sample"]["max_score"])
    Path("batch/overrides.csv").write_text("student_id,score,adjustment,reason\n")
    for cell, is_held in ((offered + 1, True), (offered, False)):
        sheet = f"Username,Bloom filters [Total Pts: 100 Score] |1\nsample,{cell:.2f}\n"
        Path("sheet.csv").write_text(sheet)
        coinflip("batch", "bloom", "--out", "batch", "--gradebook", "sheet.csv")
        assert ("sample" in held()) == is_held


def test_a_regrade_by_this_release_is_listed() -> None:
    """Only the very build that stored the newest samples has nothing to regrade."""
    is_newest = Path("interfaces.cpp").read_text() == (RELEASES[-1] / "interfaces.cpp").read_text()
    Path("out").symlink_to("batch")
    Path("batch/overrides.csv").write_text("student_id,score,adjustment,reason\n")
    regraded = "to grade: 0." not in coinflip("batch", "bloom", "--out", "batch").stderr
    assert regraded or is_newest
    assert ("another release" in changes()["sample"][2]) == regraded
    assert "override was removed" in changes()["sample"][2]
