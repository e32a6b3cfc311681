"""Builds the student and the instructor edition of the notes. `./course notes` and `./course book` run it."""

import argparse
import os
import re
import shutil
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from book import BOOK, print_book
from contents import CLOSING_LECTURE, SITE, assignment_ids, documents, figure_files
from document import Document, Edition
from material import Lab, NotesError, output_of
from page import doxygen_input
from search_index import add_headings
from tree import ROOT, Tree

THEME = Path("/usr/share/doxygen-awesome-css")
MATHJAX = Path("/usr/share/javascript/mathjax")
# What SVG output of TeX needs: a thirtieth of the whole.
MATHJAX_PARTS = (
    "MathJax.js",
    "extensions/*.js",
    "extensions/TeX/*.js",
    "jax/input/TeX/*.js",
    "jax/element/**/*.js",
    "jax/output/SVG/*.js",
    "jax/output/SVG/autoload/*.js",
    "jax/output/SVG/fonts/TeX/**/*.js",
)


def write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)


def stage(edition: Edition, pages: list[Document], folder: Path) -> None:
    """Doxygen is given the pages and the headers alone, so no setting of its can publish a solution."""
    for page in pages:
        write(folder / f"{page.label}.md", doxygen_input(page, edition.lab))
    for header, text in edition.tree.texts("src/coinflip/**/*.hpp").items():
        write(folder / header.relative_to("src"), text)
    sheets = [THEME / "doxygen-awesome.css", THEME / "doxygen-awesome-sidebar-only.css", SITE / "site.css"]
    for file in [sheet for sheet in sheets if sheet.exists()] + [SITE / "stepper.js", SITE / "mathjax.js"]:
        shutil.copy(file, folder)
    settings = {
        "PROJECT_BRIEF": f'"Randomized algorithms{", for instructors" if edition.for_instructors else ""}"',
        "INPUT": " ".join([*(f"{page.label}.md" for page in pages), "coinflip"]),
        "HTML_EXTRA_STYLESHEET": " ".join(sheet.name for sheet in sheets if sheet.exists()),
    }
    write(folder / "Doxyfile", (SITE / "Doxyfile").read_text() + "".join(f"{k} = {v}\n" for k, v in settings.items()))


def add_assets(figures: dict[str, str], site: Path) -> None:
    for name, text in figures.items():
        write(site / "figures" / name, text)
    if not MATHJAX.is_dir():
        raise NotesError(f"MathJax 2 is not in {MATHJAX}; on Debian it is libjs-mathjax")
    for file in (file for pattern in MATHJAX_PARTS for file in MATHJAX.glob(pattern)):
        write(site / "mathjax" / file.relative_to(MATHJAX), file.read_text())


def without_dead_links(page: str) -> str:
    """Doxygen links to nested classes that are all private, and to the letters of an index too short to have any."""
    for link, anchor in re.findall(r'(<a [^>]*href="#(nested-classes|index_\w+)">\w+</a>(?: &#124;)?)', page):
        if not re.search(f'(id|name)="{anchor}"', page):
            page = page.replace(link, "")
    return page


def without_idle_mathjax(page: str) -> str:
    """Doxygen loads it on every page, though most have no formula."""
    has_formula = re.search(r"\\[(\[]|\\begin", page.partition("<body")[2])
    return page if has_formula else re.sub(r'<script [^>]*src="mathjax/MathJax.js"></script>', "", page)


def build(edition: Edition, pages: list[Document], with_book: bool, out: Path) -> None:
    """An earlier site is replaced only by a whole one, and none of its files stays behind."""
    out.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=out) as name:
        folder = Path(name)
        stage(edition, pages, folder)
        output_of("env", "-C", folder, "doxygen")
        figures = figure_files(pages, edition.lab)
        add_assets(figures, folder / "html")
        for page in (folder / "html").glob("*.html"):
            page.write_text(without_idle_mathjax(without_dead_links(page.read_text())))
        add_headings(folder / "html")
        if with_book:
            print_book(edition, pages, figures, folder / "book")
            shutil.move(folder / "book" / BOOK, folder / "html")
        shutil.rmtree(out / edition.name, ignore_errors=True)
        (folder / "html").rename(out / edition.name)


def run_experiments(lab: Lab, tree: Tree, only: str | None) -> None:
    """Ahead of the pages, on all cores."""
    text = "".join(tree.texts(f"lectures/{only or '*'}/lecture.md").values())
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(lab.material, set(re.findall(r"^@figure +(\S+)", text, re.MULTILINE))))


def main() -> int:
    parser = argparse.ArgumentParser(prog="./course notes", description=__doc__)
    parser.add_argument("--reveal", default="", metavar="ID[,ID...]", help="show students these walk-throughs")
    parser.add_argument("--only", metavar="ID", help="leave the other lectures empty, for a quick look at a draft")
    parser.add_argument("--book", action="store_true", help=argparse.SUPPRESS)
    parser.add_argument("--build", type=Path, default=ROOT / "build", metavar="DIR", help="where the programs are")
    parser.add_argument("--out", type=Path, metavar="DIR", help="where to put both editions (default: build/notes)")
    options = parser.parse_args()
    grader, lab = options.build / "coinflip", Lab(options.build / "coinflip-lab")
    try:
        known = assignment_ids(grader)
        revealed = {name.strip() for name in options.reveal.split(",")} - {""}
        if unknown := sorted(revealed.difference(known)):
            parser.exit(2, f"course: --reveal: unknown assignment {unknown[0]!r}; choose from {', '.join(known)}\n")
        if options.only not in (None, *known, CLOSING_LECTURE):
            parser.exit(2, f"course: --only: unknown lecture {options.only!r}\n")
        tree = Tree.built_in(options.build)
        run_experiments(lab, tree, options.only)
        out = (options.out or options.build / "notes").resolve()
        editions = (Edition("student", revealed, lab, tree), Edition("instructor", set(known), lab, tree))
        pages = [documents(edition, grader, options.only) for edition in editions]
        with ThreadPoolExecutor() as pool:
            list(pool.map(partial(build, with_book=options.book, out=out), editions, pages))
        for edition in editions:
            print(
                f"{edition.name.capitalize()} edition: {out / edition.name / (BOOK if options.book else 'index.html')}"
            )
    except (NotesError, OSError) as error:
        print(f"course: the notes cannot be built: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
