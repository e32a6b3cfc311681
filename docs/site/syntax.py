"""What the site and the book must read alike within a block."""

import re
from collections.abc import Iterator

# Code, mathematics and link targets, in which nothing is prose.
VERBATIM = re.compile(r"(`[^`]+`|\$\$.+?\$\$|\$[^$]+\$|\]\([^)\s]+(?: [^)\s]+)?\))", re.DOTALL)
KEYWORDS = re.compile(r"\b(if|then|else|while|repeat|until|for each|for|do|return|stop)\b")


def is_table(paragraph: str) -> bool:
    return paragraph.lstrip().startswith("|")


def without_false_items(paragraph: str) -> str:
    """A number that ends a sentence must not start a line, where it would become a list item."""
    return paragraph if re.search(r"^ *1\. ", paragraph, re.M) else re.sub(r"\n *(?=\d+\.(\s|$))", " ", paragraph)


def pseudo_steps(lines: list[str]) -> Iterator[tuple[int, str, str]]:
    """The depth, the step and the comment of each line. A level is four spaces, and a comment starts with two slashes."""
    for line in lines:
        step, _, comment = line.partition("//")
        yield (len(step) - len(step.lstrip())) // 4, step.strip(), comment.strip()
