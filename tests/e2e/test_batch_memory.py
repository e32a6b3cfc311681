"""A batch folder remembers options and attempts, and reports every score that changes."""

import shutil
from pathlib import Path

from classes import (
    BLOOM_MISTAKE,
    BLOOM_SOLVED,
    BROKEN,
    OUT,
    PDF,
    bloom,
    changes,
    doubts,
    due,
    grades,
    held,
    make_zip,
    override,
    refused,
    result_of,
    scores,
    snapshot,
    student_file,
    table,
)
from harness import reference


def upload(number: int, text: str, name: str = "bloom.cpp") -> Path:
    """A Canvas export in which student 1 has this upload."""
    return make_zip({f"sample_1_{number}_{name}": text}, Path(f"upload-{number}.zip"))


def test_forgotten_options_change_nothing() -> None:
    Path("course.json").write_text('{"checks": {"bloom.insert": {"points": 120, "visibility": "after_due_date"}}}')
    export = upload(1, BLOOM_MISTAKE)
    bloom(export, "--course", "course.json", "--seed", "7")
    before = snapshot(OUT)
    Path("course.json").write_text("{}")
    for done in (bloom(export), bloom()):
        assert due(done) == 0 and snapshot(OUT) == before
        assert "--seed" in done.stderr and "course.json has changed since" in done.stderr
    assert result_of("1")["seed"] == "7" and grades()["1"]["max_score"] == "200"
    assert "bloom.insert" not in student_file("1", "feedback.html").read_text()


def test_a_change_is_on_the_terminal_in_the_table_and_on_the_page() -> None:
    bloom(upload(1, BLOOM_SOLVED))
    assert changes() == {}
    cause = "a new submission counts (attempt id 2, in place of 1)"
    assert f"1: 100 to 0: {cause}" in bloom(upload(2, BROKEN)).stdout
    assert changes() == {"1": ("100", "0", cause)} and cause in (OUT / "index.html").read_text()
    assert "attempt id 1, scored more: 100 of 100" in doubts("1")

    override("1,,,1,The second upload was a slip")
    assert due(bloom()) == 0 and changes()["1"][:2] == ("0", "100")
    assert due(bloom("--regrade", "1")) == 1 and changes() == {}
    assert (OUT / "history.csv").read_text().count("\n") == 3
    assert "not the id of one student" in refused("--regrade", "2")


def test_an_older_export_and_a_later_pdf_lower_nothing() -> None:
    bloom(upload(20, BLOOM_SOLVED))
    for export, doubt in [(upload(10, BROKEN), "taken to be older"), (upload(30, PDF, "b.pdf"), "nothing to grade")]:
        bloom(export)
        assert scores() == {"1": "100"} and doubt in doubts("1")
        assert student_file("1", "bloom.cpp").read_text() == BLOOM_SOLVED
    assert [row["counts"] for row in table("attempts.csv", "attempt").values()] == ["false", "true", "false"]
    assert (OUT / "attempts/2/bloom.cpp").read_text() == BROKEN


def test_a_file_added_by_hand_stays_until_a_new_upload() -> None:
    export = upload(1, PDF, "bloom.pdf")
    bloom(export)
    student_file("1", "bloom.cpp").write_text(BLOOM_SOLVED)
    bloom(export)
    assert scores() == {"1": "100"} and "added by hand" in changes()["1"][2]
    assert due(bloom(export)) == 0 and scores() == {"1": "100"}
    bloom(upload(2, BROKEN))
    assert scores() == {"1": "0"} and (OUT / "attempts/2/bloom.cpp").read_text() == BLOOM_SOLVED


def test_a_new_pdf_beside_the_old_source_does_not_undo_a_file_added_by_hand() -> None:
    bloom(upload(1, BROKEN))
    student_file("1", "bloom.cpp").write_text("#error mailed\n")
    bloom(make_zip({"sample_1_1_bloom.cpp": BROKEN, "sample_1_2_notes.pdf": PDF}))
    assert grades()["1"]["attempt"] == "2"


def test_a_file_saved_in_the_wrong_place_is_named_and_kept() -> None:
    bloom(upload(1, BROKEN))
    student_file("1", "Bloom-1.cpp").write_text(BLOOM_SOLVED)
    assert "students/1/Bloom-1.cpp is not read" in bloom().stderr
    (OUT / "attempts/1/bloom.cpp").write_text(BLOOM_SOLVED)
    assert "attempts/1/bloom.cpp was changed by hand" in refused()


def test_a_late_folder_of_one_known_student_is_that_students() -> None:
    bloom(make_zip({"ann/a.pdf": PDF, "bo/a.pdf": PDF}))
    bloom(make_zip({"ann/hw3.cpp": BROKEN, "ann/notes.pdf": PDF}))
    assert {student: row["status"] for student, row in grades().items()} == {
        "ann": "compile_error",
        "bo": "no_submission",
    }


def test_an_override_follows_a_student_whose_email_changed() -> None:
    override("old@example.org,85,,,Appeal")
    for email in ("old", "new", "new"):
        person = f"  - :name: Sample A\n    :sid: '7'\n    :email: {email}@example.org\n"
        bloom(
            make_zip({"submission_1/a.pdf": PDF, "submission_metadata.yml": f"submission_1:\n  :submitters:\n{person}"})
        )
        assert scores() == {f"{email}@example.org": "85"} and changes() == {}


def test_an_export_of_another_assignment_is_refused() -> None:
    bloom(upload(1, BROKEN))
    for name in ("mincut.cpp", "homework.cpp"):
        message = refused(upload(2, reference("mincut").read_text(), name))
        assert "another assignment" in message and "coinflip batch mincut" in message


def test_a_copy_without_dotfiles_is_refused() -> None:
    export = upload(1, PDF, "bloom.pdf")
    bloom(export)
    shutil.rmtree(OUT / ".state")
    assert "has lost its state" in refused(export)


def test_an_override_is_flagged_when_what_it_overrode_changes() -> None:
    override("1,40,,,Appeal")
    bloom(upload(1, PDF, "bloom.pdf"))
    assert "override" not in doubts("1")
    bloom(upload(2, BLOOM_SOLVED))
    assert scores() == {"1": "40"}
    assert "made for attempt id 1 with 0 of 100, and now there is attempt id 2 with 100 of 100" in held()["1"]

    override("1,40,,,Appeal confirmed")
    bloom()
    assert doubts("1") == ""
    Path("course.json").write_text('{"checks": {"bloom.insert": {"points": 120}}}')
    bloom("--course", "course.json")
    assert "now there is attempt id 2 with 200 of 200" in doubts("1") and "maximum" in changes()["1"][2]
