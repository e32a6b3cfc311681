"""`coinflip batch` over time: reruns, faults, shards, overrides and the gradebook."""

import json
import shutil
import subprocess
import time
from pathlib import Path

import pytest
from classes import (
    BROKEN,
    OUT,
    PDF,
    batch,
    cheap_class,
    due,
    grades,
    make_folder,
    make_zip,
    result_of,
    snapshot,
    student_file,
)
from harness import COINFLIP, ROOT, grade, refusal

MISTAKE = ROOT / "tests/samples/mincut/mistake.cpp"


def start(export: Path, *options: str) -> subprocess.Popen[bytes]:
    return subprocess.Popen([COINFLIP, "batch", "mincut", export, "--out", OUT, *options])


def test_a_result_is_that_of_grade_and_feedback_withholds_until_release() -> None:
    course = Path("course.json")
    course.write_text(
        '{"checks": {"mincut.uniform-edge": {"visibility": "after_due_date", "points": 27}}, "notes": "https://example.org"}'
    )
    export = make_zip({"sample_42_1_mincut.cpp": MISTAKE.read_text()})
    batch(export)
    assert due(batch(export, "--course", course)) == 0
    result, alone = result_of("42"), grade("mincut", MISTAKE, "--student", "42", "--course", course)
    assert (result["seed"], result["checks"]) == (alone["seed"], alone["checks"])
    assert 0 < float(grades()["42"]["score"]) == alone["score"] < 100
    feedback = student_file("42", "feedback.html")
    assert "uniform-edge" not in feedback.read_text() and "score counts only" in feedback.read_text()
    (OUT / "overrides.csv").write_text("id,score,reason\n42,90,Appeal\n")
    batch(export, "--course", course)
    assert "not shown yet" in feedback.read_text() and "score counts only" not in feedback.read_text()
    assert due(batch(export, "--course", course, "--release")) == 0
    assert "uniform-edge" in feedback.read_text() and result["seed"] not in feedback.read_text()


def test_a_rerun_grades_only_what_changed_and_forgets_nobody() -> None:
    export = make_folder(cheap_class(3))
    assert due(batch(export)) == 3
    before = snapshot(OUT)
    assert due(batch(export)) == 0 and snapshot(OUT) == before

    shutil.rmtree(export)
    make_folder({"sample001/mincut.cpp": "", "sample002/mincut.pdf": PDF, "sample003/mincut.pdf": PDF})
    assert due(batch(export)) == 2 and len(grades()) == 4

    Path("course.json").write_text('{"checks": {"mincut.uniform-edge": {"points": 1000}}}')
    assert due(batch(export, "--course", "course.json")) == 0
    assert float(grades()["sample000"]["max_score"]) > 1000
    Path("course.json").write_text('{"limits": {"cpu_seconds": 3}}')
    assert due(batch(export, "--course", "course.json")) == 4
    assert due(batch(export, "--course", "course.json", "--seed", "5")) == 4


def test_another_grader_regrades_and_its_fault_replaces_no_result() -> None:
    export = make_folder({"sample/mincut.cpp": BROKEN})
    batch(export)
    good = snapshot(OUT / "students")
    Path("lib").symlink_to(COINFLIP.parent / "lib")
    other = Path("coinflip").resolve()
    other.write_bytes(COINFLIP.read_bytes() + b"another release")
    other.chmod(0o700)
    command: list[str | Path] = ["env", "TMPDIR=missing", other, "batch", "mincut", export, "--out", OUT]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 3 and "Could not grade sample" in done.stderr
    assert snapshot(OUT / "students") == good
    assert grades()["sample"]["status"] == "compile_error" and "earlier result" in grades()["sample"]["note"]


@pytest.mark.parametrize("stage", [".state", ".state/results/*.json", "students/*/result.json"])
def test_a_killed_run_resumes(stage: str) -> None:
    export = make_zip(cheap_class(20))
    batch(export, out=Path("whole"))
    with start(export, "--jobs", "1") as process:
        while process.poll() is None and not any(OUT.glob(stage)):
            time.sleep(0.001)
        process.kill()
    finished = {path: path.stat().st_mtime_ns for path in OUT.glob(".state/results/[0-9]*.json")}
    assert due(batch(export)) == 20 - len(finished)
    assert all(path.stat().st_mtime_ns == written for path, written in finished.items())
    assert (OUT / "grades.csv").read_bytes() == Path("whole/grades.csv").read_bytes()


def test_shards_share_a_folder_and_a_missing_one_is_made_up() -> None:
    export = make_zip(cheap_class(9))
    batch(export, out=Path("whole"))
    shards = [start(export, "--shard", share) for share in ("1/3", "3/3")]
    assert [shard.wait() for shard in shards] == [0, 0]
    assert [row["score"] for row in grades().values() if row["status"] == "waiting"] == [""] * 3
    assert due(batch(export)) == 3
    assert (OUT / "grades.csv").read_bytes() == Path("whole/grades.csv").read_bytes()


def test_a_folder_belongs_to_one_assignment_and_one_secret(monkeypatch: pytest.MonkeyPatch) -> None:
    export = make_folder(cheap_class(1))
    batch(export)
    assert (
        json.loads((OUT / "batch.json").read_text())["secret_fingerprint"]
        == result_of("sample000")["secret_fingerprint"]
    )
    make_folder({"thesis.tex": "mine"}, Path("papers"))
    before = snapshot(Path())
    assert "grades of mincut" in refusal("batch", "bloom", export, "--out", OUT)
    assert "neither empty" in refusal("batch", "mincut", export, "--out", "papers")
    assert "inside the export" in refusal("batch", "mincut", export, "--out", export / "out")
    for share in ("0/2", "3/2", "2", "1/x", ""):
        assert "I/N" in refusal("batch", "mincut", export, "--out", OUT, "--shard", share)
    monkeypatch.setenv("COINFLIP_SECRET", "another")
    assert "another course secret" in refusal("batch", "mincut", export, "--out", OUT)
    monkeypatch.delenv("COINFLIP_SECRET")
    assert "no course secret" in refusal("batch", "mincut", export, "--out", OUT)
    assert "no course secret" in refusal("batch", "mincut", export, "--out", "new", "--shard", "1/2")
    assert snapshot(Path()) == before


def test_overrides_survive_a_regrade_and_reach_feedback_and_gradebook() -> None:
    export = make_zip({f"sample_{student}_1_mincut.pdf": PDF for student in (1, 2, 3)})
    sheet = "Student,ID,Section,Min cut (77)\nPoints Possible,,,10\nOne,1,A,\nTwo,2,A,\nThree,3,A,\n"
    Path("canvas.csv").write_text(sheet)
    batch(export)
    with (OUT / "overrides.csv").open("a") as file:
        file.write('1,80,,"Appeal, <b>upheld"\n2,,+5,Found a typo\n3,,-5,Late\n9,1,,Unknown\n')
    assert "line 5: no student has the id '9'" in batch(export).stderr
    done = batch(export, "--seed", "1", "--gradebook", "canvas.csv", "--confirm", "all")
    assert due(done) == 3
    assert [row["score"] for row in grades().values()] == ["80", "5", "0"]
    assert "Appeal, &lt;b&gt;upheld" in student_file("1", "feedback.html").read_text()
    assert [float(line.split(",")[3]) for line in (OUT / "gradebook.csv").read_text().splitlines()[2:]] == [8, 0.5, 0]
    assert Path("canvas.csv").read_text() == sheet
    assert "would replace" in refusal("batch", "mincut", export, "--out", OUT, "--gradebook", OUT / "gradebook.csv")


@pytest.mark.parametrize("row", ["b,ten,,x", "b,101,,x", "b,1,1,x", "b,,,x", "b,1,,", "b,1,,x,y", "sample000,1,,twice"])
def test_a_bad_override_is_refused_by_its_line(row: str) -> None:
    make_folder({"overrides.csv": f'id,score,adjustment,reason\nsample000,1,,"two\nlines"\n\n{row}\n'}, OUT)
    assert "overrides.csv, line 5" in refusal("batch", "mincut", make_zip(cheap_class(1)), "--out", OUT)
    assert [path.name for path in OUT.iterdir()] == ["overrides.csv"]


def test_overrides_are_read_as_a_spreadsheet_saves_them() -> None:
    rows = "\ufeffStudent ID;Name;Score;Adjustment;Reason\r\nsample000;A;7,5;;Appeal\r\nsample001;B;;\u22125;Late\r\n;;;;\r\n"
    make_folder({"overrides.csv": rows}, OUT)
    assert "the column 'Name' is not read" in batch(make_zip(cheap_class(2))).stderr
    assert [(row["score"], row["override"]) for row in grades().values()] == [("7.5", "Appeal"), ("0", "Late")]


def test_a_guess_at_the_encoding_of_overrides_is_announced() -> None:
    OUT.mkdir()
    (OUT / "overrides.csv").write_bytes("id,score,reason\nsample000,1,Accordé\n".encode("cp1252"))
    assert "read as Windows-1252" in batch(make_zip(cheap_class(1))).stderr
    assert grades()["sample000"]["override"] == "Accordé"


def test_a_useless_sheet_is_refused_before_grading() -> None:
    Path("sheet.csv").write_text("a,b\n1,2\n")
    assert "sheet.csv" in refusal("batch", "mincut", make_zip(cheap_class(1)), "--out", OUT, "--gradebook", "sheet.csv")
    assert not OUT.exists()
