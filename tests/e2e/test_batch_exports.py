"""`coinflip batch` tells whose each file of an export is."""

import tarfile
import zipfile
from collections.abc import Callable
from pathlib import Path

import pytest
from classes import BROKEN, OUT, PDF, Files, batch, due, grades, make_folder, make_zip, result_of, student_file, table
from harness import grade, refusal

METADATA = """---
submission_1:
  :submitters:
  - :name: Sample Zed
    :sid: '007'
    :email: zed@example.org
  - :name: !binary |-
      U2FtcGxlIMOJ
    :email: e@example.org
  :created_at: 2026-01-02 10:00:00.000000000 Z
  :results:
    output: "never closed
...
submission_2:
  :submitters:
  - :name: Sample Zed
    :email: zed@example.org
  :created_at: 2026-01-01 10:00:00.000000000 Z
...
"""

# For each layout: its files, and each student's name by id.
EXPORTS: dict[str, tuple[Files, dict[str, str]]] = {
    "Canvas": (
        {
            "sampleone_007_501_a_1_2_b.pdf": PDF,
            "sample_two_LATE_12_502_mincut.pdf": PDF,
            "samplethree_13_text.html": "<p>",
            "LATE_anon_14_503_mincut.pdf": PDF,
            "notes.pdf": PDF,
        },
        {"007": "sampleone", "12": "sample_two", "13": "samplethree", "14": "anon"},
    ),
    "Moodle": (
        {
            'Sample, "É" <b>_31_assignsubmission_file_/deep/mincut.pdf': PDF,
            "Sample Twin_32_assignsubmission_file/mincut.pdf": PDF,
            "Sample Twin_33_assignsubmission_file_mincut.pdf": PDF,
            "=Sample()_34_assignsubmission_onlinetext_/onlinetext.html": "<p>",
        },
        {"31": 'Sample, "É" <b>', "32": "Sample Twin", "33": "Sample Twin", "34": "'=Sample()"},
    ),
    "Blackboard": (
        {
            "Home_work 7_s_one_attempt_2026-01-02-10-00-00.txt": "Name: Sample (Sam) One (s_one)\r\nAssignment: 7\r\n",
            "Home_work 7_s_one_attempt_2026-01-02-10-00-00_mincut.pdf": PDF,
            "Home_work 7_no_receipt_attempt_2026-01-02-11-00-00_mincut.pdf": PDF,
        },
        {"s_one": "Sample (Sam) One", "no_receipt": "no_receipt"},
    ),
    "Brightspace": (
        {
            "71-900 - Sample One-Two - Jan 2, 2026 905 AM - mincut - final.pdf": PDF,
            "72-900 - Sample Three - 2 January 2026 2105/mincut.pdf": PDF,
            "index.html": "<p>",
        },
        {"71": "Sample One-Two", "72": "Sample Three"},
    ),
    "Sakai": (
        {
            "One, Sample (Sam)(s1)/Submission attachment(s)/mincut.pdf": PDF,
            "One, Sample (Sam)(s1)/timestamp.txt": "20260102100000123",
            "One, Sample (Sam)(s1)/Feedback Attachment(s)/mincut.cpp": BROKEN,
            "Two, Sample(s2)/Submission attachment(s)/mincut.pdf": PDF,
            "grades.csv": "",
        },
        {"s1": "One, Sample (Sam)", "s2": "Two, Sample"},
    ),
    "Gradescope": (
        {"submission_metadata.yml": METADATA, **{f"submission_{number}/mincut.pdf": PDF for number in (1, 2, 3)}},
        {"e@example.org": "Sample É", "zed@example.org": "Sample Zed"},
    ),
    "for each student": (
        {"sample/mincut.pdf": PDF, "Sample/mincut.pdf": PDF, "a_1_2_x.pdf": PDF, "b_1_2_x.pdf": PDF, "README.md": ""},
        {name: name for name in ("sample", "Sample", "a_1_2_x", "b_1_2_x")},
    ),
}


@pytest.mark.parametrize("wrapper", ["", "class 1/"])
@pytest.mark.parametrize("make", [make_folder, make_zip])
@pytest.mark.parametrize("layout", EXPORTS)
def test_each_layout_is_recognised(layout: str, make: Callable[[Files], Path], wrapper: str) -> None:
    inside, names = EXPORTS[layout]
    files = {wrapper + name: text for name, text in inside.items()} | {"__MACOSX/._x": "", ".DS_Store": ""}
    assert layout in batch(make(files)).stderr
    assert {student: row["name"] for student, row in grades().items()} == names
    assert len({path.name.lower() for path in (OUT / "students").iterdir()}) == len(names)
    fates = table("files.csv", "file")
    assert {name.lstrip("'") for name in fates} == set(files)
    assert all(fate["outcome"] == "set_aside" and fate["reason"] for fate in fates.values())


def test_canvas_marks_late_work_and_the_last_upload_counts() -> None:
    files = {"one_1_99_mincut.cpp": "#error old\n", "one_LATE_1_100_mincut-1.cpp": BROKEN, "two_2_5_mincut.pdf": PDF}
    batch(make_zip(files))
    assert [row["late"] for row in grades().values()] == ["true", "false"]
    assert student_file("1", "mincut.cpp").read_text() == BROKEN
    fates = table("files.csv", "file")
    assert fates["one_LATE_1_100_mincut-1.cpp"]["outcome"] == "graded"
    assert "later attempt" in fates["one_1_99_mincut.cpp"]["reason"]


def test_the_last_blackboard_attempt_with_a_source_counts() -> None:
    old, new, pdf = (f"hw_s1_attempt_2026-01-0{day}-10-00-00_mincut" for day in (1, 2, 3))
    batch(make_zip({f"{pdf}.pdf": PDF, f"{new}.cpp": BROKEN, f"{old}.cpp": "#error old\n"}))
    assert student_file("s1", "mincut.cpp").read_text() == BROKEN
    assert "is later, but has nothing to grade" in grades()["s1"]["needs_a_look"]
    assert "later attempt" in table("files.csv", "file")[f"{old}.cpp"]["reason"]


def test_a_group_is_graded_once_with_the_seed_of_its_smallest_id() -> None:
    export = make_folder(EXPORTS["Gradescope"][0])
    assert due(batch(export)) == 1
    alone = grade("mincut", export / "submission_1", "--student", "e@example.org")
    assert result_of("e@example.org")["seed"] == result_of("zed@example.org")["seed"] == alone["seed"]
    assert "submission_3/mincut.pdf" in (OUT / "index.html").read_text().replace("&#x2F;", "/")


def test_autolabs_versions_are_one_student() -> None:
    batch(make_zip({"a_b@example.org_10_5_mincut.cpp": BROKEN, "a_b@example.org_9_mincut.cpp": "#error old\n"}))
    assert list(grades()) == ["a_b@example.org"]
    assert student_file("a_b@example.org", "mincut.cpp").read_text() == BROKEN


def test_brightspace_may_put_an_id_before_the_name() -> None:
    Path("roster.csv").write_text("id,email\nN0123456,a@example.org\n")
    batch(
        make_zip({"123456-78901 - N0123456 - A Sample- Oct 1, 2026 905 PM - a - 2026.pdf": PDF}),
        "--roster",
        "roster.csv",
    )
    assert [(row["name"], row["email"]) for row in grades().values()] == [("A Sample", "a@example.org")]


def test_sakai_may_be_anonymous_or_in_groups_but_not_translated() -> None:
    inside = "Submission attachment(s)/a.pdf"
    members = "One, Sample(s1); Two, Sample(s2)"
    batch(make_zip({f"x7 anonymous/{inside}": PDF, f"Owls (g1)/{inside}": PDF, "Owls (g1)/members.txt": members}))
    assert {student: row["attempt"] for student, row in grades().items()} == {
        "x7": "1",
        "g1": "2",
        "s1": "2",
        "s2": "2",
    }
    export = make_zip({"One(s1)/timestamp.txt": "20260102100000123", "One(s1)/Anhänge/mincut.cpp": BROKEN})
    assert "another language" in refusal("batch", "mincut", export, "--out", "other")


def test_a_class_of_one_is_not_taken_for_a_wrapping_folder() -> None:
    batch(make_folder({"sample/mincut.cpp": ""}))
    assert list(grades()) == ["sample"]


def test_a_stray_task_sheet_does_not_turn_a_class_into_one_student() -> None:
    batch(make_folder({f"class/{name}": PDF for name in ("one/a.pdf", "two/a.pdf", "mincut.pdf")}))
    assert {"one", "two"} <= set(grades())


def test_a_compressed_tar_file_is_an_export_too() -> None:
    with tarfile.open("export.tar.gz", "w:gz") as archive:
        archive.add(make_folder(EXPORTS["Moodle"][0]))
    batch(Path("export.tar.gz"))
    assert list(grades()) == ["31", "32", "33", "34"]


def test_bad_members_cost_only_their_own_student() -> None:
    files = {"large/mincut.cpp": "// x\n" * 300_000, "../../climber/a.pdf": PDF, "x" * 5000 + "/a.pdf": PDF}
    export = make_zip(files | {"damaged/mincut.cpp": "// intact", "fine/a.pdf": PDF, "torn.zip": "PK\x03\x04torn"})
    with zipfile.ZipFile(export, "a") as archive:
        link = zipfile.ZipInfo("link/mincut.cpp")
        link.external_attr = 0o120777 << 16
        archive.writestr(link, str(make_folder({"canary.cpp": BROKEN}).resolve() / "canary.cpp"))
    export.write_bytes(export.read_bytes().replace(b"// intact", b"// broken"))

    assert "Could not grade damaged" in batch(export, status=3).stderr
    rows = grades()
    assert (rows["damaged"]["status"], rows.pop("damaged")["score"]) == ("grader_error", "")
    assert [row["status"] for row in rows.values()] == ["no_submission"] * 6
    assert "1 MiB" in result_of("large")["message"] and "PDF" in result_of("fine")["message"]
    assert "link" in table("files.csv", "file")["link/mincut.cpp"]["reason"]


def test_what_is_no_export_is_refused_before_anything_is_written() -> None:
    make_folder({"README.md": "nothing here"})
    for export, cause in [("export", "no submission"), ("export/README.md", "neither"), ("missing", "missing")]:
        assert cause in refusal("batch", "mincut", export, "--out", OUT)
    assert not OUT.exists()
