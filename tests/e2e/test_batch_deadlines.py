"""Late work loses what the policy says, and nothing where its time is unknown."""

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
    student_file,
    table,
)
from harness import Json

POLICY: Json = {"due": {"bloom": "2026-10-01T23:59:00-04:00"}, "late": {"percent_per_day": 10, "grace_minutes": 5}}
DECISIONS = "student_id,score,adjustment,extension,excused,reason"


def blackboard(student: str, time: str, ending: str = "cpp") -> str:
    return f"Bloom_{student}_attempt_2026-{time}_bloom.{ending}"


def days() -> dict[str, str]:
    return {student: row["days_late"] for student, row in grades().items()}


def test_each_day_begun_counts_after_the_grace() -> None:
    times = {
        "a": "10-01-23-59-00",
        "b": "10-02-00-04-59",
        "c": "10-02-00-05-00",
        "d": "10-02-23-59-59",
        "e": "10-03-00-00-00",
    }
    said = bloom(*given({blackboard(who, time, "pdf"): PDF for who, time in times.items()}, settings=POLICY)).stderr
    assert days() == {"a": "0", "b": "0", "c": "1", "d": "1", "e": "2"}
    assert "name no zone, so they were read at -04:00" in said


def test_a_named_zone_follows_the_change_of_the_clocks() -> None:
    files = {blackboard("a", "11-01-23-30-00", "pdf"): PDF}
    settings = {"due": {"bloom": "2026-11-02T04:00:00Z"}, "time_zone": "America/New_York"}
    assert "name no zone" not in bloom(*given(files, settings=settings)).stderr
    assert days() == {"a": "1"}  # At the offset of the day before, it would be half an hour early.
    bloom(*given(files, settings={**settings, "time_zone": "Europe/Berlin"}))
    assert days() == {"a": "0"}


@pytest.mark.parametrize(
    "due_time, time, late",
    [
        ("2026-10-01 23:59", "10-01-23-59-30", "0"),
        ("2026-10-01T23:59-07", "10-02-01-00-00", "0"),
        ("2026-10-31 23:59", "11-01-23-30-00", "1"),  # That day has 25 hours,
        ("2026-03-07 23:59", "03-09-00-30-00", "2"),  # and this one 23.
    ],
)
def test_a_day_ends_when_the_clocks_show_the_due_minute(due_time: str, time: str, late: str) -> None:
    settings = {"due": {"bloom": due_time}, "time_zone": "America/New_York"}
    bloom(*given({blackboard("a", time, "pdf"): PDF}, settings=settings))
    assert days() == {"a": late}


def test_an_extension_is_read_as_people_type_it() -> None:
    settings = {"due": {"bloom": "2026-10-31 23:59"}, "time_zone": "America/New_York"}
    bloom(*given({blackboard("a", "11-01-23-30-00", "pdf"): PDF}, settings=settings))
    on_time = ["1 days", "1 week", "2026-11-01", "Nov 1 2026", "2.11.2026 9:00", "2026-11-01 11:30 PM", "25h", "23:45"]
    for extension in [*on_time, "24 hours", "9:00", "5:00 PM", "2026-11-01 5 PM", "2026-11-01 9:00"]:
        override(f"a,,,{extension},,Ill", header=DECISIONS)
        bloom()
        assert days() == {"a": "0" if extension in on_time else "1"}, extension


def test_last_years_due_time_holds_the_class_where_no_sheet_marks_late_work() -> None:
    files = {blackboard(student, "10-01-12-00-00"): BROKEN for student in "ab"}
    bloom(*given(files, settings={**POLICY, "due": {"bloom": "2025-10-01T23:59Z"}}))
    assert all("Most of the class is late" in held()[student] for student in "ab")
    bloom(*given(files, settings=POLICY))
    assert held() == {}


def test_a_time_in_utc_is_held_against_the_due_time_as_it_is() -> None:
    files = {}
    for student, stamp in (("a", "20261002035900000"), ("b", "20261002040500000")):
        files[f"Bloom/S, {student}({student})/Submission attachment(s)/bloom.pdf"] = PDF
        files[f"Bloom/S, {student}({student})/timestamp.txt"] = stamp
    assert "name no zone" not in bloom(*given(files, settings=POLICY)).stderr
    assert days() == {"a": "0", "b": "1"}


def test_a_penalty_shows_everywhere_and_gives_way_to_the_instructor() -> None:
    files = {blackboard("a", "10-03-12-00-00"): BLOOM_SOLVED}
    bloom(*given(files))
    assert scores() == {"a": "100"} and days() == {"a": ""}

    assert due(bloom(*given(files, settings=POLICY))) == 0
    assert changes()["a"][:2] == ("100", "80") and "late penalty: 2 days late, 20% off" in changes()["a"][2]
    assert [grades()["a"][column] for column in ("graded_score", "days_late", "late_penalty")] == ["100", "2", "20"]
    feedback = student_file("a", "feedback.html").read_text()
    assert "bloom.late" in feedback and "Handed in at 2026-10-03 12:00:00 -04:00" in feedback

    for row, score in (
        ("a,,,1 day,,Ill", "90"),
        ("a,,,37 hours,,Ill", "100"),
        ("a,,,2026-10-03 11:00,,Ill", "90"),
        ("a,,,unlimited,,Ill", "100"),
        ("a,,5,,,A bonus", "85"),
        ("a,95,,,,Appeal", "95"),
        ("a,,,,yes,Ill", ""),
    ):
        override(row, header=DECISIONS)
        bloom()
        assert scores() == {"a": score}, row


def test_a_late_resubmission_counts_only_if_it_scores_more_after_its_penalty() -> None:
    files = {blackboard("a", "10-01-12-00-00"): BLOOM_MISTAKE}
    bloom(*given(files, settings=POLICY))
    timely = scores()["a"]
    assert 0 < float(timely) < 99
    bloom(*given({blackboard("a", "10-20-12-00-00"): BLOOM_SOLVED}, settings=POLICY))
    assert scores() == {"a": timely} and changes() == {}
    assert "this earlier one counts" in student_file("a", "feedback.html").read_text()
    bloom(*given(files, settings={**POLICY, "late": {"percent_per_day": 0.05}}))
    assert scores() == {"a": "99.05"}


def test_moodle_takes_its_times_from_the_worksheet() -> None:
    files = {"Ann_1_assignsubmission_file/bloom.pdf": PDF, "Bo_2_assignsubmission_file/bloom.pdf": PDF}
    assert "a Moodle export holds no times" in bloom(*given(files, settings=POLICY)).stderr
    sheet = "Identifier,Full name,Grade,Maximum Grade,Last modified (submission)\n"
    sheet += 'Participant 1,Ann,,10.00,"Saturday, 3 October 2026, 1:05 PM"\nParticipant 2,Bo,,10.00,-\n'
    bloom(*given(files, sheet))
    assert days() == {"1": "2", "2": ""} and "Nothing says when" in doubts("2")
    bloom(*given(files, sheet.replace("Saturday, 3", "Monday, 5")))
    assert days()["1"] == "2" and "an earlier sheet said 2026-10-03" in doubts("1")


def test_canvas_has_no_times_but_takes_an_excusal() -> None:
    sheet = "Student,ID,SIS User ID,Section,Bloom (3)\nPoints Possible,,,,10\nAnn,5,,S,\nBo,6,,S,\n"
    override("6,,,,yes,Ill", header=DECISIONS)
    said = bloom(*given({"ann_LATE_5_801_bloom.cpp": BLOOM_SOLVED}, sheet, settings=POLICY), "--missing", "zero").stderr
    assert "No late penalty was applied: a Canvas export holds no times" in said
    rows = table("upload/gradebook.csv", "ID")
    assert (rows["5"]["Bloom (3)"], rows["6"]["Bloom (3)"]) == ("10", "EX")


@pytest.mark.parametrize(
    "settings, cause",
    [
        ({"due": {"bloom": "2026-10-01T23:59:00"}}, "names no zone"),
        ({"due": {"bloom": "2026-10-01"}}, "no date with a time"),
        ({"due": {"bloom": "2026-02-30T10:00:00Z"}}, "no date with a time"),
        ({"due": {"bloom": "2026-10-01T23:59:00 EST"}, "time_zone": "UTC"}, "no date with a time"),
        ({"due": {"blom": "2026-10-01T23:59:00Z"}}, "blom"),
        ({**POLICY, "time_zone": "New York"}, "no zone 'New York'"),
        ({**POLICY, "late": {"percent_per_day": 101}}, "percent_per_day"),
    ],
)
def test_a_doubtful_policy_is_refused(settings: Json, cause: str) -> None:
    assert cause in refused(*given({"a/bloom.pdf": PDF}, settings=settings))
    assert not OUT.exists()


@pytest.mark.parametrize(
    "row, cause",
    [
        ("a,,,2,,Ill", "not an extension"),
        ("a,,,10/11/2026,,Ill", "not an extension"),
        ("a,,,,maybe,Ill", "neither yes nor no"),
        ("a,5,,,yes,Ill", "no score"),
    ],
)
def test_a_doubtful_decision_is_refused(row: str, cause: str) -> None:
    bloom(*given({"a/bloom.pdf": PDF}, settings=POLICY))
    override(row, header=DECISIONS)
    assert cause in refused()
