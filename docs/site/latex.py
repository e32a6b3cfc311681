"""Writes a document as a chapter of the book, with the commands of book.tex and common.tex."""

import re
from collections.abc import Sequence

from document import Document
from highlight import lines_of
from material import Lab, Material
from nodes import (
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
    Playground,
    Practice,
    Pseudo,
    Step,
    Text,
    every,
    words,
)

SIGNS = r"[^\w \u0180-\uffff]|_"  # What code needs escaped, outside verbatim text.
MOST_FRAMES = 10  # More would not fit on a page.
# What stands before and after the inside of plain Markdown.
AROUND = {
    "p": ("", "\n\n"),
    "em": ("\\emph{", "}"),
    "strong": ("\\textbf{", "}"),
    "b": ("\\textbf{", "}"),
    "br": ("\\newline{}", ""),
    "hr": ("\\par\\hrulefill\n\n", ""),
    "blockquote": ("\\begin{quote}\n", "\\end{quote}\n\n"),
    "ul": ("\\begin{itemize}\n", "\\end{itemize}\n\n"),
    "li": ("\\item{} ", "\n"),
    "thead": ("", "\\midrule "),
    "tbody": ("", ""),
    "th": ("\\textbf{", "}"),
    "td": ("", ""),
}


def chapter(document: Document, lab: Lab) -> str:
    writer = Latex(document, lab)
    text = writer.of(document.nodes)
    return text + ("\\answers\n" + "".join(writer.answers) if writer.answers else "") + "\n"


def command(name: str, *arguments: str) -> str:
    return f"\\{name}" + "".join(f"{{{argument}}}" for argument in arguments)


def escaped(text: str, special: str = r"[\\{}$&#%_^~<>|\[\]]") -> str:
    """A character beyond the Latin alphabets may need another font."""
    pattern = special + r"|(?P<sign>[^\x00-\u017f‘’“”])"
    return re.sub(pattern, lambda mark: command("sign" if mark["sign"] else "symbol", str(ord(mark[0]))), text)


def escaped_address(address: str) -> str:
    return re.sub(r"[#%&]", r"\\\g<0>", address)


def _code(text: str) -> str:
    """It may break after a separator."""
    pieces = re.split(r"(?<=[\w>][/_,=|-])(?=[\w<])|(?<=::)", text)
    return command("texttt", "\\allowbreak{}".join(escaped(piece, SIGNS) for piece in pieces))


def highlighted(code: str, special: str) -> list[str]:
    """Its lines, with each character that matches `special` escaped."""
    lines = []
    for line in lines_of(code):
        texts = [(piece.style, escaped(piece.text, special)) for piece in line]
        lines.append("".join(command(f"code{style}", text) if style else text for style, text in texts))
    return lines


def _pictures(material: Material) -> str:
    """A figure to step through becomes a strip of its frames, with the first and the last among them."""
    files = [(picture.file.removesuffix(".svg"), escaped(picture.caption)) for picture in material.pictures]
    if len(files) == 1:
        return command("plot" if material.method else "diagram", files[0][0])
    count = min(len(files), MOST_FRAMES)
    kept = [round(place * (len(files) - 1) / (count - 1)) for place in range(count)]
    share = f"{1 / -(-count // 2):.3f}"
    return " ".join(command("still", files[i][0], share, str(i + 1), files[i][1]) for i in kept)


class Latex:
    """Writes nodes as the book shows them. The slides change some of its ways."""

    def __init__(self, document: Document, lab: Lab) -> None:
        self._document, self._lab = document, lab
        self._boxes: list[Box] = []  # Those around the node that is being written.
        self.answers: list[str] = []

    def of(self, nodes: Sequence[Node]) -> str:
        return "".join(map(self._node, nodes))

    def _node(self, node: Node) -> str:
        label = command("label", node.anchor) if node.anchor else ""
        match node:
            case Text():
                return escaped(node.text)
            case Code():
                return _code(node.text)
            case Math():
                return command("display", node.tex) if node.displayed else f"\\({node.tex}\\)"
            case Link():
                return self._link(node)
            case Heading():
                top = "bookpart" if self._document.pages else "chapter"
                name = top if node is self._document.nodes[0] else "sub" * min(node.level - 2, 2) + "section"
                return command(name, escaped(words([node]))) + label + "\n\n"
            case Markup():
                return "\\phantomsection" * bool(label) + label + self._markup(node)
            case Pseudo():
                steps = enumerate(every(Step, node.children), start=1)
                lines = (command("step", str(n), str(step.depth), self.of(step.children)) for n, step in steps)
                return command("pseudo", "".join(lines)) + "\n\n"
            case Aside():
                return command("stepcomment", self.of(node.children))
            case Fence(language="cpp"):
                return self._cpp(node.code)
            case Fence():
                return f"\\begin{{Verbatim}}\n{node.code}\n\\end{{Verbatim}}\n\n"
            case Listing():
                return command("sourcename", _code(node.path)) + "\n" + self._cpp(node.code)
            case Practice():
                return "The notes for the screen have practice questions here, and mark your answers.\n\n"
            case Playground():
                material = self._lab.material(node.label)
                panels = "".join(command("panel", picture.file.removesuffix(".svg")) for picture in material.pictures)
                caption = escaped(material.words) + " " + command("onscreen", self.of(node.children))
                return command("bookfigure", node.anchor, panels, node.name, caption) + "\n\n"
            case Figure():
                material = self._lab.material(node.label)
                caption = self.of(node.children) + " " + command("aside", escaped(material.method))
                return command("bookfigure", node.anchor, _pictures(material), node.name, caption) + "\n\n"
            case Box():
                return self._box(node)
        return label

    def _cpp(self, code: str) -> str:
        return "\n".join(["\\begin{cpp}", *highlighted(code, r"[\\{}]"), "\\end{cpp}\n\n"])

    def _link(self, link: Link) -> str:
        text = self.of(link.children)
        if link.names_code:
            return text  # The API reference is not printed.
        if link.leaves_the_course:
            return command("href", escaped_address(link.target), text)
        # "Theorem 7.2" and "lecture 5" can be found as they are. Other links need a page number.
        is_numbered = re.search(r"\d", words([link])) and "-term-" not in link.target
        return command("linkto" if is_numbered else "linktopage", link.target, re.sub(r" (?=\d)", "~", text))

    def _markup(self, node: Markup) -> str:
        if node.tag == "tr":
            return command("row", "&".join(map(self._node, node.children)))
        inside = self.of(node.children)
        if node.tag == "table":
            return command("ruled", "L" * len(node.children[0].children[0].children), inside) + "\n\n"
        if node.tag == "ol":
            return f"\\begin{{enumerate}}[start={node.start}]\n{inside}\\end{{enumerate}}\n\n"
        return inside.join(AROUND[node.tag])

    def _box(self, box: Box) -> str:
        around = self._boxes[-1].name if self._boxes else box.name
        self._boxes.append(box)
        body = self.of(box.children)
        self._boxes.pop()
        if box.kind in ("hint", "answer"):
            title = f"Hint for {around}" if box.kind == "hint" else f"Answer to {around}"
            self.answers.append(command("answer", title) + (command("label", box.anchor) if box.anchor else "") + body)
            return ""
        if box.kind == "proof":
            body = body.rstrip() + ("\n\n" if body.rstrip().endswith(("{cpp}", "{Verbatim}")) else "") + "\\qed\n"
        title = command("boxtitle", box.name, self.of(box.title).strip(), box.anchor)
        return f"\\begin{{{box.kind}box}}{title}\n\n{body}\\end{{{box.kind}box}}\n\n"
