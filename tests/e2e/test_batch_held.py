"""A doubt that could change a grade or its owner keeps it out of upload/, until the instructor settles it."""

import zipfile
from pathlib import Path

import pytest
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
    given,
    grades,
    held,
    override,
    refused,
    scores,
    sent,
    snapshot,
    student_file,
    table,
)
from sheets import POLICY, canvas_sheet, on_canvas

EMPTY = canvas_sheet({"101": "", "102": "", "103": ""})
# Files that do not compile get a sure 0 in little time. An override can give them any other score.
TWO = {on_canvas("101", 9001): BROKEN, on_canvas("102", 9002): BROKEN}


def returned() -> set[str]:
    with zipfile.ZipFile(OUT / "upload/feedback.zip") as archive:
        return {name.split("_")[1] for name in archive.namelist()}


def test_an_ordinary_class_has_no_held_grade() -> None:
    files = {on_canvas("101", 9001, "bloom-1.cpp"): BLOOM_SOLVED, on_canvas("102", 9002, "2026_10_01_hw.cpp"): BROKEN}
    done = bloom(*given(files, EMPTY, settings=POLICY), "--missing", "zero", "--release")
    assert sent() == {"101": "100", "102": "0", "103": "0"} and held() == {} and returned() == {"101", "102"}
    assert done.stdout.endswith("Grades held, and not in upload/: 0.\n") and "cannot see" not in done.stdout


@pytest.mark.parametrize("sheet", [EMPTY, ""])
@pytest.mark.parametrize(
    "name",
    [
        on_canvas("101", 9001, "B_LATE_102_9999_bloom.cpp"),
        on_canvas("101", 9001, "102_9999_bloom.cpp"),
        on_canvas("101", 9001, "x_102_99999999999_bloom.cpp"),
        on_canvas("101", 9001, "x_102_text.html"),
        on_canvas("101", 9001, "x_102_assignsubmission_file_bloom.cpp"),
        on_canvas("101", 9001, "102_attempt_2026-10-01-10-00-00_bloom.cpp"),
        "samplebac_102_9999_team_101_9001_bloom.cpp",
    ],
)
def test_no_name_that_a_student_chooses_reaches_a_classmate(name: str, sheet: str) -> None:
    said = bloom(*given({name: PDF, on_canvas("102", 9002): BROKEN}, sheet)).stderr
    assert "a Canvas export" in said and "102" not in held()
    assert [grades()[student]["status"] for student in ("101", "102")] == ["no_submission", "compile_error"]


def test_a_file_that_fits_two_students_is_sent_to_neither() -> None:
    bloom(*given({on_canvas("101", 9001, "103_9003_bloom.cpp"): BROKEN}, EMPTY), "--missing", "zero")
    assert sent() == {"102": "0"} and "would also fit 103" in held()["101"] and "may be this student's" in held()["103"]


def test_a_grade_that_a_person_typed_stays_until_it_is_confirmed() -> None:
    bloom(*given(TWO, EMPTY))
    edited = given(TWO, canvas_sheet({"101": "85", "102": "0"}))
    said = bloom(*edited).stdout
    assert sent() == {"102": "0"} and returned() == {"102"} and not (OUT / "upload/mail_merge.csv").exists()
    assert "Grades held, and not in upload/: 1.\n  101 (Sample, Bab): The sheet has 85" in said and said.endswith(
        "--confirm ID\n"
    )
    assert scores()["101"] == "0" and "Held grades: 1" in (OUT / "index.html").read_text()

    assert "Confirmed: 101 (Sample, Bab): The sheet has 85" in bloom("--confirm", "101").stderr
    bloom(*edited)
    assert sent() == {"101": "0", "102": "0"} and held() == {}
    bloom(*given(TWO, canvas_sheet({"101": "86", "102": "0"})))
    assert list(held()) == ["101"]
    assert "--confirm: '999' is not the id" in refused("--confirm", "999")


def test_only_an_override_that_is_newer_than_a_typed_grade_replaces_it() -> None:
    override("101,40,,,Appeal")
    bloom(*given(TWO, EMPTY))
    bloom(*given(TWO, canvas_sheet({"101": "85", "102": ""})))
    assert list(held()) == ["101"]
    override("101,90,,,Second appeal")
    for _ in range(2):
        bloom()
        assert sent()["101"] == "90"


def test_a_cell_is_ours_while_it_may_hold_an_offer_of_ours() -> None:
    def after(score: int, cell: str, points: int = 100) -> str | None:
        override(f"101,{score},,,Appeal {score}")
        bloom(*given(TWO, canvas_sheet({"101": cell, "102": ""}, points)))
        return sent().get("101")

    assert after(70, "") == "70"
    assert after(60, "") == "60"
    assert after(50, "70.00") == "50"  # The first upload was made, and the second was not.
    assert after(40, "10", points=20) == "8"  # The LMS has rescaled our 50.
    assert after(40, "14", points=20) is None  # A person has put our 70 back.


def test_a_typed_grade_that_equals_ours_stays_the_persons() -> None:
    sheet = canvas_sheet({"101": "0", "102": ""})
    bloom(*given(TWO, sheet))
    assert held() == {}
    bloom(*given({on_canvas("101", 9005): BLOOM_SOLVED}, sheet))
    assert list(held()) == ["101"]


def test_a_rerun_on_the_same_sheet_says_what_it_cannot_see() -> None:
    arguments = given(TWO, EMPTY)
    bloom(*arguments)
    before = snapshot(OUT)
    for done in (bloom(), bloom(*arguments)):
        assert (
            "cannot see a grade that was changed in the LMS" in done.stdout and "--gradebook NEW_SHEET" in done.stdout
        )
    assert snapshot(OUT) == before


def test_work_with_nothing_to_grade_is_no_zero() -> None:
    files = {on_canvas("101", 9001, "bloom.pdf"): PDF, on_canvas("102", 9002, "bloom.pdf"): PDF}
    bloom(*given(files, EMPTY))
    assert (
        sent() == {}
        and list(held()) == ["101", "102"]
        and [file.name for file in OUT.glob("upload/*")] == ["gradebook.csv"]
    )
    override("101,30,,,Read by hand")
    bloom()
    assert sent() == {"101": "30"}


def test_a_file_that_lost_only_by_its_name_holds_a_score_that_could_be_higher() -> None:
    bloom(*given({"a/bloom.cpp": BLOOM_MISTAKE, "a/bloom_final.cpp": BLOOM_SOLVED, "b/bloom.pdf": PDF}))
    assert "bloom_final.cpp may be the work that is meant" in held()["a"]


def test_a_canvas_group_is_sent_one_grade_or_none() -> None:
    files = {"teamred_101_9001_bloom.cpp": BROKEN, on_canvas("103", 9003): BROKEN}
    roster = "student_id,group\n101,Team Red\n102,Team Red\n103,N/A\n"
    bloom(*given(files, EMPTY, roster))
    assert sent() == {"101": "0", "102": "0", "103": "0"}
    bloom(*given(files, canvas_sheet({"101": "0", "102": "55", "103": "0"})))
    assert sent() == {"103": "0"} and "whole of Team Red" in held()["101"]
    override("102,,40,,Did more")
    bloom(*given(files, EMPTY))
    assert sent() == {"103": "0"} and list(held()) == ["101", "102"]
    bloom("--confirm", "all")
    assert sent() == {"101": "0", "102": "40", "103": "0"}


@pytest.mark.parametrize("name", ["teamred_101_9001_bloom.cpp", on_canvas("999", 9001)])
def test_a_zero_waits_while_the_work_may_be_under_another_name(name: str) -> None:
    bloom(*given({name: BROKEN, on_canvas("103", 9003): BROKEN}, EMPTY), "--missing", "zero")
    assert "unless the work of" in held()["102"] and "102" not in sent() and sent()["103"] == "0"


@pytest.mark.parametrize("extension, is_held", [("2099-01-15 23:59", True), ("unlimited", True), ("1 week", False)])
def test_a_zero_waits_for_the_end_of_an_extension(extension: str, is_held: bool) -> None:
    override(f"103,{extension},Ill", header="student_id,extension,reason")
    bloom(*given(TWO, EMPTY, settings=POLICY), "--missing", "zero")
    assert ("103" in held(), "103" in sent()) == (is_held, not is_held)


def test_release_waits_for_the_due_time() -> None:
    settings = {"due": {"bloom": "2099-01-01T00:00Z"}, "checks": {"bloom.insert": {"visibility": "after_due_date"}}}
    bloom(*given({"a/bloom.cpp": BLOOM_MISTAKE}, settings=settings), "--release")
    assert "--release waits" in doubts("a") and "bloom.insert" not in student_file("a", "feedback.html").read_text()
    bloom("--confirm", "a")
    assert doubts("a") == "" and "bloom.insert" in student_file("a", "feedback.html").read_text()


def test_doubts_that_hold_nothing_can_be_confirmed_away() -> None:
    override("999,1,,,A typo")
    assert "no student has the id" in bloom(*given(TWO)).stderr and "compile error" in doubts("101")
    bloom("--confirm", "all")
    assert "no student has the id" not in bloom().stderr and doubts("101") == ""
    bloom(*given({on_canvas("101", 9005): BROKEN + "// Another try.\n"}))
    assert "compile error" in doubts("101") and doubts("102") == ""


def test_a_blank_that_becomes_zero_and_a_new_maximum_are_changes() -> None:
    bloom(*given(TWO, EMPTY))
    bloom("--missing", "zero")
    assert changes() == {"103": ("", "0", "nothing was handed in, and --missing zero applies")}
    Path("course.json").write_text('{"checks": {"bloom.insert": {"points": 120}}}')
    assert due(bloom("--course", "course.json")) == 0
    assert all("the maximum went from 100 to 200" in changes()[student][2] for student in ("101", "102", "103"))
    bloom(*given(TWO, canvas_sheet({"101": "", "102": "", "103": "0"})), "--missing", "blank")
    assert "still has our earlier 0" in doubts("103")
    assert [run["command"].split()[3] for run in table("runs.csv", "command").values()][1:3] == [
        "--missing",
        "--course",
    ]


def test_canvas_would_dock_an_override_so_the_run_says_so() -> None:
    override("101,2 days,Ill", header="student_id,extension,reason")
    bloom(*given({"samplebab_LATE_101_9001_bloom.cpp": BROKEN}, EMPTY, settings=POLICY))
    assert "Give the extension in Canvas too" in doubts("101") and held() == {}


def test_an_older_sheet_does_not_undo_a_hold() -> None:
    bloom(*given(TWO, EMPTY))
    bloom(*given(TWO, canvas_sheet({"101": "30", "102": ""})))
    for _ in range(2):
        bloom(*given(TWO, EMPTY))
        assert "had the typed grade 30" in held()["101"] and sent() == {"102": "0"}
    bloom("--confirm", "101")
    bloom()
    assert held() == {}


def test_a_column_with_another_id_is_not_filled_unasked() -> None:
    bloom(*given(TWO, EMPTY))
    bloom(*given(TWO, EMPTY.replace("Bloom filters", "Lab 6: Bloom filters")))
    assert "earlier runs filled" in refused(*given(TWO, EMPTY.replace("filters (506)", "filter reading (507)")))


def test_an_override_under_a_name_holds_that_student() -> None:
    override("Bab Sample,70,,,Appeal")
    bloom(*given(TWO, EMPTY))
    assert "Write the id there" in held()["101"] and sent() == {"102": "0"}


def test_zeros_for_half_of_the_class_wait() -> None:
    bloom(*given(TWO, canvas_sheet({str(student): "" for student in range(101, 108)})), "--missing", "zero")
    assert list(sent()) == ["101", "102"] and len(held()) == 5 and "lacks a section" in held()["107"]


def test_a_second_folder_of_one_student_holds_the_first() -> None:
    bloom(*given({f"{name}/bloom.cpp": BROKEN for name in ("101", "101_again", "102", "1022")}, EMPTY))
    assert "same student as 101_again" in held()["101"] and sent() == {"102": "0"}


def test_work_that_may_not_be_the_latest_lowers_no_grade() -> None:
    bloom(*given({on_canvas("101", 9001): BLOOM_SOLVED, on_canvas("102", 9002): BROKEN}, EMPTY))
    student_file("102", "bloom.cpp").write_text(BLOOM_SOLVED)
    bloom()
    bloom(*given({on_canvas("101", 9005, "test.cpp"): BROKEN, on_canvas("102", 9006): BROKEN + "// Again.\n"}))
    assert "test.cpp was graded, but" in held()["101"] and "Nothing says whether" in held()["102"]


def test_going_back_on_gradescope_holds_the_grade() -> None:
    for day, text in ((2, BROKEN), (1, BLOOM_SOLVED)):
        about = f"submission_{day}:\n  :submitters:\n  - :email: a@example.org\n"
        about += f"  :created_at: 2026-10-0{day} 10:00:00 -07:00\n"
        bloom(*given({"submission_metadata.yml": about, f"submission_{day}/bloom.cpp": text}))
    assert "is the one in the last export" in held()["a@example.org"]


def test_a_draft_on_blackboard_is_no_zero() -> None:
    sheet = "Last Name,First Name,Username,Bloom [Total Pts: 100 Score] |7\nSample,A,sa,\nSample,B,sb,In Progress\n"
    bloom(*given({"Bloom_sa_attempt_2026-10-01-10-00-00_bloom.cpp": BROKEN}, sheet), "--missing", "zero")
    assert list(held()) == ["sb"] and "draft" in held()["sb"]
