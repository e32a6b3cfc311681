"""The tree of a page. The site, the book, the slides, the search index and the glossary are all walks of it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import TypeVar

NUMBERED_TOGETHER = ("definition", "theorem", "lemma", "corollary", "example")
NUMBERED_APART = ("algorithm", "exercise", "question")
WITHHELD = ("solution", "marking", "walkthrough")
FOLDED = ("hint", "answer", "solution")
UNNUMBERED = ("proof", "remark", "mistake", "goals", "optional", "hint", "answer", "notes")
BOXES = NUMBERED_TOGETHER + NUMBERED_APART + UNNUMBERED + WITHHELD


@dataclass(kw_only=True, eq=False)
class Node:
    children: list["Node"] = field(default_factory=list)
    anchor: str = ""  # What a link to it names. No two nodes of an edition have the same.


@dataclass(eq=False)
class Text(Node):
    text: str


@dataclass(eq=False)
class Code(Node):
    text: str


@dataclass(eq=False)
class Math(Node):
    tex: str
    displayed: bool = False


@dataclass(eq=False)
class Markup(Node):
    """Plain Markdown, by its tag in HTML: p, em, strong, br, hr, blockquote, ul, ol, li, table, tr and so on."""

    tag: str
    start: int = 1  # Of a numbered list.


@dataclass(eq=False)
class Link(Node):
    """In a document, its target is a web address, an anchor, or a name of the library."""

    target: str

    @property
    def leaves_the_course(self) -> bool:
        return self.target.startswith(("http:", "https:", "mailto:"))

    @property
    def names_code(self) -> bool:
        return not self.leaves_the_course and (self.target == "coinflip" or "::" in self.target)


@dataclass(eq=False)
class Reference(Link):
    """A link whose words are the name and number of what it leads to."""


@dataclass(eq=False)
class Heading(Node):
    level: int  # The title has level 1.


@dataclass(eq=False)
class Fence(Node):
    language: str
    code: str = ""


@dataclass(eq=False)
class Listing(Node):
    path: str
    markers: list[str]
    code: str = ""


@dataclass(eq=False)
class Step(Node):
    """A line of pseudo-code. Its last child may be an Aside."""

    depth: int


@dataclass(eq=False)
class Aside(Node):
    """The comment of a step."""


@dataclass(eq=False)
class Pseudo(Node):
    """Its children are steps."""


class Practice(Node):
    """The place of a lecture's practice questions."""


class Pause(Node):
    """On a slide, what follows comes with the next step."""


@dataclass(eq=False)
class Take(Node):
    """On a slide, a box or a figure of the lecture. It may name some of its paragraphs or frames, from 1."""

    label: str
    first: int = 1
    last: int | None = None


@dataclass(eq=False)
class Room(Node):
    """Empty space on an exam paper, for an answer of so many marks."""

    marks: int


@dataclass(kw_only=True, eq=False)
class Named(Node):
    label: str = ""
    name: str = ""  # Such as "Theorem 7.2" or "Proof".


@dataclass(eq=False)
class Figure(Named):
    """Its label is the lab's name for it, and its children are its caption."""

    alt: str


@dataclass(eq=False)
class Playground(Figure):
    """Its caption says what to try. Where it cannot run, it is a figure of its first state."""


@dataclass(eq=False)
class Box(Named):
    kind: str
    title: list[Node] = field(default_factory=list)
    marks: int = 0  # Of an exercise that has a marking scheme.


Kind = TypeVar("Kind", bound=Node)


def is_box(node: Node, *kinds: str) -> bool:
    return isinstance(node, Box) and node.kind in kinds


def parts(node: Node) -> list[Node]:
    return node.title + node.children if isinstance(node, Box) else node.children


def every(kind: type[Kind], nodes: Iterable[Node]) -> Iterator[Kind]:
    """At any depth, in reading order."""
    for node in nodes:
        if isinstance(node, kind):
            yield node
        yield from every(kind, parts(node))


def words(nodes: Iterable[Node]) -> str:
    """Of inline nodes, without their markup."""
    return "".join(node.text for node in every(Node, nodes) if isinstance(node, (Text, Code)))
