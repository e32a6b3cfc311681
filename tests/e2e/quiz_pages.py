"""Writes quizzes, and reads their papers and keys back as a student and a marker see them."""

import html
import re
from dataclasses import dataclass
from pathlib import Path

from harness import LAB, ROOT, Finished, run

TOPICS = sorted(path.parent.name for path in ROOT.glob("lectures/*/quiz.cpp"))
ALL_PAPERS = "print/papers.html"
KEYS = "staff-only/keys.html"
KEY_TABLE = "staff-only/answers.html"


def quiz(topic: str, ids: list[str] | bytes, seed: int = 1, out: str = "out", status: int = 0) -> Finished:
    Path("ids.txt").write_bytes(ids if isinstance(ids, bytes) else "".join(f"{id}\n" for id in ids).encode())
    command = ["quiz", topic, "--students", "ids.txt", "--seed", str(seed), "--out", out]
    return run(LAB, *command, status=status)


def plain(markup: str) -> str:
    return html.unescape(re.sub("<[^>]*>", "", markup.replace("<sup>", "^"))).replace("−", "-").strip()


def within(markup: str, tag: str) -> list[str]:
    return re.findall(rf"<{tag}(?: [^>]*)?>(.*?)</{tag}>", markup, re.S)


@dataclass(frozen=True)
class Question:
    kind: str
    markup: str

    @property
    def without_forms(self) -> str:
        """Only paper has the blank tables, so no solver may read them."""
        return re.sub(r'<div class="form">.*?</div>', "", self.markup, flags=re.S)

    @property
    def text(self) -> str:
        return plain(self.without_forms)

    def find(self, pattern: str) -> tuple[str, ...]:
        found = re.search(pattern, self.text)
        assert found, f"{pattern} is not in {self.text}"
        return found.groups()

    def numbers(self, pattern: str) -> list[int]:
        """Each # in the pattern stands for a number."""
        return [int(number) for number in self.find(re.escape(pattern).replace(r"\#", r"(\d+)"))]

    def cells(self, head: str) -> list[str]:
        """The first row of a table that has this head."""
        row = next(row for row in within(self.without_forms, "tr") if plain(within(row, "th")[0]) == head)
        return [plain(cell) for cell in within(row, "td")]

    def row(self, head: str) -> list[int]:
        return [int(cell) for cell in self.cells(head)]

    def edges(self) -> dict[str, int]:
        """The weights, such as {"ab": 3}, from the picture's aria-label, or from the text that takes its place."""
        is_drawn = "<svg" in self.markup
        (label,) = re.findall(r'<svg[^>]* role="img" aria-label="(.*?)"', self.markup) if is_drawn else [self.text]
        edges = {edge: int(weight) for edge, weight in re.findall(r"\b([a-z]{2}) of weight (\d+)", label)}
        assert edges and (not is_drawn or edges == self.drawn_edges()), f"the drawing does not show: {label}"
        return edges

    def drawn_edges(self) -> dict[str, int]:
        """By where the picture's lines and labels lie."""
        labels = {
            (int(x), int(y)): text for x, y, text in re.findall(r'<text x="(\d+)" y="(\d+)".*?>(\w+)', self.markup)
        }
        edges = {}
        for line in re.findall(r'<line x1="(\d+)" y1="(\d+)" x2="(\d+)" y2="(\d+)"', self.markup):
            x1, y1, x2, y2 = map(int, line)
            edges["".join(sorted(labels[x1, y1] + labels[x2, y2]))] = int(labels[(x1 + x2) // 2, (y1 + y2) // 2])
        return edges


@dataclass(frozen=True)
class Paper:
    student: str
    code: str
    questions: list[Question]


@dataclass(frozen=True)
class Key:
    student: str
    code: str
    answers: dict[str, str]  # By part, as in "1a [2]".


def read_papers(page: Path) -> list[Paper]:
    return [
        Paper(
            plain(within(article, "bdi")[0]),
            re.findall(r"Paper (\w+)\.", article)[0],
            [Question(*found) for found in re.findall(r'<section data-kind="(.*?)">(.*?)</section>', article, re.S)],
        )
        for article in within(page.read_text(), "article")
    ]


def read_keys(page: Path) -> list[Key]:
    return [
        Key(
            plain(within(article, "bdi")[0]),
            within(article, "small")[0].split()[1],
            {within(row, "th")[0]: plain(within(row, "td")[0]) for row in within(article, "tr")},
        )
        for article in within(page.read_text(), "article")
    ]
