"""Splits C++ into the pieces that are shown in different colours, for the site, the book and the slides."""

from collections.abc import Iterator
from dataclasses import dataclass

from pygments.lexers.c_cpp import CppLexer
from pygments.token import Comment, Keyword, Literal

STYLES = ((Comment.Preproc, "keyword"), (Comment, "comment"), (Keyword, "keyword"), (Literal, "literal"))


@dataclass
class Piece:
    text: str
    style: str  # "comment", "keyword", "literal", or empty. Neighbours differ in it.


def lines_of(code: str) -> Iterator[list[Piece]]:
    line: list[Piece] = []
    for kind, text in CppLexer().get_tokens(code):
        style = next((name for family, name in STYLES if kind in family), "")
        for place, part in enumerate(text.split("\n")):
            if place > 0:
                yield line
                line = []
            if line and line[-1].style == style:
                line[-1].text += part
            elif part:
                line.append(Piece(part, style))
