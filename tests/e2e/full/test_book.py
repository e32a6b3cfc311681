"""Each edition as a PDF: whole, within its margins, and as discreet as the site."""

import re
import shutil
from functools import cache
from pathlib import Path

import pytest
from harness import ASSIGNMENTS, run
from site_build import build_notes, copy_sources
from solutions import leaks

EDITIONS = ["student", "instructor"]


@pytest.fixture(scope="module")
def books(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """A folder for each edition that holds only its book."""
    out = tmp_path_factory.mktemp("books")
    assert "margin" not in build_notes(out / "notes", "--book").stderr
    for edition in EDITIONS:
        (out / edition).mkdir()
        shutil.move(out / "notes" / edition / "coinflip.pdf", out / edition)
    return out


@cache
def pages_of(folder: Path) -> list[str]:
    return run("pdftotext", "-layout", folder / "coinflip.pdf", "-").stdout.split("\f")


def test_only_the_instructors_book_holds_solutions(books: Path) -> None:
    assert leaks(books / "student") == []
    assert {origin for _, origin, _ in leaks(books / "instructor")} == set(ASSIGNMENTS)
    # The sample exam is the one place where students see solutions.
    pages = [
        [page for page in pages_of(books / name) if not page.strip().startswith("Sample exam")] for name in EDITIONS
    ]
    for title in ("Solution$", "Marking scheme$", "Walk-through", "Grading a class$", "Final exam"):
        found = [re.search(rf"^ *{title}", "".join(its_pages), re.M) is not None for its_pages in pages]
        assert found == [False, True], title


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_contents_give_each_chapters_page(books: Path, edition: str) -> None:
    pages = pages_of(books / edition)
    entries = re.findall(r"^ *((?:Lecture|Problem set|Assignment) \d+:).* (\d+)$", "".join(pages[:8]), re.M)
    assert len(entries) == 3 * len(ASSIGNMENTS)
    for title, number in entries:
        words = pages[int(number) - 1].split()
        assert " ".join(words).startswith(title) and words[-1] == number


def test_the_students_book_has_every_figure_and_no_raw_markup(books: Path) -> None:
    text = "".join(pages_of(books / "student"))
    assert re.findall(r".*(?:\\[a-z]{2,}|\$|\*\*|:::|\[\[(?!nodiscard)[a-z]|\{\{[a-z]|@ref|\?\?|=latex).*", text) == []
    site = "".join(page.read_text() for page in (books / "notes" / "student").glob("lecture_*.html"))
    figures = re.findall(r"<figcaption><b>((?:Figure|Playground) [\d.]+)</b>", site)
    assert len(figures) > 50 and all(f"{figure} " in text for figure in figures)


def test_a_fault_in_the_mathematics_is_named_and_leaves_no_edition(tmp_path: Path) -> None:
    copy_sources(tmp_path)
    with (tmp_path / "docs/site/front.md").open("a") as front:
        front.write("\n$\\nosuchmacro$\n")
    said = build_notes(tmp_path / "out", "--book", "--only", "bloom", root=tmp_path, status=1).stderr
    assert "nosuchmacro" in said and list((tmp_path / "out").iterdir()) == []
