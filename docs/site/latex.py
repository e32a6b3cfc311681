"""Writes a document as Markdown for pandoc, with the commands of book.tex wherever Markdown has no form."""

import re

from blocks import Block
from document import Document
from material import Lab, Material
from renderer import Renderer
from syntax import KEYWORDS, VERBATIM, is_table, pseudo_steps, without_false_items

DIALECT = (
    "markdown_strict-raw_html+raw_attribute+tex_math_dollars+backtick_code_blocks+smart+startnum"
    "+lists_without_preceding_blankline+intraword_underscores+all_symbols_escapable+space_in_atx_header"
)
LINK = re.compile(r"\[((?:`[^`]*`|[^\[\]`])+)\]\(@ref ([^)]+)\)")
MOST_FRAMES = 10  # More would not fit on a page.


def pandoc_input(document: Document, lab: Lab) -> str:
    return _Chapter(document, lab).render(document.blocks) + "\n\n"


def _tex(code: str) -> str:
    return f"`{code}`{{=latex}}"


def _tex_block(code: str) -> str:
    return f"```{{=latex}}\n{code}\n```"


def _command(name: str, *arguments: str) -> str:
    """Its arguments are Markdown."""
    return _tex(f"\\{name}{{") + _tex("}{").join(arguments) + _tex("}")


def _literal(text: str) -> str:
    return re.sub(r"[^\w ]|_", lambda mark: f"\\symbol{{{ord(mark[0])}}}", text)


def _plain(text: str) -> str:
    """Text that holds no markup."""
    return re.sub(r"([\\`*_\[\]$#])", r"\\\1", text)


def _code(text: str) -> str:
    """It may break after a separator."""
    pieces = re.split(r"(?<=[\w>][/_,=|-])(?=[\w<])|(?<=::)", " ".join(text.split()))
    return _tex("\\texttt{" + "\\allowbreak{}".join(map(_literal, pieces)) + "}")


def _inline(text: str, in_table: bool = False) -> str:
    def link(found: re.Match[str]) -> str:
        words, target = found[1], found[2]
        if "::" in target or target == "coinflip":
            return words  # The API reference is not printed.
        # "Theorem 7.2" and "lecture 5" can be found as they are. Other links need a page number.
        command = "linkto" if re.search(r"\d", words) else "linktopage"
        words = re.sub(r"\s+(?=\d)", "\u00a0", words)
        return f"\0{command} {target}\0{words}\1"

    def verbatim(piece: re.Match[str]) -> str:
        if piece[0].startswith("`"):
            return _code(piece[0][1:-1].replace("\\|", "|") if in_table else piece[0][1:-1])
        if piece[0].startswith("$"):
            return _tex(("\\display{%s}" if piece[0][1] == "$" else "\\(%s\\)") % " ".join(piece[0].strip("$").split()))
        return piece[0]

    text = VERBATIM.sub(verbatim, LINK.sub(link, text))
    text = re.sub(r"\0(\w+) (\S+?)\0", lambda found: _tex(f"\\{found[1]}{{{found[2]}}}{{"), text)
    return text.replace("\1", _tex("}"))


def _table(lines: list[str]) -> str:
    def cells(line: str) -> list[str]:
        hidden = VERBATIM.sub(lambda piece: piece[0].replace("|", "\2"), line.strip())
        return [_inline(cell.replace("\2", "|").strip(), True) for cell in re.split(r"(?<!\\)\|", hidden)[1:-1]]

    head, _, *rows = map(cells, lines)
    head = [_command("textbf", cell) for cell in head]
    body = [_command("row", _tex("&").join(row)) + _tex("\\midrule") * (row is head) for row in [head, *rows]]
    return _tex(f"\\ruled{{{'L' * len(head)}}}{{") + "".join(body) + _tex("}")


def _pictures(material: Material) -> str:
    """A figure to step through becomes a strip of its frames, with the first and the last among them."""
    files = [(picture.file.removesuffix(".svg"), picture.caption) for picture in material.pictures]
    if len(files) == 1:
        return _tex(f"\\{'plot' if material.method else 'diagram'}{{{files[0][0]}}}")
    count = min(len(files), MOST_FRAMES)
    kept = [round(place * (len(files) - 1) / (count - 1)) for place in range(count)]
    share = f"{1 / -(-count // 2):.3f}"
    return " ".join(
        _tex(f"\\still{{{files[i][0]}}}{{{share}}}{{{i + 1}}}{{") + _plain(files[i][1]) + _tex("}") for i in kept
    )


class _Chapter(Renderer):
    # An empty raw block ends a list, which would otherwise take in what follows it.
    between = f"\n\n{_tex_block('')}\n\n"

    def _paragraph(self, block: Block) -> str:
        text = "\n".join(block.lines)
        return _table(block.lines) if is_table(text) else without_false_items(_inline(text))

    def _heading(self, block: Block) -> str:
        level, words, anchor = self._document.heading(block)
        top = "bookpart" if self._document.children else "chapter"
        command = "sub" * min(level - 1, 2) + "section" if level else top
        return _command(command, _plain(words)) + _tex(f"\\label{{{anchor}}}")

    def _fence(self, block: Block) -> str:
        if block.head != "pseudo":
            return "\n".join(["````" + "cpp" * (block.head == "cpp"), *block.lines, "````"])
        steps = []
        for number, (depth, step, comment) in enumerate(pseudo_steps(block.lines), start=1):
            pieces = VERBATIM.split(step)
            pieces[::2] = [KEYWORDS.sub(r"**\1**", words) for words in pieces[::2]]
            steps.append(_command("step", str(number), str(depth), _inline("".join(pieces)), _inline(comment)))
        return _command("pseudo", "".join(steps))

    def _listing(self, block: Block) -> str:
        source = _command("sourcename", _code(block.head.split()[0]))
        return "\n".join([source, "", "````cpp", *block.lines, "````"])

    def _figure(self, block: Block) -> str:
        material = self._lab.material(block.head)
        caption = _inline(block.lines[1])
        if material.method:
            repeat = _code(f"coinflip-lab run {block.head}")
            caption += " " + _command("aside", f"{_plain(material.method)} Repeat it with {repeat}.")
        return _command("bookfigure", _tex(block.label), _pictures(material), block.name, caption)

    def _box(self, block: Block) -> str:
        title = _command("boxtitle", block.name, _inline(block.head), _tex(block.label) if block.label else "")
        environment = f"{{{block.kind}box}}"
        body = self.render(block.children)
        if block.kind == "proof" and block.children:
            body += ("" if block.children[-1].kind == "paragraph" else "\n\n") + _tex("\\qed")
        return "\n\n".join([_tex(f"\\begin{environment}") + title, body, _tex_block(f"\\end{environment}")])
