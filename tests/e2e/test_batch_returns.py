"""Each LMS, by its own rules for an uploaded zip, gives each student their own feedback and nothing else."""

import html
import re
import zipfile
from collections.abc import Callable
from pathlib import Path

from classes import BLOOM_MISTAKE, BLOOM_SOLVED, OUT, PDF, bloom, given, override, result_of, snapshot, table
from harness import Finished
from sheets import SAKAI_SHEET


def delivered(owner_of: Callable[[str], str]) -> dict[str, str]:
    """What each owner can read, once the LMS has matched the names."""
    with zipfile.ZipFile(OUT / "upload/feedback.zip") as archive:
        names = [name for name in archive.namelist() if not name.endswith("/grades.csv")]
        texts = {owner_of(name): html.unescape(archive.read(name).decode()) for name in names}
    assert len(texts) == len(names)
    return texts


def on_canvas(name: str) -> str:
    """The user and the attachment, which must be one that the user handed in."""
    fields = name.rsplit("/", 1)[-1].split("_")
    return " ".join(fields[1:3] if fields[0] == "anon" else [field for field in fields if field.isdigit()][:2])


def on_moodle(name: str) -> str:
    folder, file = name.split("/")
    _, number, kind, plugin = folder.split("_")[:4]
    assert (kind, plugin, file) == ("assignsubmission", "file", "feedback.html") and number.isdigit()
    return number


def on_brightspace(name: str) -> str:
    found = re.match(r"(\d+-\d+) - [^/]* - (\w+ \d+, \d+ \d+ [AP]M)(/| - )feedback.html$", name)
    assert found
    return f"{found[1]} {found[2]}"


def on_sakai(name: str) -> str:
    _, folder, inner, _ = name.split("/")
    assert inner == "Feedback Attachment(s)"
    return folder[folder.index("(") + 1 : folder.index(")")]


def own(student: str) -> str:
    """A file name that shows up in that student's feedback alone."""
    return f"by-{student}.cpp"


def send(*arguments: str | Path) -> Finished:
    """These students hand in PDFs, which cost no time and would be held."""
    return bloom(*arguments, "--confirm", "all")


def assert_own(texts: dict[str, str], authors: dict[str, str]) -> None:
    assert {owner: set(re.findall(r"by-(\w+)\.cpp", text)) for owner, text in texts.items()} == {
        owner: {author} for owner, author in authors.items()
    }


def test_canvas() -> None:
    files = {
        f"oneann_5_801_{own('a')}": PDF,
        f"two_bo_LATE_6_802_{own('b')}": PDF,
        f"team_9_7_80003_{own('t')}": PDF,
        f"LATE_anon_Zq7b2_804_{own('z')}": PDF,
    }
    said = send(*given(files, roster="id,group,email\n7,Team 9,c@example.org\n8,Team 9,d@example.org\n5,,\n6,,\n"))
    assert_own(delivered(on_canvas), {"5 801": "a", "6 802": "b", "7 80003": "t", "Zq7b2 804": "z"})
    assert "Re-Upload Submissions" in said.stdout + said.stderr


def test_canvas_feedback_goes_to_the_graded_file_of_the_latest_attempt() -> None:
    send(*given({"one_5_801_notes.pdf": PDF, "one_5_802_bloom.cpp": BLOOM_SOLVED, "one_5_803_x.pdf": PDF}))
    assert list(delivered(on_canvas)) == ["5 802"]
    send(*given({"one_LATE_5_900_notes.txt": PDF}))
    assert "100 / 100" in delivered(on_canvas)["5 900"]
    # Canvas would show the text under the PDF's name, where it cannot be opened.
    send(*given({"one_LATE_5_901_bloom.pdf": PDF}))
    assert list(table("upload/mail_merge.csv", "student_id")) == ["5"] and not (OUT / "upload/feedback.zip").exists()


def test_moodle_with_awkward_names_and_comments() -> None:
    sheet = "Identifier,Full name,Grade,Maximum Grade,Feedback comments\n"
    sheet += (
        "Participant 31,Zoë O_Sample,,10.00,Well tried.\nParticipant 32,Twin,,10.00,\nParticipant 33,Twin,,10.00,\n"
    )
    files = {
        f"Zoë O_Sample_31_assignsubmission_file_/{own('a')}": PDF,
        f"Twin_32_assignsubmission_file/{own('b')}": PDF,
        f"Twin_33_assignsubmission_file_{own('c')}": PDF,
    }
    send(*given(files, sheet))
    assert_own(delivered(on_moodle), {"31": "a", "32": "b", "33": "c"})
    with zipfile.ZipFile(OUT / "upload/feedback.zip") as archive:
        assert "Zoë O Sample_31_assignsubmission_file_/feedback.html" in archive.namelist()
    assert not (OUT / "upload/mail_merge.csv").exists()

    before = snapshot(OUT / "upload")
    send()
    assert snapshot(OUT / "upload") == before

    override("31,50,,,Oral exam")
    send(*given(files, (OUT / "gradebook.csv").read_text().replace("[automatic]", "[automatic] See me.")))
    comment = table("upload/gradebook.csv", "Identifier")["Participant 31"]["Feedback comments"]
    assert comment.startswith("Well tried. Coinflip: 50 / 100") and comment.count("Coinflip") == 1
    assert comment.endswith("[automatic] See me.")


def test_a_team_is_not_told_of_one_members_override() -> None:
    sheet = "Identifier,Full name,Email address,Group,Grade,Maximum Grade\n"
    sheet += "".join(f"Participant {n},Sample {n},s{n}@example.org,Owls,,8.00\n" for n in (1, 2))
    send(*given({f"Owls_7_assignsubmission_file/{own('t')}": PDF}, sheet))
    assert_own(delivered(on_moodle), {"7": "t"})
    assert not (OUT / "upload/mail_merge.csv").exists()

    override("s2@example.org,37,,,A private matter")
    send()
    assert "private matter" not in delivered(on_moodle)["7"] and "37 / 100" not in delivered(on_moodle)["7"]
    mails = table("upload/mail_merge.csv", "email")
    told = {email: "private matter" in Path(row["attachment"]).read_text() for email, row in mails.items()}
    assert told == {"s1@example.org": False, "s2@example.org": True}


def test_brightspace() -> None:
    files = {
        f"11-4 - Ann One - Mar 2, 2026 930 AM - {own('old')}": PDF,
        f"11-4 - Ann One - Mar 3, 2026 1230 PM - {own('a')}": PDF,
        f"12-4 - Bo Two - Three - Mar 2, 2026 930 AM/{own('b')}": PDF,
    }
    send(*given(files))
    assert_own(delivered(on_brightspace), {"11-4 Mar 3, 2026 1230 PM": "a", "12-4 Mar 2, 2026 930 AM": "b"})


def test_sakai_takes_grades_and_feedback_in_one_zip() -> None:
    files = {
        f"Bloom 1/One, Ann (Annie)(a)/Submission attachment(s)/{own('a')}": PDF,
        f"Bloom 1/Two, Bo(b)/Submission attachment(s)/{own('b')}": PDF,
        "Bloom 1/grades.csv": SAKAI_SHEET,
    }
    send(*given(files, SAKAI_SHEET))
    assert_own(delivered(on_sakai), {"a": "a", "b": "b"})
    with zipfile.ZipFile(OUT / "upload/feedback.zip") as archive:
        assert archive.read("Bloom 1/grades.csv") == (OUT / "upload/gradebook.csv").read_bytes()


def test_the_rest_get_a_mail_merge() -> None:
    files = {f"a/{own('a')}": PDF, f"b/{own('b')}": PDF}
    said = send(*given(files, roster="id,name,email\na,=1+1,a@example.org\nb,Bo,\nc,Cy,c@example.org\n"))
    mails = table("upload/mail_merge.csv", "student_id")
    assert_own({student: Path(row["attachment"]).read_text() for student, row in mails.items()}, {"a": "a", "b": "b"})
    assert (mails["a"]["name"], mails["a"]["email"]) == ("'=1+1", "a@example.org")
    assert "Without an email: 1" in said.stdout + said.stderr and not (OUT / "upload/feedback.zip").exists()


def test_no_upload_shows_a_seed_or_a_withheld_check() -> None:
    sheet = "Identifier,Full name,Grade,Maximum Grade,Feedback comments\nParticipant 1,Ann,,100.00,\n"
    files = {"Ann_1_assignsubmission_file/bloom.cpp": BLOOM_MISTAKE}
    send(*given(files, sheet))
    failed = [check["id"] for check in result_of("1")["checks"] if check["verdict"] != "passed"]

    def uploaded() -> str:
        return delivered(on_moodle)["1"] + (OUT / "upload/gradebook.csv").read_text()

    assert failed and all(check in uploaded() for check in failed) and result_of("1")["seed"] not in uploaded()
    send(*given(files, sheet, settings={"checks": {check: {"visibility": "after_due_date"} for check in failed}}))
    assert not any(check in uploaded() for check in failed)
    send("--release")
    assert failed[0] in uploaded()
