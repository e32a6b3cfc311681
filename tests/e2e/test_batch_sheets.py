"""Each grade reaches the right student's cell of the right column, or the run is refused."""

import csv

import pytest
from classes import BLOOM_SOLVED, BROKEN, OUT, bloom, doubts, given, grades, held, override, refused, scores
from sheets import SAKAI_SHEET

NAMES = ("One, Ann", "Two, Bo", "Three, Cy")
CANVAS_FILES = {"oneann_5_801_bloom.cpp": BROKEN, "twobo_6_802_bloom.cpp": BROKEN}


def canvas(title: str = "Bloom filters", points: str = "10", cells: tuple[str, ...] = ("", "", "")) -> str:
    rows = [f'"{name}",{5 + row},0{5 + row}0,S,{cells[row]}\n' for row, name in enumerate(NAMES)]
    return f"Student,ID,SIS User ID,Section,{title} (3)\nPoints Possible,,,,{points}\n{''.join(rows)}"


def column(place: int, first_row: int) -> list[str]:
    with (OUT / "gradebook.csv").open(newline="") as file:
        return [row[place] for row in list(csv.reader(file))[first_row:]]


def test_a_moodle_team_is_not_the_participant_with_its_number() -> None:
    teams = {1: "Owls", 2: "Owls", 3: "Larks"}
    sheet = "Identifier,Full name,Group,Grade,Maximum Grade\n"
    sheet += "".join(f"Participant {number},Sample {number},{team},,8.00\n" for number, team in teams.items())
    files = {"Owls_3_assignsubmission_file/bloom.cpp": BLOOM_SOLVED, "Larks_1_assignsubmission_file/bloom.cpp": BROKEN}
    assert "matches nobody" in refused(*given(files, sheet.replace("Owls", "").replace("Larks", "")))
    bloom(*given(files, sheet))
    assert column(3, 1) == ["8", "8", "0"]


@pytest.mark.parametrize("roster, cells", [("", ["", "0", ""]), ("id,group\n6,Team 5\n7,Team 5\n", ["", "0", "0"])])
def test_a_number_in_a_canvas_group_is_no_student(roster: str, cells: list[str]) -> None:
    bloom(*given({"team_5_6_80002_bloom.cpp": BROKEN}, canvas(), roster))
    assert column(4, 2) == cells


def test_a_gradescope_group_fills_a_canvas_sheet() -> None:
    pair = (("Ann One", "050"), ("Cy Three", "070"))
    people = "".join(f"  - :name: {name}\n    :sid: '{sid}'\n    :email: {sid}@example.org\n" for name, sid in pair)
    files = {
        "submission_9/bloom.cpp": BLOOM_SOLVED,
        "submission_metadata.yml": f"submission_9:\n  :submitters:\n{people}",
    }
    bloom(*given(files, canvas(points='"1,000.00"')))
    assert column(4, 2) == ["1000", "", "1000"]


def test_brightspace_fills_its_item_and_never_merges_namesakes() -> None:
    sheet = "Username,Last Name,First Name,Bloom Points Grade <Numeric MaxPoints:5>,"
    sheet += "Adjusted Final Grade Numerator,End-of-Line Indicator\n#a,One,Ann,,9,#\n#b,Two,Bo,,9,#\n#c,Two,Bo,,9,#\n"
    files = {
        "11-4 - Ann One - Mar 2, 2026 1230 PM - bloom.cpp": BLOOM_SOLVED,
        "11-4 - Ann One - Mar 2, 2026 930 AM - bloom.cpp": BROKEN,
        "12-4 - Bo Two - Mar 2, 2026 930 AM - bloom.cpp": BROKEN,
    }
    bloom(*given(files, sheet))
    assert column(3, 1) == ["5", "", ""] and column(4, 1) == ["9"] * 3
    assert "Could be b or c" in doubts("12") and "May be the same student as 12" in doubts("b")
    bloom("--missing", "zero")
    assert column(3, 1) == ["5", "", ""]
    bloom(*given(files, sheet, "username,user id\nc,12\n"))
    assert column(3, 1) == ["5", "0", "0"]
    for _ in range(2):
        bloom(*given(files, sheet.replace("#a,", "#namesake,")))
        assert "went to a in an earlier sheet, and now goes to namesake" in doubts("11")


def test_sakai_fills_the_sheet_of_its_own_export() -> None:
    files = {
        "Bloom/One, Ann(a)/Submission attachment(s)/bloom.cpp": BROKEN,
        "Bloom/Two, Bo(b)/Submission attachment(s)/": "",
        "Bloom/grades.csv": SAKAI_SHEET,
    }
    bloom(*given(files, SAKAI_SHEET))
    assert column(4, 3) == ["0", ""]
    assert "earlier runs filled the column 'Bloom'" in refused(
        *given(files, SAKAI_SHEET.replace("Bloom", "Homework 5"))
    )


@pytest.mark.parametrize("usernames, cells", [(("a_ng", "bo"), ["0", ""]), (("ng", "a_ng"), ["", "0"])])
def test_a_lone_blackboard_file_is_read_with_the_sheets_usernames(usernames: tuple[str, str], cells: list[str]) -> None:
    sheet = "Username,Bloom [Total Pts: 5 Score] |1\n" + "".join(f"{name},\n" for name in usernames)
    bloom(*given({"Bloom_a_ng_attempt_2026-01-02-10-00-00_bloom.cpp": BROKEN}, sheet))
    assert ("would also fit ng" in held().get("a_ng", "")) == ("ng" in usernames)
    bloom("--confirm", "all")
    assert column(1, 1) == cells


def test_blackboard_gets_a_sheet_with_tabs_under_the_ending_that_it_wants() -> None:
    sheet = "Username\tBloom [Total Pts: 5 Score] |1\nbo\t\n"
    assert "gradebook.xls" in bloom(*given({"Bloom_bo_attempt_2026-01-02-10-00-00_bloom.cpp": BROKEN}, sheet)).stdout
    assert (OUT / "upload/gradebook.xls").read_text() == sheet.replace("bo\t", "bo\t0")


def test_the_column_of_the_code_is_taken_beside_that_of_the_problem_set() -> None:
    sheet = "Student,ID,Problem set 6: Bloom filters (2),{} (3)\nPoints Possible,,20,10\nOne Ann,5,13,\n"
    assert "cannot tell which column" in refused(*given(CANVAS_FILES, sheet.format("Assignment 6")))
    bloom(*given(CANVAS_FILES, sheet.format("Bloom filters")))
    assert (column(2, 2), column(3, 2)) == (["13"], ["0"])


def test_students_who_handed_in_nothing_can_be_given_a_score() -> None:
    bloom(*given({"oneann_5_801_bloom.cpp": BROKEN}, canvas()))
    assert scores() == {"5": "0", "6": "", "7": ""} and "Three, Cy" in (OUT / "index.html").read_text()
    override("070,50,,,Oral exam")
    bloom("--missing", "zero")
    assert column(4, 2) == ["0", "0", "5"] and grades()["6"]["status"] == "no_submission"


def test_cells_that_are_left_or_replaced_are_listed() -> None:
    bloom(*given(CANVAS_FILES, canvas(cells=("7", "N/A", "4"))))
    assert column(4, 2) == ["7", "N/A", "4"] and "N/A" in doubts("6")
    said = bloom("--confirm", "5").stderr
    assert column(4, 2) == ["0", "N/A", "4"] and "had the grade 7" in said and "N/A" in doubts("6")
    assert (OUT / "upload/gradebook.csv").read_text().splitlines()[2:] == ['"One, Ann",5,050,S,0']


@pytest.mark.parametrize(
    "assignment, sheet, cause",
    [
        ("hashing", canvas("Hashing with chaining"), "names the assignment chaining"),
        ("mincut", canvas(), "names the assignment bloom"),
        ("bloom", canvas("HW 4: perfect hashing"), "names the assignment fks"),
        ("bloom", canvas("HW 12: Testing"), "names the assignment testing"),
        ("bloom", canvas("HW 4", cells=("3", "", "")), "already holds grades"),
        ("bloom", canvas("Problem set 6: Bloom filters"), "written work"),
        ("bloom", canvas("Quiz 3"), "written work"),
        ("bloom", "Benutzername,Bloom [Gesamtpunktzahl: 5 Ergebnis] |1\na,\n", "Set Blackboard to English"),
        ("bloom", canvas(cells=("N/A", "EX", "")), "no cell that may be filled"),
        ("bloom", "Student,ID,Bloom (3)\nOther,99,\n", "matches nobody"),
    ],
)
def test_a_doubtful_sheet_is_refused(assignment: str, sheet: str, cause: str) -> None:
    assert cause in refused(*given(CANVAS_FILES, sheet), assignment=assignment)
    assert not OUT.exists()


def test_an_anonymous_export_fills_nothing() -> None:
    assert "anonymous" in refused(*given({"anon_Zq7b2_801_bloom.cpp": BROKEN}, canvas()))


def test_a_roster_that_matches_nobody_is_named() -> None:
    assert "roster.csv matches nobody" in bloom(*given(CANVAS_FILES, canvas(), "id,group\n5.0,Owls\n")).stderr
