"""Turns ordinary Markdown, with TeX between dollar signs, into what Doxygen reads without surprises."""

import html
import re
from collections.abc import Callable

from material import NotesError
from syntax import KEYWORDS, VERBATIM, is_table, pseudo_steps, without_false_items


def raw(markup: str) -> str:
    return f"\n\\htmlonly[block]\n{markup}\n\\endhtmlonly\n"


def _convert(text: str, verbatim: Callable[[str], str], plain: Callable[[str], str]) -> str:
    """Converts emphasis here, since Doxygen drops it silently when it holds mathematics."""
    pieces = VERBATIM.split(text)
    # Doxygen would take whatever stands between straight quotes literally.
    text = re.sub(r'(?<![^\s(\[])"', "\u201c", "\0".join(pieces[::2])).replace('"', "\u201d")
    text = plain(text)
    text = re.sub(r"\*\*(\S(?:.*?\S)??)\*\*", r"<b>\1</b>", text, flags=re.DOTALL)
    text = re.sub(r"(?<![\\\w*])\*([^\s*](?:[^*]*[^\s*\\])?)\*", r"<em>\1</em>", text)
    kept = iter(pieces[1::2])
    return re.sub("\0", lambda _: verbatim(next(kept)), text)


def as_html(text: str, keywords: bool = False) -> str:
    """For captions, titles and pseudo-code."""

    def verbatim(piece: str) -> str:
        inside = html.escape(piece.strip("`$"))
        return {"`": f"<code>{inside}</code>", "$": f"\\({inside}\\)"}.get(piece[0], inside)

    def plain(words: str) -> str:
        words = html.escape(words, quote=False)
        return KEYWORDS.sub(r"<b>\1</b>", words) if keywords else words

    return _convert(text, verbatim, plain)


def as_doxygen(paragraph: str) -> str:
    # Doxygen takes the text of a link as plain words.
    paragraph = without_false_items(re.sub(r"(?<!`)\[`([^`]+)`\]\(", r"[\1](", paragraph))

    def verbatim(piece: str) -> str:
        if piece.startswith("]("):
            return piece
        if piece.startswith("`"):
            # Character references leave nothing for Markdown or Doxygen to act on.
            code = " ".join(piece[1:-1].replace("\\|", "|").split())
            code = re.sub(r"[^A-Za-z0-9 ]", lambda mark: f"&#{ord(mark[0])};", code)
            return f"\\htmlonly<code>{code}</code>\\endhtmlonly"
        tex = " ".join(piece.strip("$").split())
        if piece.startswith("$$"):
            return f"\\f[ {tex} \\f]"
        return "\\f$" + (tex.replace("|", "\\vert ") if is_table(paragraph) else tex) + "\\f$"

    def plain(words: str) -> str:
        if "$" in words:
            raise NotesError(f"a dollar sign has no partner in: {paragraph[:80]}")
        words = re.sub(r"([@#%&<])", r"\\\1", words.replace("\\*", "&lowast;"))
        return words.replace("\\&lowast;", "&lowast;")

    # A browser may break a line after a formula, even if a comma follows.
    text = _convert(paragraph, verbatim, plain)
    return re.sub(
        r"\\f\$(?:(?!\\f\$).)*\\f\$([,.;:?)]*)", lambda m: f'<span class="whole">{m[0]}</span>' if m[1] else m[0], text
    )


def pseudo_code(lines: list[str]) -> str:
    items = []
    for depth, step, comment in pseudo_steps(lines):
        note = f' <span class="aside">{as_html(comment)}</span>' if comment else ""
        items.append(f'<li style="--depth:{depth}">{as_html(step, keywords=True)}{note}</li>')
    return raw('<ol class="pseudo">' + "".join(items) + "</ol>")
