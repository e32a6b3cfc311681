"""Builds each lecture's slides: to project, with the speaker's notes, for PowerPoint, and for students."""

import os
import shutil
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from api import read_api
from command import parser_for, run, students_edition
from contents import documents
from deck import Deck, deck_of, slides_of
from document import Edition
from links import Links
from material import warn
from slides_pdf import Copy, print_slides
from slides_pptx import write_pptx

NEARBY_SITE = "../notes/student/"  # Where `./course notes` puts it, seen from the slides.


def file_names(topic: str) -> list[str]:
    return [f"{topic}.pdf", f"{topic}.notes.pdf", f"students/{topic}.pdf", f"{topic}.pptx"]


def read_decks(edition: Edition, only: str | None) -> list[Deck]:
    pages = documents(edition, only)
    lectures = [page for page in pages if page.label == f"lecture_{page.topic}" and only in (None, page.topic)]
    written = {lecture: slides for lecture in lectures if (slides := slides_of(lecture, edition))}
    for lecture in lectures:
        if lecture not in written:
            warn(f"there is no lectures/{lecture.topic}/slides.md, so that lecture has no slides")
    Links([*pages, *written.values()], read_api(edition.sources), edition.course)
    return [deck_of(slides, lecture, edition) for lecture, slides in written.items()]


def main() -> None:
    parser = parser_for("slides", __doc__)
    options = parser.parse_args()
    edition = students_edition(parser, options)
    decks = read_decks(edition, options.only)
    out = (options.out or options.build / "slides").resolve()
    (out / "students").mkdir(parents=True, exist_ok=True)
    site = edition.course.notes or NEARBY_SITE
    with tempfile.TemporaryDirectory(dir=out) as work:

        def make(deck: Deck) -> dict[str, Path]:
            topic = deck.lecture.topic
            files = [
                print_slides(deck, edition, Copy.TO_PROJECT, site, Path(work, f"{topic}-1")),
                print_slides(deck, edition, Copy.WITH_NOTES, site, Path(work, f"{topic}-2")),
                print_slides(deck, edition, Copy.FOR_STUDENTS, edition.course.notes, Path(work, f"{topic}-3")),
                write_pptx(deck, edition, site, Path(work, f"{topic}-4")),
            ]
            return dict(zip(file_names(topic), files, strict=True))

        with ThreadPoolExecutor(os.cpu_count()) as pool:
            made = {name: file for files in pool.map(make, decks) for name, file in files.items()}
        # An earlier build's decks of topics that are now left out have wrong numbers, and must not be published.
        for topic in set(edition.course.topics) - set(edition.course.ids):
            for name in file_names(topic):
                (out / name).unlink(missing_ok=True)
        for name, file in made.items():
            shutil.move(file, out / name)
    for deck in decks:
        counts = " and ".join(str(len(part.slides)) for part in deck.parts)
        print(f"{deck.lecture.title}: {counts} slides")
    print(f"To project:    {out}/ID.pdf\nWith notes:    {out}/ID.notes.pdf\nTo edit:       {out}/ID.pptx")
    print(f"For students:  {out}/students/")


if __name__ == "__main__":
    run("slides", main)
