"""A page as one edition shows it. What the edition withholds is gone before any renderer sees the page."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

import listings
from blocks import NUMBERED_TOGETHER, WITHHELD, Block, parse, walk
from material import Lab, NotesError
from syntax import VERBATIM
from tree import Tree

FACT = re.compile(r"\{\{([\w-]+)/([\w-]+)\}\}")
REFERENCE = re.compile(r"(?<!`)\[\[([\w-]+)\]\]")
TITLES = {
    "mistake": "Common mistake",
    "walkthrough": "Walk-through",
    "goals": "After this lecture you can",
    "optional": "May be skipped",
    "marking": "Marking scheme",
}


@dataclass
class Edition:
    name: str
    revealed: set[str]  # The assignments whose walk-throughs it shows.
    lab: Lab
    tree: Tree

    @property
    def for_instructors(self) -> bool:
        return self.name == "instructor"


@dataclass
class Document:
    """Its blocks have their names, listings hold their code, and each link leads to an `@ref` or to the web."""

    label: str
    origin: str  # For error messages.
    blocks: list[Block]
    children: list[str] = field(default_factory=list)  # The pages under it in the table of contents.

    @property
    def title(self) -> str:
        return self.blocks[0].head.removeprefix("# ")

    def heading(self, block: Block) -> tuple[int, str, str]:
        """Its level, its words and its anchor. The title has level 0."""
        marks, words = block.head.replace("`", "").split(" ", 1)
        slug = re.sub(r"[^a-z0-9 _-]", "", words.lower()).replace(" ", "-")
        return len(marks) - 1, words, self.label if marks == "#" else f"{self.label}-{slug}"


@contextmanager
def blaming(origin: str) -> Iterator[None]:
    try:
        yield
    except NotesError as error:
        raise NotesError(f"{origin}: {error}") from error


def read(label: str, origin: str, text: str, edition: Edition, topic: str = "", number: int = 0) -> Document:
    """Only a lecture has a topic and a number."""
    with blaming(origin):
        blocks = parse(FACT.sub(lambda fact: edition.lab.fact(fact[1], fact[2]), text) if topic else text)
        if not blocks or not blocks[0].head.startswith("# "):
            raise NotesError("the first line must be the title, as '# Title'")
        _name(blocks, f"{number}." if number else "")
        names = {block.label: block.name for block in walk(blocks) if block.label}
        return Document(label, origin, _Resolver(label, topic, names, edition).shown(blocks))


def _name(blocks: list[Block], prefix: str) -> None:
    """Numbers count withheld blocks too, so that both editions agree."""
    counts: Counter[str] = Counter()
    for block in walk(blocks):
        block.name = TITLES.get(block.kind, block.kind.capitalize())
        if block.kind in NUMBERED_TOGETHER + ("algorithm", "exercise", "figure"):
            series = "theorem" if block.kind in NUMBERED_TOGETHER else block.kind
            counts[series] += 1
            block.name += f" {prefix}{counts[series]}"


@dataclass
class _Resolver:
    page: str
    topic: str
    names: dict[str, str]  # By label.
    edition: Edition

    def shown(self, blocks: list[Block]) -> list[Block]:
        return [self._resolved(block) for block in blocks if not self._withholds(block)]

    def _withholds(self, block: Block) -> bool:
        if block.kind == "walkthrough":
            return self.topic not in self.edition.revealed
        return block.kind in WITHHELD and not self.edition.for_instructors

    def _resolved(self, block: Block) -> Block:
        lines = block.lines
        if block.kind == "paragraph":
            lines = self._linked("\n".join(lines)).split("\n")
        elif block.kind == "figure":
            lines = self._caption(block)
        elif block.kind == "listing":
            lines = self._code(block.head).split("\n")
        elif block.kind == "heading" and "$" in block.head:
            raise NotesError(f"Doxygen cannot show mathematics in the heading '{block.head}'")
        elif block.kind == "fence" and block.head == "cpp" and self.topic:
            raise NotesError("a lecture's C++ must come from the source: use @listing")
        label = f"{self.page}-box-{block.label}" if block.label and block.kind != "listing" else ""
        return replace(block, lines=lines, label=label, children=self.shown(block.children))

    def _name_of(self, reference: re.Match[str]) -> str:
        if reference[1] not in self.names:
            raise NotesError(f"nothing is labelled '{reference[1]}'")
        return self.names[reference[1]]

    def _linked(self, text: str) -> str:
        def retargeted(piece: re.Match[str]) -> str:
            if not piece[0].startswith("](") or piece[0].startswith(("](@ref ", "](http")):
                return piece[0]
            file, _, section = piece[0][2:-1].partition("#")
            page = manual_label(file.rsplit("/", 1)[-1].removesuffix(".md")) if file else self.page
            return f"](@ref {page}-{section})" if section else f"](@ref {page})"

        text = VERBATIM.sub(retargeted, text)
        return REFERENCE.sub(lambda found: f"[{self._name_of(found)}](@ref {self.page}-box-{found[1]})", text)

    def _caption(self, block: Block) -> list[str]:
        """The alternative text, then the caption."""
        alt = " ".join(line[4:].strip() for line in block.lines if line.startswith("alt:"))
        caption = " ".join(line for line in block.lines if not line.startswith("alt:"))
        if not (self.edition.lab.material(block.head).pictures and alt and caption):
            raise NotesError(f"the figure '{block.head}' needs a picture, a caption and an 'alt:' line")
        return [alt, REFERENCE.sub(self._name_of, caption)]

    def _code(self, head: str) -> str:
        path, *names = head.split()
        parts = [listings.cut(self.edition.tree, path, name) for name in names]
        if any(part.solves and part.solves not in self.edition.revealed for part in parts):
            raise NotesError(f"'{head}' shows a solution, so it belongs in a walkthrough box")
        return "\n\n".join(part.code for part in parts)


def manual_label(name: str) -> str:
    """Of the page docs/NAME.md."""
    return "for_students" if name == "student" else f"manual_{name.replace('-', '_')}"
