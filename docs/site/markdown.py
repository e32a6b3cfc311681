"""Parses a page: CommonMark, with tables, TeX and the forms that docs/writing-notes.md describes."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markdown_rules import course_forms
from material import NotesError
from nodes import (
    BOXES,
    Aside,
    Box,
    Code,
    Fence,
    Figure,
    Heading,
    Link,
    Listing,
    Markup,
    Math,
    Node,
    Pause,
    Playground,
    Practice,
    Pseudo,
    Reference,
    Step,
    Take,
    Text,
)

BOX = re.compile(r"(\w+) *(.*?) *(?:\{#([\w-]+)\})?")
KEYWORDS = re.compile(r"\b(if|then|else|while|repeat|until|for each|for|do|return|stop)\b")
PARSER = MarkdownIt("commonmark", {"html": False, "typographer": True}).enable(["table", "smartquotes"])
PARSER.disable(["entity", "lheading"]).use(course_forms)


def parse(text: str) -> list[Node]:
    return _nested(_tokens(text))


@cache
def _tokens(text: str) -> list[Token]:
    """Each edition gets a tree of its own, from the same tokens."""
    return PARSER.parse(_with_whole_cells(text))


def titles(text: str) -> list[str]:
    """The headings of level 1, as Markdown."""
    pairs = pairwise(_blocks(text))
    return [inside.content for opening, inside in pairs if opening.type == "heading_open" and opening.tag == "h1"]


def _blocks(text: str) -> list[Token]:
    """The text inside them is not parsed, so no fault in it is found."""
    blocks: list[Token] = []
    PARSER.block.parse(text, PARSER, {}, blocks)
    return blocks


def as_markdown(plain: str) -> str:
    """Text that must stay text."""
    return re.sub(r"[!-/:-@\[-`{-~]", r"\\\g<0>", plain)


def _inline(text: str) -> list[Node]:
    return _nested(PARSER.parseInline(text.strip()))


def _with_whole_cells(text: str) -> str:
    """In a table, a bar ends a cell unless it is escaped. Authors need not escape those in code and formulas."""

    def escaped(span: re.Match[str]) -> str:
        return (span[0].replace("\\|", "|") if span[0].startswith("`") else span[0]).replace("|", "\\|")

    lines = text.splitlines()
    fenced = {line for token in _blocks(text) if token.type == "fence" and token.map for line in range(*token.map)}
    for number, line in enumerate(lines):
        if line.lstrip().startswith("|") and number not in fenced:
            lines[number] = re.sub(r"`[^`]+`|\$[^$]+\$", escaped, line)
    return "\n".join(lines) + "\n"


def _nested(tokens: Sequence[Token]) -> list[Node]:
    """The parser gives the opening and the end of each node as tokens of one list."""
    root = Node()
    path = [root]
    ends = 0  # Of boxes. An indented one takes effect when the list around it has ended.
    for token in tokens:
        if token.type == "box_end":
            ends += 1
        elif token.hidden:
            continue  # The paragraph of a tight list's item.
        elif token.nesting < 0:
            if isinstance(path.pop(), Box):
                raise NotesError("a box that opens inside a list or a quotation is not closed there")
        elif token.type == "inline":
            path[-1].children += _nested(token.children or [])
        else:
            path[-1].children.append(_node(token))
            if token.nesting > 0 or token.type == "box":
                path.append(path[-1].children[-1])
        while ends and isinstance(path[-1], Box):
            path.pop()
            ends -= 1
        if ends and path[-1] is root:
            raise NotesError(f"':::' closes a box that was not opened, near line {(token.map or [0])[0] + 1}")
    if isinstance(unclosed := path[-1], Box):
        raise NotesError(f"the box '::: {unclosed.kind}' is not closed")
    return root.children


def _node(token: Token) -> Node:
    match token.type:
        case "text" | "softbreak":
            return Text(token.content or " " * (token.type == "softbreak"))
        case "code_inline":
            return Code(" ".join(token.content.split()))
        case "math_inline" | "math_inline_double":
            return Math(" ".join(token.content.split()), displayed=token.markup == "$$")
        case "link_open":
            return Link(str(token.attrs["href"]))
        case "reference":
            return Reference(token.content)
        case "heading_open":
            return Heading(len(token.markup))
        case "fence" if token.info.strip() == "pseudo":
            return Pseudo(children=[_step(line) for line in token.content.splitlines()])
        case "fence" | "code_block":
            language = token.info.strip()
            return Fence("cpp" if language in ("c++", "cxx") else language, token.content.rstrip("\n"))
        case "listing":
            path, *markers = token.info.split()
            return Listing(path, markers)
        case "pause":
            return Pause()
        case "take":
            if not (take := re.fullmatch(r"([\w-]+)(?: +(\d+)(?:-(\d+))?)?", token.info)):
                raise NotesError(
                    f"write '@take LABEL', '@take LABEL 2' or '@take LABEL 2-4', and not '@take {token.info}'"
                )
            return Take(take[1], int(take[2] or 1), int(take[3] or take[2]) if take[2] else None)
        case "practice":
            return Practice()
        case "figure":
            lines = token.content.splitlines()
            alt = " ".join(line[4:].strip() for line in lines if line.startswith("alt:"))
            caption = " ".join(line for line in lines if not line.startswith("alt:"))
            command, name = token.info.split(maxsplit=1)
            return (Figure if command == "@figure" else Playground)(alt, label=name, children=_inline(caption))
        case "box":
            box = BOX.fullmatch(token.info)
            if not box or box[1] not in BOXES:
                raise NotesError(f"unknown box '{box[1] if box else token.info}'; choose from {', '.join(BOXES)}")
            return Box(box[1], _inline(box[2]), label=box[3] or "")
        case "image":
            raise NotesError(f"a picture must come from the lab: use @figure in place of '{token.attrs['src']}'")
    return Markup(token.tag, int(token.attrs.get("start", 1)))


def _step(line: str) -> Step:
    """A level is four spaces, and a comment starts with two slashes."""

    def with_keywords(node: Node) -> Iterator[Node]:
        if not isinstance(node, Text):
            yield node
            return
        for place, piece in enumerate(KEYWORDS.split(node.text)):
            yield Markup("b", children=[Text(piece)]) if place % 2 else Text(piece)

    step, _, comment = line.partition("//")
    children = [piece for node in _inline(step) for piece in with_keywords(node)]
    asides = [Aside(children=_inline(comment))] if comment else []
    return Step((len(step) - len(step.lstrip())) // 4, children=[*children, *asides])
