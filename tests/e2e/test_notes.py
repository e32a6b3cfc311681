"""What the two editions of the notes hold, and what stops their build."""

import html
import re
from functools import cache
from pathlib import Path
from urllib.parse import unquote

import pytest
from harness import ASSIGNMENTS, catalog, names_the_checkout
from site_build import build_notes, copy_sources
from solutions import leaks


@pytest.fixture(scope="module")
def notes(tmp_path_factory: pytest.TempPathFactory) -> Path:
    out = tmp_path_factory.mktemp("notes")
    build_notes(out)
    return out


@cache
def anchors(page: Path) -> set[str]:
    return set(re.findall(r'\b(?:id|name)="([^"]+)"', page.read_text()))


def test_the_student_edition_holds_no_solution_and_no_check(notes: Path) -> None:
    assert leaks(notes / "student") == []
    for page in (notes / "student").glob("*.html"):
        assert not re.search(r'class="(box (walkthrough|marking)-box|solution)"', page.read_text())
        assert "manual" not in page.name


def test_the_instructor_edition_shows_every_solution_but_no_check(notes: Path) -> None:
    assert {origin for _, origin, _ in leaks(notes / "instructor")} == set(ASSIGNMENTS)


@pytest.mark.full
def test_reveal_adds_only_the_named_walk_throughs(tmp_path: Path) -> None:
    build_notes(tmp_path, "--reveal", "fks,mincut")
    assert {origin for _, origin, _ in leaks(tmp_path / "student")} == {"fks", "mincut"}
    assert 'class="solution"' not in (tmp_path / "student" / "lecture_fks.html").read_text()
    assert "unknown assignment 'fsk'" in build_notes(tmp_path, "--reveal", "fsk", status=2).stderr


@pytest.mark.full
def test_only_builds_one_lecture(tmp_path: Path) -> None:
    build_notes(tmp_path, "--only", "bloom")
    pages = [tmp_path / "student" / f"lecture_{topic}.html" for topic in ("bloom", "bins")]
    assert ["theorem-box" in page.read_text() for page in pages] == [True, False]
    assert "unknown lecture 'blom'" in build_notes(tmp_path, "--only", "blom", status=2).stderr


@pytest.mark.parametrize("edition", ["student", "instructor"])
def test_every_link_leads_somewhere(notes: Path, edition: str) -> None:
    for page in (notes / edition).glob("*.html"):
        text = page.read_text()
        assert not names_the_checkout(text) and str(notes) not in text
        for address in re.findall(r'\b(?:href|src)="(?!https?:|javascript:)([^"]*)"', text):
            file, _, anchor = unquote(address).partition("#")
            target = page.parent / file if file else page
            assert target.is_file() and (not anchor or anchor in anchors(target)), f"{page.name}: {address}"


@pytest.mark.parametrize("topic", [*ASSIGNMENTS, "testing"])
def test_a_lecture_has_all_its_parts(notes: Path, topic: str) -> None:
    student = (notes / "student" / f"lecture_{topic}.html").read_text()
    for part in (
        "goals-box",
        "theorem-box",
        "proof-box",
        "algorithm-box",
        "example-box",
        "mistake-box",
        "source-name",
        ".csv",
    ):
        assert part in student, part
    answers = (notes / "instructor" / f"lecture_{topic}.html").read_text().count('<details class="solution">')
    assert student.count("exercise-box") == answers >= 5


@pytest.mark.parametrize("topic", [*ASSIGNMENTS, "testing"])
def test_a_problem_set_is_out_of_20_and_each_problem_has_a_solution_and_a_scheme(notes: Path, topic: str) -> None:
    student, instructor = ((notes / name / f"problems_{topic}.html").read_text() for name in ("student", "instructor"))
    marks = [int(count) for count in re.findall(r"\((\d+) marks?\)</span>", student)]
    assert sum(marks) == sum(map(int, re.findall(r"<b>(\d+) marks?:</b>", instructor))) == 20
    assert len(marks) == instructor.count('class="solution"') == instructor.count("marking-box") >= 4
    assert "for 20 marks" in student and f"problems_{topic}.html" in (notes / "student" / "index.html").read_text()


@pytest.mark.parametrize("topic", ASSIGNMENTS)
def test_a_lecture_has_the_sections_that_feedback_names(notes: Path, topic: str) -> None:
    page = (notes / "student" / f"lecture_{topic}.html").read_text()
    headings = {html.unescape(title).strip() for title in re.findall(r"</a>([^<]+)</h[12]>", page)}
    Path("settings.json").write_text('{"notes": "https://example.edu/notes/index.html"}')
    for check in catalog("--course", "settings.json")[topic]["checks"]:
        file, anchor = check["read_url"].removeprefix("https://example.edu/notes/").split("#")
        assert check["section"] in headings and anchor in anchors(notes / "student" / file)
    assert f"assignment_{topic}.html" in page and f"namespacecoinflip_1_1{topic}.html" in page


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("@listing src/coinflip/mincut/mincut.cpp lost", "[lost]"),
        ("@listing src/coinflip/mincut/mincut.cpp contract", "walkthrough"),
        ("@listing grader/checks/mincut/checks.cpp any", "hidden check"),
        ("@figure lost\nalt: Nothing.\nNothing.", "unknown figure 'lost'"),
        ("It was {{pass-chance/lost}}.", "no fact 'lost'"),
        ("See [[lost]].", "labelled 'lost'"),
        ("See [this](@ref nosuchpage).", "nosuchpage"),
        ("```cpp\nint typed;\n```", "@listing"),
        ("::: exercise\nWhy?\n\n::: marking\n- two: for anything\n:::\n:::", "'- 2: '"),
    ],
)
def test_a_lost_or_leaking_part_fails_the_build(tmp_path: Path, text: str, complaint: str) -> None:
    copy_sources(tmp_path)
    (tmp_path / "lectures/testing/lecture.md").write_text(f"# Title\n\n{text}\n")
    assert complaint in build_notes(tmp_path / "out", "--only", "testing", root=tmp_path, status=1).stderr
