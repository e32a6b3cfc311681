"""What Moodle knows is obeyed: its due dates, extensions, drafts and locks, in each language."""

from datetime import datetime, timedelta

import pytest
from classes import BLOOM_MISTAKE, BLOOM_SOLVED, BROKEN, OUT, bloom, doubts, given, grades, held, override, scores, sent
from sheets import DUE, POLICY, MoodleRow, moodle_sheet, on_moodle

LATE = datetime(2026, 10, 3, 0, 59)
CLASS = {
    "1": MoodleRow(),
    "2": MoodleRow(LATE),
    "3": MoodleRow(LATE, extension=datetime(2026, 10, 4, 23, 59)),
    "4": MoodleRow(LATE, due=datetime(2026, 10, 6, 17, 20)),
    "5": MoodleRow(LATE, extension=datetime(2026, 10, 2, 12, 0)),
    "6": MoodleRow(is_draft=True),
    "7": MoodleRow(is_locked=True),
    "8": MoodleRow(None),
}


def export(rows: dict[str, MoodleRow], text: str = BROKEN) -> dict[str, str]:
    return {on_moodle(student): text for student, row in rows.items() if row.handed_in}


@pytest.mark.parametrize("language", ["en", "de", "fr", "es"])
def test_each_language_gives_the_same_class(language: str) -> None:
    bloom(*given(export(CLASS), moodle_sheet(CLASS, language), settings=POLICY))
    assert [row["days_late"] for row in grades().values()] == ["0", "2", "0", "0", "1", "0", "0", ""]
    assert list(sent()) == ["1", "2", "3", "4", "5"] and list(held()) == ["6"] and "locked" in doubts("7")


def test_another_language_holds_what_may_be_a_draft_and_all_that_a_late_policy_needs() -> None:
    bloom(*given(export(CLASS), moodle_sheet(CLASS, "nl")))
    assert list(held()) == ["6"] and "locked" in doubts("7")
    bloom(*given(export(CLASS), moodle_sheet(CLASS, "nl"), settings=POLICY))
    assert list(held()) == list("1234567") and all("&lang=en" in reason for reason in held().values())


def test_a_penalty_reaches_the_worksheet_with_a_time_that_its_importer_reads() -> None:
    rows = {"1": MoodleRow(LATE)}
    bloom(*given(export(rows, BLOOM_SOLVED), moodle_sheet(rows, "de"), settings=POLICY))
    assert sent() == {"1": "80"}
    rows["1"] = MoodleRow(LATE, extension=LATE, grade="80.00", graded=datetime(2026, 10, 5, 9, 30))
    bloom(*given(export(rows, BLOOM_SOLVED), moodle_sheet(rows, "de")))
    assert (OUT / "upload/gradebook.csv").read_text().endswith(",100,2026-10-05 09:30:00\n")


@pytest.mark.parametrize(
    "due, rows, expected",
    [
        ("2025-10-01 23:59", "12", {"1": "for on time", "2": "for on time"}),
        ("2026-10-08 23:59", "12", {"2": "marks this as late"}),
        ("2026-09-30 23:59", "124", {"1": "the LMS has 2026-10-01 23:59", "2": "the LMS has 2026-10-01 23:59"}),
    ],
)
def test_where_the_settings_and_moodle_disagree_neither_wins(due: str, rows: str, expected: dict[str, str]) -> None:
    chosen = {student: CLASS[student] for student in rows}
    bloom(*given(export(chosen), moodle_sheet(chosen), settings={**POLICY, "due": {"bloom": due}}))
    assert held().keys() == expected.keys() and all(expected[student] in held()[student] for student in expected)


def test_an_extension_here_that_is_shorter_than_moodles_is_held() -> None:
    override("3,1 hour,Ill", "2,2026-10-03,Ill", header="student_id,extension,reason")
    chosen = {student: CLASS[student] for student in "23"}
    bloom(*given(export(chosen), moodle_sheet(chosen), settings=POLICY))
    assert list(held()) == ["3"] and grades()["2"]["days_late"] == "0"


def test_going_back_to_an_earlier_file_counts() -> None:
    for day, text in enumerate([BLOOM_SOLVED, BLOOM_MISTAKE, BLOOM_SOLVED], 1):
        rows = {"1": MoodleRow(DUE - timedelta(hours=9 - day))}
        bloom(*given(export(rows, text), moodle_sheet(rows), day=day))
    assert sent() == {"1": "100"} and grades()["1"]["attempt"] == "3"
    # A new copy of the second export has new dates too, but the sheet knows of no new work.
    bloom(*given(export(rows, BLOOM_MISTAKE), day=9))
    assert sent() == {} and "new copy of an old one" in held()["1"]


def test_a_draft_gets_the_time_at_which_it_is_submitted() -> None:
    for row in (MoodleRow(is_draft=True), MoodleRow(LATE)):
        bloom(*given(export({"1": row}), moodle_sheet({"1": row}), settings=POLICY))
    assert held() == {} and grades()["1"]["days_late"] == "2"


def test_a_sheet_that_is_newer_than_the_export_holds_the_grade() -> None:
    rows = {"1": MoodleRow(), "2": MoodleRow(None)}
    files = export(rows)
    bloom(*given(files, moodle_sheet(rows)), "--missing", "zero")
    assert scores() == sent() == {"1": "0", "2": "0"}
    bloom(*given(files, moodle_sheet({"1": MoodleRow(DUE), "2": MoodleRow(DUE)})))
    assert sent() == {} and "an earlier sheet said" in held()["1"] and "the export has none" in held()["2"]


def test_an_export_that_is_older_than_the_sheet_holds_the_newer_work() -> None:
    rows = {"101": MoodleRow(datetime(2026, 9, 20)), "102": MoodleRow(datetime(2026, 9, 28))}
    files = {on_moodle("101"): BROKEN, on_moodle("102"): BROKEN}
    bloom(*given(files, moodle_sheet(rows).replace("October", "September"), settings=POLICY, day=25))
    assert list(held()) == ["102"] and "after the export was made" in held()["102"]
    bloom(*given(files | {on_moodle("102"): BLOOM_SOLVED}, day=29))
    assert sent() == {"101": "0", "102": "100"}


def test_work_that_was_removed_is_held() -> None:
    files = {on_moodle("101"): BROKEN}
    bloom(*given(files | {on_moodle("102"): BROKEN}, moodle_sheet({"101": MoodleRow(), "102": MoodleRow()})))
    bloom(*given(files, moodle_sheet({"101": MoodleRow(), "102": MoodleRow(None)})))
    assert "nothing is handed in" in held()["102"] and sent() == {"101": "0"}


def test_in_another_language_a_zero_waits_if_the_status_has_a_date() -> None:
    rows = {"101": MoodleRow(), "102": MoodleRow(None), "103": MoodleRow(None, extension=datetime(2099, 10, 1))}
    bloom(*given({on_moodle("101"): BROKEN}, moodle_sheet(rows, "nl")), "--missing", "zero")
    assert list(held()) == ["103"]
