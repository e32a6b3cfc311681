"""Writes pools, and reads their questions back by the rules of Moodle's and of Canvas's importer."""

import html
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from xml.etree import ElementTree

from harness import LAB, Finished, run
from quiz_pages import Question
from quiz_solvers import SOLVERS, Value

CLOZE = re.compile(r"\{(\d+):([A-Z_]+):(.*?)(?<!\\)\}")
QTI = {"": "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"}


def pools(topics: str, form: str, *options: str, seed: int = 1, out: str = "out", status: int = 0) -> Finished:
    command = ["quiz", topics, "--format", form, "--seed", str(seed), "--out", out, *options]
    return run(LAB, *command, status=status)


def solved(question: Question) -> list[list[Value]]:
    """For each part, the value of each box."""
    return [answer if isinstance(answer, list) else [answer] for answer in SOLVERS[question.kind](question)]


def as_listed(members: frozenset[str]) -> list[str]:
    return sorted(members, key=lambda item: (len(item), item))


def typings(value: Value, is_estimate: bool = False) -> Iterator[str]:
    """What a student who has this answer may well type. The first is what the question asks for."""
    if is_estimate:
        assert isinstance(value, Fraction)
        yield from (f"{float(value):.2f}", f"{float(value):.3f}")
    elif isinstance(value, Fraction):
        rounded = int(value * 1000 + Fraction(1, 2))
        yield from (str(value), f"{2 * value.numerator}/{2 * value.denominator}")
        yield from (f"{rounded // 1000}{mark}{rounded % 1000:03}" for mark in ".,")
    elif isinstance(value, (tuple, frozenset)):
        items = value if isinstance(value, tuple) else as_listed(value)
        yield from (separator.join(items) or "-" for separator in (", ", ",", " "))
        yield ", ".join(items).lower() or "none"
    else:
        yield str(value)


def mistaken(value: Value) -> Value:
    if isinstance(value, (int, Fraction)):
        return value + 1
    if isinstance(value, frozenset):
        return frozenset(as_listed(value)[1:])
    return (*value, "7") if isinstance(value, tuple) else value + "x"


@dataclass
class ClozeBox:
    weight: int
    type: str
    alternatives: list[str]

    @property
    def right(self) -> list[str]:
        return [html.unescape(one[1:]).strip() for one in self.alternatives if one.startswith("=")]

    def accepts(self, value: Value) -> bool:
        if self.type == "NUMERICAL":
            number, tolerance = map(Fraction, self.right[0].split(":"))
            return isinstance(value, (int, Fraction)) and abs(value - number) <= tolerance
        if self.type == "MULTIRESPONSE_H":
            return value == frozenset(self.right) and len(self.alternatives) > len(self.right)
        if self.type == "MULTICHOICE":
            return [value] == self.right and len(self.alternatives) > 1
        assert self.type == "SHORTANSWER"
        return {typed.lower() for typed in typings(value)} <= {one.lower() for one in self.right}


@dataclass
class Cloze:
    category: str
    question: Question
    parts: list[list[ClozeBox]]
    feedback: str


def read_moodle(path: str) -> list[Cloze]:
    found, category = [], ""
    for element in ElementTree.parse(path).getroot():
        if element.get("type") == "category":
            category = element.findtext("category/text", "")
            continue
        assert element.get("type") == "cloze"
        text = element.findtext("questiontext/text", "")
        parts = [
            [ClozeBox(int(weight), kind, rest.split("~")) for weight, kind, rest in CLOZE.findall(part)]
            for part in text.split('<div class="part">')[1:]
        ]
        question = Question(element.findtext("name/text", "").split()[0], CLOZE.sub("", text))
        found.append(Cloze(category, question, parts, element.findtext("generalfeedback/text", "")))
    return found


@dataclass
class Item:
    ident: str
    question: Question
    html: str
    blanks: dict[str, list[str]]  # Every label of a blank is an accepted answer.
    feedback: str


@dataclass
class Group:
    points: int
    items: list[Item]


def _item(element: ElementTree.Element) -> Item:
    fields = {
        field.findtext("fieldlabel", "", QTI): field.findtext("fieldentry", "", QTI)
        for field in element.iterfind(".//qtimetadatafield", QTI)
    }
    assert fields["question_type"] == "fill_in_multiple_blanks_question"
    labels = [label.attrib["ident"] for label in element.iterfind(".//response_label", QTI)]
    assert len(set(labels)) == len(labels) and all(int(label) > 0 for label in labels)
    blanks = {
        blank.attrib["ident"].removeprefix("response_"): [
            text.text or "" for text in blank.iterfind(".//response_label//mattext[@texttype='text/plain']", QTI)
        ]
        for blank in element.iterfind(".//response_lid", QTI)
    }
    text = element.findtext("presentation/material/mattext[@texttype='text/html']", "", QTI)
    feedback = element.findtext("itemfeedback[@ident='general_fb']//mattext[@texttype='text/html']", "", QTI)
    question = Question(element.attrib["title"].split()[0], text.replace("\u2060", ""))
    return Item(element.attrib["ident"], question, text, blanks, feedback)


def read_qti(path: str) -> tuple[dict[str, str], list[Group]]:
    """The quiz's settings, which Canvas reads only from this exact place, and its groups."""
    with zipfile.ZipFile(path) as package:
        resources = ElementTree.fromstring(package.read("imsmanifest.xml")).findall(".//{*}resource")
        files = {one.attrib["type"].rpartition("/")[2]: one.findall("{*}file")[0].attrib["href"] for one in resources}
        assert sorted(package.namelist()) == sorted(["imsmanifest.xml", *files.values()])
        (assessment,) = ElementTree.fromstring(package.read(files["imsqti_xmlv1p2"]))
        assert files["learning-application-resource"] == assessment.attrib["ident"] + "/assessment_meta.xml"
        meta = ElementTree.fromstring(package.read(files["learning-application-resource"]))
    assert assessment.find("section/selection_ordering", QTI) is None
    groups = []
    for section in assessment.iterfind("section/section", QTI):
        assert section.findtext(".//selection_number", "", QTI) == "1"
        items = [_item(element) for element in section.iterfind("item", QTI)]
        groups.append(Group(int(section.findtext(".//points_per_item", "", QTI)), items))
    return {element.tag.partition("}")[2]: element.text or "" for element in meta}, groups
