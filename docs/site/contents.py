"""Which pages an edition has, and where the text of each comes from."""

import re
import tempfile
from pathlib import Path

from document import Document, Edition, manual_label, outline, read
from exams import exams
from glossary import glossary
from material import Lab, NotesError
from nodes import Figure, Named, Node, Playground, every
from problem_set import split_off
from sources import ROOT, SITE
from syllabus import front_page


def lecture(edition: Edition, topic: str, is_empty: bool) -> Document:
    """An empty one keeps its title, and the places that other pages may link to."""
    label, origin, number = f"lecture_{topic}", f"lectures/{topic}/lecture.md", edition.course.number_of(topic)
    if (text := edition.sources.text(origin)) is None:
        raise NotesError(f"there is no file {origin}")
    text = re.sub(r"^# ", f"# Lecture {number}: ", text, count=1)
    if not is_empty:
        return read(label, origin, text, edition, topic, number)
    title, *rest = outline(label, origin, text, number).nodes
    places = [
        Named(anchor=n.anchor, name=n.name if isinstance(n, Named) else "") for n in every(Node, rest) if n.anchor
    ]
    return Document(label, origin, [title, *places], topic)


def assignment(edition: Edition, topic: str) -> Document:
    """The handout's own README, so that the two cannot differ."""
    number = edition.course.number_of(topic)
    with tempfile.TemporaryDirectory() as folder:
        edition.course.grader("handout", topic, "--out", folder)
        text = (Path(folder) / "README.md").read_text()
    text = re.sub(r"^# ", f"# Assignment {number}: ", text, count=1)
    text = text.replace(f"assignment for lecture {number}", f"assignment for [lecture](@ref lecture_{topic})", 1)
    text = re.sub(
        r"`include/coinflip/.*?`", rf"\g<0>, and in the [API reference](@ref coinflip::{topic})", text, count=1
    )
    return read(f"assignment_{topic}", f"assignments/{topic}/task.md", text, edition, topic)


def from_file(edition: Edition, label: str, path: str) -> Document:
    return read(label, path, (ROOT / path).read_text(), edition)


def manual(edition: Edition) -> list[Document]:
    """Two parts, with the pages that the README's last two sections link to. The page for students stands elsewhere."""
    start, reference = (ROOT / "README.md").read_text().partition("## Where to start\n")[2].split("## Reference\n")

    def pages(section: str) -> list[Document]:
        names = dict.fromkeys(re.findall(r"\]\(docs/([\w-]+)\.md", section))
        return [from_file(edition, manual_label(name), f"docs/{name}.md") for name in names if name != "student"]

    ending = "All other pages are in the [reference](@ref manual_reference). This part holds only the guides."
    return [
        *part("Manual", start + ending, pages(start)),
        *part("Manual reference", reference.partition("|")[0], pages(reference)),
    ]


def part(title: str, introduction: str, pages: list[Document]) -> list[Document]:
    opening = outline(title.lower().replace(" ", "_"), title, f"# {title}\n\n{introduction}")
    opening.pages = pages
    return [opening, *pages] if pages else []


def documents(edition: Edition, only: str | None) -> list[Document]:
    """In reading order. With `only`, the other lectures are left empty."""
    course = edition.course
    lectures, problem_sets = [], []
    for number, topic in enumerate(course.ids, start=1):
        lectures.append(lecture(edition, topic, is_empty=only not in (None, topic)))
        if problems := split_off(lectures[-1]):
            problem_sets.append(problems)
        elif only:
            problem_sets.append(outline(f"problems_{topic}", topic, f"# Problem set {number}"))
            problem_sets[-1].topic = topic
    assignments = [assignment(edition, topic) for topic in course.assignments]
    bounds = from_file(edition, "bounds", "docs/site/bounds.md")
    sample_exam, secret_exams = exams(edition, bounds)
    how_to_print = "Print a paper from its page on the site. The students' edition has none of these problems."
    return [
        read("mainpage", "docs/site/front.md", front_page(course, [page.topic for page in problem_sets]), edition),
        *part("Lectures", "The [syllabus](@ref mainpage-syllabus) says which build on which.", lectures),
        *part("Problem sets", "Written work, to hand in or to discuss in class.", problem_sets),
        *part("Assignments", "Your instructor gives you a handout folder for each.", assignments),
        from_file(edition, manual_label("student"), "docs/student.md"),
        *sample_exam,
        bounds,
        from_file(edition, "structures", "docs/site/structures.md"),
        glossary(edition, (SITE / "notation.md").read_text(), lectures),
        *part("Exams", how_to_print, secret_exams),
        *(manual(edition) if edition.for_instructors else []),
    ]


def figure_files(pages: list[Document], lab: Lab) -> dict[str, str]:
    """The pictures and tables of the figures that are shown, by name. A playground's stand in its page."""
    shown = [
        figure.label for page in pages for figure in every(Figure, page.nodes) if not isinstance(figure, Playground)
    ]
    return {name: text for figure in shown for name, text in lab.material(figure).files.items()}
