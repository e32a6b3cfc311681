"""A course of five topics in another order, with its own title and dates, in everything that is made from it."""

import html
import json
import re
import zipfile
from pathlib import Path

import pytest
from harness import LAB, ROOT, coinflip, run
from html_tree import read_page
from site_build import build_notes, build_slides, dead_links

TITLE = "Odds & <i>ends</i> $5 {100%} #1_\\e"
TOPICS = ["bins", "mincut", "sketch", "tails", "bloom"]
NUMBERS = {topic: number for number, topic in enumerate(TOPICS, start=1)}
SUBJECTS = {1: "Balls in bins", 2: "Minimum cuts", 3: "Stream sketches", 4: "Tail bounds", 5: "Bloom filters"}
SETTINGS = {
    "course": {"title": TITLE, "staff": ["Sample Lecturer", "Sample Assistant"], "term": "Spring 2031"},
    "topics": TOPICS,
    "due": {"mincut": "2031-03-04 23:59"},
    "time_zone": "Europe/Berlin",
    "late": {"percent_per_day": 10},
    "checks": {"mincut.uniform-edge": {"points": 45}},
    "notes": "https://example.edu/odds/",
}
DEFAULT_TITLE = re.compile(r"Coinflip|Randomized algorithms")
NUMBER = re.compile(
    r"\b(?:lecture|assignment|problem set)\s+(\d+)|\b(?:Theorem|Lemma|Corollary|Figure)\s(\d+)\.\d", re.I
)


@pytest.fixture(scope="module")
def built(tmp_path_factory: pytest.TempPathFactory) -> Path:
    out = tmp_path_factory.mktemp("course")
    (out / "settings.json").write_text(json.dumps(SETTINGS))
    course = ("--course", str(out / "settings.json"))
    (out / "warnings.txt").write_text(build_notes(out / "notes", "--book", *course).stderr)
    (out / "slides/students").mkdir(parents=True)
    (out / "slides/students/treap.pdf").write_text("From a build with other topics")
    build_slides(out / "slides", *course)
    return out


def text_of(pdf: Path) -> str:
    return " ".join(run("pdftotext", pdf, "-").stdout.split())


def assert_follows_the_course(text: str) -> None:
    assert DEFAULT_TITLE.findall(text) == []
    assert {int("".join(found)) for found in NUMBER.findall(text)} <= set(NUMBERS.values())
    for number, title in re.findall(r"Lecture (\d+): (.{10})", text):
        assert SUBJECTS[int(number)].startswith(title)


def test_a_prerequisite_that_is_missing_or_late_gets_a_warning(built: Path) -> None:
    assert (built / "warnings.txt").read_text().replace("course: warning: the lecture ", "").splitlines() == [
        "sketch builds on hashing, which is left out",
        "sketch builds on tails, which comes later",
        "bloom builds on hashing, which is left out",
    ]


def test_the_site(built: Path) -> None:
    site = built / "notes/student"
    assert dead_links(site) == dead_links(built / "notes/instructor") == []
    assert sorted(page.stem for page in site.glob("lecture_*")) == sorted(f"lecture_{topic}" for topic in TOPICS)
    for page in site.glob("*.html"):
        text = html.unescape(re.sub(r"<[^>]*>", "", page.read_text()))
        assert_follows_the_course(text)
        assert TITLE in text and "<i>ends" not in page.read_text()
        links = re.findall(r'href="(?:lecture|assignment|problems)_([a-z]+)[^"]*">([^<]*)', page.read_text())
        for topic, words in links:
            assert all(int("".join(found)) == NUMBERS[topic] for found in NUMBER.findall(words)), (page.name, words)
    bloom = read_page(site / "lecture_bloom.html").text()
    assert "Theorem 5.1" in bloom and "a lecture on cuckoo hashing that this course leaves out" in bloom
    assignment = read_page(site / "assignment_mincut.html").text()
    assert "2031-03-04 23:59 (Europe/Berlin)" in assignment and "Total120" in assignment


def test_the_syllabus_and_the_plan(built: Path) -> None:
    front = read_page(built / "notes/student/index.html")
    syllabus, plan, work = (
        [[cell.text() for cell in row.all("td")] for row in table.all("tr")] for table in front.all("tbody")
    )
    assert [row[0].split(". ")[0] for row in syllabus] == list("12345")
    assert syllabus[2][3] == "universal hashing (left out) and 4"
    assert [row[1] for row in plan] == [*"1111223344455"[:-1], ""] and "test on hashing" not in front.text()
    assert work[1] == ["Assignment 2", "Minimum cuts", "120", "2031-03-04 23:59 (Europe/Berlin)"]
    assert "Sample Lecturer, Sample Assistant" in front.text()
    assert len(read_page(built / "notes/instructor/exam_final.html").all("exercise-box")) == len(TOPICS)


def test_the_book_and_the_slides(built: Path) -> None:
    decks = sorted((built / "slides").rglob("*.pdf"))
    assert len(decks) == 3 * len(TOPICS)
    for pdf in [built / "notes/student/coinflip.pdf", *decks]:
        text = text_of(pdf)
        assert_follows_the_course(text)
        assert TITLE in text and "Spring 2031" in text and "Sample Assistant" in text
    assert re.findall(r"Meeting (\d+)\.", text_of(built / "slides/sketch.pdf")) == ["7", "8"]
    links = run("pdfinfo", "-url", built / "slides/students/mincut.pdf").stdout
    assert "https://example.edu/odds/lecture_mincut.html#lecture_mincut-box-contract-a-graph" in links
    with zipfile.ZipFile(built / "slides/tails.pptx") as deck:
        slides = [deck.read(name).decode() for name in deck.namelist() if name.startswith("ppt/slides/slide")]
    text = html.unescape(re.sub(r"<[^>]*>", "", " ".join(slides)))
    assert_follows_the_course(text)
    assert TITLE in text and "Lecture 4: Tail bounds" in text


def test_a_handout_a_quiz_and_feedback(built: Path) -> None:
    course = ("--course", str(built / "settings.json"))
    coinflip("handout", "mincut", "--out", "handout", *course)
    readme = Path("handout/README.md").read_text()
    assert "for lecture 2." in readme and "2031-03-04 23:59" in readme and "costs 10%" in readme
    assert TITLE in re.sub(r"\\(.)", r"\1", readme) and "<i>" not in readme
    Path("ids.txt").write_text("sample\n")
    run(LAB, "quiz", "tails", "--students", "ids.txt", "--seed", "1", "--out", "quiz", *course)
    mistake = ROOT / "tests/samples/mincut/mistake.cpp"
    feedback = coinflip("grade", "mincut", mistake, "--seed", "1", "--format", "html", *course).stdout
    assert "lecture 2, " in feedback
    for page in (feedback, Path("quiz/sample.html").read_text()):
        assert f"{TITLE}, Spring 2031" in html.unescape(page) and "<i>ends" not in page
    for text in (readme, feedback):
        assert_follows_the_course(text)
