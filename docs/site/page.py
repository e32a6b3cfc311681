"""Writes a document as Doxygen input."""

import html

from blocks import Block
from document import Document, blaming
from material import Lab
from prose import as_doxygen, as_html, pseudo_code, raw
from renderer import Renderer


def doxygen_input(document: Document, lab: Lab) -> str:
    with blaming(document.origin):
        text = _Page(document, lab).render(document.blocks)
    return text + "\n\n" + "".join(f"- \\subpage {child}\n" for child in document.children)


def _anchor(block: Block) -> str:
    return f"\\anchor {block.label}\n" if block.label else ""


def _cpp(lines: list[str]) -> str:
    return "\n".join(["```{.cpp}", *lines, "```"])


class _Page(Renderer):
    def _paragraph(self, block: Block) -> str:
        return as_doxygen("\n".join(block.lines))

    def _heading(self, block: Block) -> str:
        level, words, anchor = self._document.heading(block)
        return f"{'#' * max(level, 1)} {words} {{#{anchor}}}"

    def _fence(self, block: Block) -> str:
        if block.head == "pseudo":
            return pseudo_code(block.lines)
        if block.head == "cpp":
            return _cpp(block.lines)
        return raw('<pre class="fragment">' + html.escape("\n".join(block.lines)) + "</pre>")

    def _listing(self, block: Block) -> str:
        return raw(f'<div class="source-name">{html.escape(block.head.split()[0])}</div>') + "\n" + _cpp(block.lines)

    def _figure(self, block: Block) -> str:
        material = self._lab.material(block.head)
        alt, caption = html.escape(block.lines[0]), as_html(block.lines[1])
        if len(material.pictures) == 1:
            file = f"figures/{material.pictures[0].file}"
            body = f'<a class="picture" href="{file}"><img src="{file}" alt="{alt}"></a>'
        else:
            frames = "".join(
                f'<div class="frame"><div class="picture"><img src="figures/{picture.file}" '
                f'alt="{alt} {html.escape(picture.caption)}"></div><p>{html.escape(picture.caption)}</p></div>'
                for picture in material.pictures
            )
            body = f'<div class="stepper">{frames}</div><script src="stepper.js"></script>'
        if material.method:
            caption += (
                f' <span class="aside">{html.escape(material.method)} Repeat it with <code>coinflip-lab run '
                f'{block.head}</code>, or <a href="figures/{block.head}.csv">get the table</a>.</span>'
            )
        return _anchor(block) + raw(f"<figure>{body}<figcaption><b>{block.name}.</b> {caption}</figcaption></figure>")

    def _box(self, block: Block) -> str:
        if block.kind == "solution":
            opening, closing = '<details class="solution"><summary>Solution</summary>', "</details>"
        else:
            title = f' <span class="subject">{as_html(block.head)}</span>' if block.head else ""
            opening, closing = (
                f'<div class="box {block.kind}-box"><p class="box-title">{block.name}{title}</p>',
                "</div>",
            )
        return f"{_anchor(block)}{raw(opening)}\n{self.render(block.children)}\n{raw(closing)}"
