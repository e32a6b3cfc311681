"""What the two editions of the notes hold."""

import html
import os
import re
from base64 import b64decode
from itertools import pairwise
from pathlib import Path

import pytest
from harness import ASSIGNMENTS, ROOT, catalog, names_the_checkout, run
from html_tree import read_page
from site_build import anchors, build_notes, dead_links, passages
from solutions import leaks, readable


TOPICS = (ROOT / "assignments/topics.txt").read_text().split()
WITHHELD = ("solution", "marking-box", "walkthrough-box")


@pytest.fixture(scope="module")
def notes(tmp_path_factory: pytest.TempPathFactory) -> Path:
    out = tmp_path_factory.mktemp("notes")
    build_notes(out)
    return out


def test_the_student_edition_holds_no_solution_and_no_check(notes: Path) -> None:
    assert leaks(notes / "student") == []
    for page in (notes / "student").glob("*.html"):
        withheld = re.findall(r'class="(?:box )?(walkthrough-box|marking-box|solution)"', page.read_text())
        assert set(withheld) == ({"marking-box", "solution"} if page.name == "sample_exam.html" else set())
        assert not page.name.startswith(("manual", "exam"))


@pytest.mark.parametrize(("paper", "count", "marks"), [("test", 6, 36), ("final", 12, 84)])
def test_an_exam_and_its_resit_are_whole_and_nowhere_in_the_students_edition(
    notes: Path, paper: str, count: int, marks: int
) -> None:
    files = [*(notes / "student").glob("*.html"), *(notes / "student" / "practice").iterdir()]
    public = runs_of_words(" ".join(map(readable, [*files, notes / "student" / "passages.js"])))
    texts = []
    for name in (f"exam_{paper}", f"exam_{paper}_resit"):
        handed_out, marked = (read_page(notes / "instructor" / f"{name}{end}.html") for end in ("", "_solutions"))
        assert handed_out.all(*WITHHELD) == [] and len(handed_out.all("room")) == count
        assert (
            f"has {marks} marks" in handed_out.text()
            and "Chebyshev" in handed_out.text().partition("Sheet of bounds")[2]
        )
        assert len(marked.all("solution")) == len(marked.all("marking-box")) == count
        for problem in marked.all("exercise-box"):
            stated = [int(number) for number in re.findall(r"\((\d+)\s+marks?\)", problem.text(without=WITHHELD))]
            assert stated[0] == sum(stated[1:]) == marks // count
            # A problem may share the sentences that define its algorithm, and no more.
            own = runs_of_words(problem.text())
            assert len(own & public) <= len(own) // 10, problem.text()[:80]
        texts += [problem.text() for problem in handed_out.all("exercise-box")]
    assert len(set(texts)) == 2 * count


def test_the_instructor_edition_shows_every_solution_but_no_check(notes: Path) -> None:
    found = leaks(notes / "instructor")
    assert {origin for _, origin, _ in found} == set(ASSIGNMENTS)
    assert {origin for file, origin, _ in found if file.endswith("passages.js")} == set(ASSIGNMENTS)


def runs_of_words(text: str, length: int = 14) -> set[tuple[str, ...]]:
    words = re.findall(r"[a-z]{2,}|\d+", re.sub(r"\\[a-zA-Z]+", " ", text).lower())
    return {tuple(words[start : start + length]) for start in range(len(words) - length + 1)}


@pytest.mark.parametrize("topic", TOPICS)
def test_no_hint_answer_or_search_result_repeats_what_is_withheld(notes: Path, topic: str) -> None:
    """A solution may repeat the lecture, or its own exercise. The rest of its words are its own."""
    files = [f"lecture_{topic}.html", f"problems_{topic}.html"]
    whole = [read_page(notes / "instructor" / file) for file in files]
    student = read_page(notes / "student" / files[0])
    withheld = {run for page in whole for box in page.all(*WITHHELD) for run in runs_of_words(box.text())}
    withheld -= runs_of_words(student.text(without=("hint", "answer")))

    def searched(edition: str) -> str:
        return " ".join(
            passage["text"] for passage in passages(notes / edition) if passage["address"].startswith(tuple(files))
        )

    assert withheld & runs_of_words(" ".join(fold.text() for fold in student.all("hint", "answer"))) == set()
    assert withheld & runs_of_words(searched("student")) == set()
    assert len(withheld & runs_of_words(searched("instructor"))) > 100


@pytest.mark.full
def test_reveal_adds_only_the_named_walk_throughs(tmp_path: Path) -> None:
    build_notes(tmp_path, "--reveal", "fks,mincut")
    assert {origin for _, origin, _ in leaks(tmp_path / "student")} == {"fks", "mincut"}
    assert 'class="solution"' not in (tmp_path / "student" / "lecture_fks.html").read_text()
    assert "unknown assignment 'fsk'" in build_notes(tmp_path, "--reveal", "fsk", status=2).stderr


@pytest.mark.full
def test_only_builds_one_lecture(tmp_path: Path) -> None:
    build_notes(tmp_path, "--only", "bloom")
    pages = [tmp_path / "student" / f"lecture_{topic}.html" for topic in ("bloom", "bins")]
    assert ["theorem-box" in page.read_text() for page in pages] == [True, False]
    assert "unknown lecture 'blom'" in build_notes(tmp_path, "--only", "blom", status=2).stderr


@pytest.mark.parametrize("topic", TOPICS)
def test_a_lectures_module_is_small_and_names_none_of_its_code(notes: Path, topic: str) -> None:
    script = (notes / "student" / "playground" / f"{topic}.js").read_text()
    page = (notes / "student" / f"lecture_{topic}.html").read_text()
    stills = re.findall(r'<figure class="playground".*?</figure>', page, re.S)
    kit = [path.read_text() for path in (notes / "student").glob("playground.*")]
    assert len("".join([script, *stills, *kit]).encode()) <= 500_000
    module = b64decode(script.split('"')[1])
    # Debian 13's C++ runtime names a file of its own in an assertion.
    module = module.replace(b"libcxxabi/src/private_typeinfo.cpp", b"")
    assert module.startswith(b"\0asm") and not re.search(rb"\x04name|\.debug_|\.[ch]pp|_ZN8coinflip", module)


def test_without_the_tools_or_on_request_the_playgrounds_are_stills(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    asked = build_notes(tmp_path / "asked", "--only", "bins", "--no-playgrounds")
    (tmp_path / "clang++").symlink_to("/bin/false")
    monkeypatch.setenv("PATH", f"{tmp_path}:{os.environ['PATH']}")
    lacking = build_notes(tmp_path / "lacking", "--only", "bins")
    assert (
        asked.stderr == "" and "the playgrounds are still pictures" in lacking.stderr and "wasi-libc" in lacking.stderr
    )
    for site in (tmp_path / "asked" / "student", tmp_path / "lacking" / "student"):
        playground = read_page(site / "lecture_bins.html").all("playground")[0]
        assert playground.all("svg") and "hidden" in playground.all("form")[0].attributes
        assert not (site / "playground").exists() and "playground.js" not in (site / "lecture_bins.html").read_text()


def test_the_default_plan_has_26_meetings_and_one_piece_of_work_each_week(notes: Path) -> None:
    tables = read_page(notes / "student" / "index.html").all("tbody")
    plan = [[cell.text() for cell in row.all("td")] for row in tables[1].all("tr")]
    assert [row[1] for row in plan] == "1,1,1,2,3,3,4,5,5,6,1 and 4,,7,7,8,8,9,9,9,10,10,11,11,12,12,".split(",")
    due = {int(row[0]): row[3] for row in plan if row[3]}
    assert due == {2 * n + 3: f"Assignment {n}, set {n}" for n in range(1, 12)} | {26: "Assignment 12, set 12"}


@pytest.mark.parametrize("edition", ["student", "instructor"])
def test_every_link_leads_somewhere(notes: Path, edition: str) -> None:
    assert dead_links(notes / edition) == []
    for page in (notes / edition).glob("*.html"):
        text = page.read_text()
        assert not names_the_checkout(text) and str(notes) not in text


def test_the_demo_ends_at_a_playground_a_practice_question_and_the_class_page(notes: Path) -> None:
    ending = run(ROOT / "docs/demo.sh", "ending").stdout.splitlines()[-3:]
    playground, practice, class_page = (line.partition(f"{ROOT.as_uri()}/build/")[2] for line in ending)

    def page_from(address: str) -> str:
        file, anchor = address.removeprefix("notes/").split("#")
        page = (notes / file).read_text()
        return page[page.rindex("<", 0, page.index(f' id="{anchor}"')) :]

    assert page_from(playground).startswith('<figure class="playground"')
    assert '<form class="practice">' in page_from(practice).partition("</h2>")[2].partition("<h2")[0]
    assert class_page == "demo-class/index.html"


@pytest.mark.parametrize("topic", TOPICS)
def test_a_lecture_has_all_its_parts(notes: Path, topic: str) -> None:
    student = (notes / "student" / f"lecture_{topic}.html").read_text()
    for part in (
        "goals-box",
        "theorem-box",
        "proof-box",
        "algorithm-box",
        "example-box",
        "mistake-box",
        "source-name",
        'class="playground"',
        ".csv",
    ):
        assert part in student, part
    exercises = read_page(notes / "instructor" / f"lecture_{topic}.html").all("exercise-box")
    assert len(exercises) >= 5 and all(len(box.all("hint")) == len(box.all("solution")) == 1 for box in exercises)
    assert student.count('<details class="hint">') == len(exercises) and "coinflip-lab" not in student


@pytest.mark.parametrize("topic", TOPICS)
def test_each_proof_opens_with_its_plan_and_each_section_ends_with_a_question(notes: Path, topic: str) -> None:
    (prose,) = read_page(notes / "student" / f"lecture_{topic}.html").all("prose")
    assert all(proof.elements[1].text().startswith("Plan.") for proof in prose.all("proof-box"))
    starts = [place for place, element in enumerate(prose.elements) if element.tag == "h2"]
    titles = [prose.elements[start].text() for start in starts]
    assert titles[-4:] == ["Summary", "Practice", "Exercises", "Going further"]
    for title, end in zip(titles, starts[1:-3]):
        last = prose.elements[end - 1]
        assert "question-box" in last.classes and len(last.all("answer")) == 1, title


@pytest.mark.parametrize("topic", TOPICS)
def test_no_caption_names_a_colour(notes: Path, topic: str) -> None:
    for figure in read_page(notes / "instructor" / f"lecture_{topic}.html").all("figure"):
        text = figure.text() + " " + " ".join(image.attributes["alt"] for image in figure.all("img"))
        assert re.findall(r"\b(?:red|green|blue|orange|grey|pink|purple|yellow)\b", text, re.I) == [], text


def test_each_term_of_the_glossary_leads_to_its_definition(notes: Path) -> None:
    (prose,) = read_page(notes / "student" / "glossary.html").all("prose")
    terms = [(term.text(), meaning) for term, meaning in pairwise(prose.elements) if term.tag == "h3"]
    assert len(terms) > 100 and len({term.lower() for term, _ in terms}) == len(terms)
    for term, meaning in terms:
        file, _, anchor = meaning.all("a")[-1].attributes["href"].partition("#")
        places = [place for place in read_page(notes / "student" / file).all() if place.attributes.get("id") == anchor]
        assert places and term.lower().removesuffix("s")[-4:] in places[0].text().lower(), term


@pytest.mark.parametrize("topic", ASSIGNMENTS)
def test_the_pages_of_a_topic_link_to_each_other_and_to_the_next_topic(notes: Path, topic: str) -> None:
    def links(file: str, kind: str) -> list[str]:
        return [link.attributes["href"] for link in read_page(notes / "student" / file).all(kind)[0].all("a")]

    files = {f"{kind}_{topic}.html" for kind in ("lecture", "problems", "assignment")}
    assert all(files - {file} <= set(links(file, "same-topic")) for file in files)
    following = [*(f"lecture_{other}.html" for other in TOPICS), "problems_bins.html"][TOPICS.index(topic) + 1]
    assert links(f"lecture_{topic}.html", "turn")[1] == following
    assert links(following, "turn")[0] == f"lecture_{topic}.html"


def test_a_listing_links_types_and_qualified_names_but_no_local_one(notes: Path) -> None:
    pages = [read_page(page) for page in (notes / "instructor").glob("lecture_*.html")]
    names = {link.text() for page in pages for code in page.all("pre") for link in code.all("a")}
    assert {"bloom::shape_for", "Multigraph"} <= names and all("::" in name or name[0].isupper() for name in names)


def test_no_entry_of_the_api_refers_the_reader_to_itself(notes: Path) -> None:
    for page in (notes / "student").glob("*coinflip*.html"):
        for entry in re.split(r'(?=<a id="\w+" name="\w+"></a>\s*<h2 class="memtitle")', page.read_text())[1:]:
            anchor, description = entry.split('"')[1], entry.partition('<div class="memdoc">')[2]
            assert f"#{anchor}" not in description, f"{page.name}#{anchor}"


@pytest.mark.parametrize("topic", TOPICS)
def test_a_problem_set_is_out_of_20_and_each_problem_has_a_solution_and_a_scheme(notes: Path, topic: str) -> None:
    student, instructor = ((notes / name / f"problems_{topic}.html").read_text() for name in ("student", "instructor"))
    marks = [int(count) for count in re.findall(r"\((\d+) marks?\)</span>", student)]
    assert sum(marks) == sum(map(int, re.findall(r"<b>(\d+) marks?:</b>", instructor))) == 20
    assert len(marks) == instructor.count('class="solution"') == instructor.count("marking-box") >= 4
    assert "for 20 marks" in student and f"problems_{topic}.html" in (notes / "student" / "index.html").read_text()


@pytest.mark.parametrize("topic", ASSIGNMENTS)
def test_a_lecture_has_the_sections_that_feedback_names(notes: Path, topic: str) -> None:
    page = (notes / "student" / f"lecture_{topic}.html").read_text()
    headings = {html.unescape(title).replace("’", "'") for title in re.findall(r">([^<]+)</h[23]>", page)}
    Path("settings.json").write_text('{"notes": "https://example.edu/notes/index.html"}')
    for check in catalog("--course", "settings.json")[topic]["checks"]:
        file, anchor = check["read_url"].removeprefix("https://example.edu/notes/").split("#")
        assert check["section"] in headings and anchor in anchors(notes / "student" / file)
    assert f"assignment_{topic}.html" in page and f"namespacecoinflip_1_1{topic}.html" in page
