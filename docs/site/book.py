"""Prints an edition as one PDF, through pandoc and XeLaTeX."""

import re
import subprocess
import sys
import tempfile
from functools import cache
from pathlib import Path
from threading import Lock

from contents import SITE
from document import Document, Edition
from latex import DIALECT, pandoc_input
from material import NotesError, output_of

NAME = "coinflip"
BOOK = f"{NAME}.pdf"
# A character beyond the Latin alphabets, unless it is in verbatim text.
SIGN = re.compile(r"\\begin\{verbatim\}.*?\\end\{verbatim\}|([^\x00-\u017f])", re.S)
PASSES = 5  # The contents and the page numbers settle in three.
CONVERTING = Lock()  # The editions are printed side by side, and would both miss the cache.


@cache
def _as_pdf(svg: str) -> bytes:
    with tempfile.NamedTemporaryFile() as pdf:
        output_of("rsvg-convert", "--format=pdf", "-o", pdf.name, stdin=svg)
        return Path(pdf.name).read_bytes()


def _stage(edition: Edition, documents: list[Document], figures: dict[str, str], folder: Path) -> None:
    for name, text in figures.items():
        if name.endswith(".svg"):
            with CONVERTING:
                (folder / name).with_suffix(".pdf").write_bytes(_as_pdf(text))
    source = output_of(
        *("pandoc", "--from", DIALECT, "--to", "latex", "--template", SITE / "book.tex", "--wrap=none"),
        *("--variable", f"edition={edition.name.capitalize()} edition"),
        stdin="".join(pandoc_input(document, edition.lab) for document in documents),
    )
    (folder / f"{NAME}.tex").write_text(
        SIGN.sub(lambda sign: f"\\sign{{{ord(sign[1])}}}" if sign[1] else sign[0], source)
    )


def _typeset(folder: Path) -> str:
    """The log of the last pass. Only that one goes on to make a PDF."""
    command = ["xelatex", "-no-pdf", "-no-shell-escape", "-interaction=batchmode", "-halt-on-error", NAME]
    for _ in range(PASSES):
        done = subprocess.run(["env", "max_print_line=1000", *command], cwd=folder, capture_output=True, check=False)
        if not (folder / f"{NAME}.log").exists():
            raise NotesError(f"xelatex did not start: {done.stderr.decode(errors='replace').strip()}")
        log = (folder / f"{NAME}.log").read_text(errors="replace")
        if done.returncode != 0:
            raise NotesError("LaTeX stopped:\n" + "\n".join(log[log.find("\n!") + 1 :].splitlines()[:8]))
        if "Rerun to get" not in log:
            output_of("env", "-C", folder, "xdvipdfmx", "-q", NAME)
            return log
    raise NotesError("the book's page numbers do not settle")


def print_book(edition: Edition, documents: list[Document], figures: dict[str, str], folder: Path) -> None:
    """Leaves BOOK in `folder`. A lost reference or letter is an error, and whatever runs over the margin a warning."""
    folder.mkdir()
    _stage(edition, documents, figures, folder)
    log = _typeset(folder)
    if lost := re.search(r"Reference `.*' on page \d+ undefined|Missing character: .*", log):
        raise NotesError(f"in the book: {lost[0]}")
    for overflow in re.findall(r"^Overfull \\[hv]box .*\n.*|Float too large.*", log, re.M):
        print(f"course: warning: the {edition.name} book runs over a margin: {overflow[:300]}", file=sys.stderr)
