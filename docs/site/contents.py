"""Which pages an edition has, and where the text of each comes from."""

import json
import re
import tempfile
from dataclasses import dataclass
from pathlib import Path

from material import NotesError, output_of
from page import Edition, Page
from tree import ROOT, Tree

SITE = ROOT / "docs" / "site"
CLOSING_LECTURE = "testing"


@dataclass
class Source:
    label: str
    origin: str  # For error messages.
    text: str
    topic: str = ""
    number: int = 0
    children: tuple[str, ...] = ()  # The pages under it in the navigation tree.


def assignment_ids(grader: Path) -> list[str]:
    return [entry["id"] for entry in json.loads(output_of(grader, "list", "--format", "json"))]


def lecture(tree: Tree, topic: str, number: int, in_full: bool) -> Source:
    origin = f"lectures/{topic}/lecture.md"
    if not in_full:
        return Source(f"lecture_{topic}", origin, f"# Lecture {number}: {topic}")
    if (text := tree.text(origin)) is None:
        raise NotesError(f"there is no file {origin}")
    text = re.sub(r"^# ", f"# Lecture {number}: ", text, count=1)
    return Source(f"lecture_{topic}", origin, text, topic, number)


def assignment(grader: Path, topic: str, number: int) -> Source:
    """The handout's own README, so that the two cannot differ."""
    with tempfile.TemporaryDirectory() as folder:
        output_of(grader, "handout", topic, "--out", folder)
        text = (Path(folder) / "README.md").read_text()
    text = re.sub(r"^# ", f"# Assignment {number}: ", text, count=1)
    text = text.replace(f"lecture {number}", f"[lecture {number}](@ref lecture_{topic})", 1)
    header = f"`include/coinflip/{topic}/{topic}.hpp`"
    text = text.replace(header, f"{header}, and in the [API reference](@ref coinflip::{topic})", 1)
    return Source(f"assignment_{topic}", f"assignments/{topic}/task.md", text)


def glossary(tree: Tree, topics: list[str]) -> Source:
    """The notation, then each lecture's terms. A line of a lecture's glossary.md reads `- Term: meaning`."""
    entries: list[tuple[str, str]] = []
    for number, topic in enumerate(topics, start=1):
        text = tree.text(f"lectures/{topic}/glossary.md") or ""
        for term, meaning in re.findall(r"^- (.+?): (.+(?:\n  .+)*)", text, re.M):
            meaning = " ".join(meaning.split())
            entries.append((term, f"### {term}\n\n{meaning} See [lecture {number}](@ref lecture_{topic})."))
    terms = "\n\n".join(text for _, text in sorted(entries, key=lambda entry: entry[0].lower()))
    return Source("glossary", "the glossary", (SITE / "notation.md").read_text() + "\n" + terms)


def manual() -> list[Source]:
    """The pages that the README's table lists, in its order. The page for students stands in both editions."""
    names = dict.fromkeys(re.findall(r"^\| \[.*?\]\(docs/([\w-]+)\.md\)", (ROOT / "README.md").read_text(), re.M))
    return [
        Source(f"manual_{name.replace('-', '_')}", f"docs/{name}.md", (ROOT / "docs" / f"{name}.md").read_text())
        for name in names
        if name != "student"
    ]


def part(label: str, title: str, introduction: str, pages: list[Source]) -> list[Source]:
    children = tuple(page.label for page in pages)
    return [Source(label, title, f"# {title}\n\n{introduction}", children=children), *pages]


def sources(edition: Edition, grader: Path, only: str | None) -> list[Source]:
    """In reading order. With `only`, the other lectures are left empty."""
    graded = assignment_ids(grader)
    topics = graded + [CLOSING_LECTURE]
    lectures = [
        lecture(edition.tree, topic, number, only in (None, topic)) for number, topic in enumerate(topics, start=1)
    ]
    assignments = [assignment(grader, topic, number) for number, topic in enumerate(graded, start=1)]
    return [
        Source("mainpage", "docs/site/front.md", (SITE / "front.md").read_text()),
        *part("lectures", "Lectures", "Each lecture builds on the ones before it.", lectures),
        *part("assignments", "Assignments", "Your instructor gives you a handout folder for each.", assignments),
        Source("for_students", "docs/student.md", (ROOT / "docs" / "student.md").read_text()),
        glossary(edition.tree, topics),
        *(part("manual", "Manual", "How to run the course.", manual()) if edition.for_instructors else []),
    ]


def doxygen_input(source: Source, edition: Edition) -> str:
    try:
        text = Page(source.label, source.text, edition, source.topic, source.number).render()
    except NotesError as error:
        raise NotesError(f"{source.origin}: {error}") from error
    return text + "\n\n" + "".join(f"- \\subpage {child}\n" for child in source.children)
