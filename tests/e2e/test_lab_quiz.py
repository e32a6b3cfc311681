"""Quizzes: their keys against an independent solver, their lists of students, and their folders."""

import hashlib
import re
from collections import Counter
from fractions import Fraction
from pathlib import Path
from urllib.parse import unquote

import pytest
from harness import ASSIGNMENTS, ROOT
from quiz_pages import ALL_PAPERS, KEY_TABLE, KEYS, TOPICS, plain, quiz, read_keys, read_papers, within
from quiz_screens import as_listed
from quiz_solvers import SOLVERS, Answer, Value
from sheets import canvas_sheet

CLASS = [f"s{number}" for number in range(50)]


def contents(folder: str = "out") -> dict[str, bytes]:
    return {str(path.relative_to(folder)): path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


def students() -> list[str]:
    return [paper.student for paper in read_papers(Path("out", ALL_PAPERS))]


def refusal(ids: list[str] | bytes, topic: str = "bins", out: str = "out") -> str:
    before = contents(".")
    done = quiz(topic, ids, out=out, status=2)
    assert done.stdout == "" and done.stderr.count("\n") == 1
    assert {**contents("."), "ids.txt": b""} == {**before, "ids.txt": b""}
    return done.stderr


def written(value: Value, separator: str) -> str:
    if isinstance(value, frozenset):
        value = tuple(as_listed(value))
    return separator.join(value) if isinstance(value, tuple) else str(value)


def says(key: str, answer: Answer) -> bool:
    if isinstance(answer, list):
        cells = [written(value, " ") for value in answer]
        return key == ("; " if any(" " in cell for cell in cells) else ", ").join(cells)
    if isinstance(answer, Fraction) and "±" in key:
        middle, tolerance = map(Fraction, key.split(" ± "))
        return abs(middle - answer) <= Fraction(1, 2_000) and tolerance == Fraction(1, 20)
    if not isinstance(answer, Fraction) or answer.denominator == 1:
        return key == written(answer, ", ")
    fraction, sign, decimal = key.split()
    error = abs(Fraction(decimal) - answer)
    return fraction == str(answer) and error <= Fraction(1, 20_000) and sign == ("≈" if error else "=")


def test_every_assigned_topic_has_a_quiz() -> None:
    assert set(TOPICS) >= set(ASSIGNMENTS)


@pytest.mark.parametrize("topic", TOPICS)
def test_the_keys_are_right_and_the_papers_differ(topic: str) -> None:
    instances, answers = Counter[str](), Counter[tuple[str, str]]()
    for seed in (0, 7, 2**64 - 1):
        quiz(topic, CLASS, seed)
        papers, keys = read_papers(Path("out", ALL_PAPERS)), read_keys(Path("out", KEYS))
        assert [paper.student for paper in papers] == CLASS
        for paper, key in zip(papers, keys, strict=True):
            assert (paper.student, paper.code) == (key.student, key.code)
            solved = [answer for question in paper.questions for answer in SOLVERS[question.kind](question)]
            for (part, given), answer in zip(key.answers.items(), solved, strict=True):
                assert says(given, answer), f"seed {seed}, {paper.student}, {part}: {given}, not {answer}"
            marks = [mark for question in paper.questions for mark in re.findall(r'"marks">\[(\d)', question.markup)]
            assert marks == [part[-2] for part in key.answers] and sum(map(int, marks)) == 10
            instances.update(question.text for question in paper.questions)
            answers.update(key.answers.items())

    kinds = [question.kind for question in papers[0].questions]
    assert len(kinds) >= 2 and set(kinds) == {kind for kind in SOLVERS if kind.startswith(f"{topic}-")}
    assert all(f"`{kind}`" in (ROOT / "docs/quizzes.md").read_text() for kind in kinds)
    assert instances.total() - len(instances) <= 15, "questions repeat"
    assert max(answers.values()) <= 75, f"half of the class has {answers.most_common(1)}"


# Any compiler must give these. They change when a kind is changed on purpose.
@pytest.mark.parametrize(
    ("topic", "digest"),
    {
        "bins": "87ca174d",
        "bloom": "0e5f1e35",
        "chaining": "6122003a",
        "cuckoo": "3d99ff9b",
        "fks": "cd458adf",
        "hashing": "decc97d9",
        "mincut": "4c01524c",
        "sketch": "121f55ce",
        "tails": "977db44f",
        "testing": "50b397bf",
        "treap": "e83b14f0",
        "twosat": "8ccfb690",
    }.items(),
)
def test_a_seed_gives_the_same_instances_everywhere(topic: str, digest: str) -> None:
    quiz(topic, CLASS[:10])
    answers = " ".join(answer for key in read_keys(Path("out", KEYS)) for answer in key.answers.values())
    assert hashlib.sha256(answers.encode()).hexdigest()[:8] == digest


def test_a_paper_depends_on_seed_topic_and_id_alone() -> None:
    quiz("cuckoo", ["ada", "ben"], 5, "first")
    quiz("cuckoo", ["ada", "ben"], 5, "again")
    quiz("cuckoo", ["late", "ben", "ada"], 5, "more")
    quiz("cuckoo", ["ada", "ben"], 6, "other")
    assert contents("first") == contents("again")
    for name in ("ada.html", "ben.html"):
        assert contents("first")[name] == contents("more")[name] != contents("other")[name]
    assert read_papers(Path("more", ALL_PAPERS))[1:2] == read_papers(Path("first/ben.html"))


@pytest.mark.parametrize("topic", TOPICS)
def test_a_paper_is_plain_and_gives_nothing_away(topic: str) -> None:
    seed = 5820391746501
    quiz(topic, ["ada"], seed)
    assert set(contents()) == {"ada.html", ALL_PAPERS, KEYS, KEY_TABLE}
    assert Path("out", KEYS).parent.stat().st_mode & 0o077 == 0 and str(seed) in Path("out", KEYS).read_text()
    for name in ("ada.html", ALL_PAPERS):
        page = Path("out", name).read_text()
        assert not re.search(rf"{seed}|{seed:x}|<script|<link|src=|href=|url\(|hidden|display: none|\$", page)
        assert page.count("<!--") == 1 and len(re.findall(r"<!-- coinflip-lab quiz [0-9a-f]{32} -->", page)) == 1
        for form in re.findall(r'<div class="form">.*?</div>', page, re.S):
            assert re.search(r"</th>(<td></td>)+</tr>\s*</table>", form)
        assert 'class="answer"' not in page and "≈" not in page


@pytest.mark.parametrize(
    "file",
    [
        "\ufeff007\r\nJosé\r\n\r\n#42".encode(),
        "007\r\nJosé\r\n#42\r\n".encode("utf-16"),
        "007\nJosé\n#42\n".encode("utf-16-be"),
        "007\rJosé\r#42\r".encode("cp1252"),
        '# Monday\nStudent ID,,\n"007",,\n,,\n\u00a0José ,,\n#42\t\n007\n'.encode(),
    ],
)
def test_a_list_is_read_however_it_was_saved(file: bytes) -> None:
    quiz("bins", ["007", "José", "#42"], out="plain")
    quiz("bins", file)
    assert contents() == contents("plain") and students() == ["007", "José", "#42"]


@pytest.mark.parametrize(
    "table",
    [
        "Student ID;Name;Group\n7;Sample, H;A\n12;Sample, Bc;A\n",
        canvas_sheet({"7": "", "12": "80"}),
    ],
)
def test_a_roster_or_an_lmss_sheet_gives_names_to_the_same_papers(table: str) -> None:
    quiz("bins", ["7", "12"], out="plain")
    quiz("bins", table.encode())
    assert read_papers(Path("out", ALL_PAPERS)) == read_papers(Path("plain", ALL_PAPERS))
    for page in (ALL_PAPERS, KEYS, KEY_TABLE):
        assert re.findall(r'class="named">(.*?)<', Path("out", page).read_text()) == ["Sample, H", "Sample, Bc"]


def test_the_table_has_the_keys_in_the_order_of_the_papers() -> None:
    quiz("treap", ["zed", "ada", "kim"])
    head, *rows = [
        [plain(cell) for cell in within(row, "t[hd]")] for row in within(Path("out", KEY_TABLE).read_text(), "tr")
    ]
    keys = read_keys(Path("out", KEYS))
    assert head == ["Student", "Paper", *keys[0].answers]
    assert rows == [[key.student, key.code, *key.answers.values()] for key in keys] and rows[0][0] == "zed"


def test_several_topics_make_an_exam_that_repeats_no_quiz() -> None:
    quiz("bloom", ["ada"], out="quiz")
    quiz("tails,bloom", ["ada"])
    (paper,), (key,) = read_papers(Path("out/ada.html")), read_keys(Path("out", KEYS))
    assert [question.kind.split("-")[0] for question in paper.questions] == ["tails"] * 3 + ["bloom"] * 2
    solved = [answer for question in paper.questions for answer in SOLVERS[question.kind](question)]
    assert all(says(given, answer) for given, answer in zip(key.answers.values(), solved, strict=True))
    text = plain(Path("out/ada.html").read_text())
    assert "20 marks" in text and "Chebyshev" in text.partition("Sheet of bounds")[2]
    earlier = read_papers(Path("quiz/ada.html"))[0].questions
    assert all(
        one.cells(head) != other.cells(head) for one, other, head in zip(earlier, paper.questions[3:], ("h1(x)", "A"))
    )


def test_what_is_passed_over_or_looks_odd_is_reported() -> None:
    said = quiz("bins", ["Username", "ada", "ben", "ada", "2 in all"]).stderr
    assert "ids.txt:1: 'Username' is taken as a heading" in said and "ids.txt:4: 'ada' repeats line 2" in said
    assert "ids.txt:5: '2 in all' does not look like" in said and students() == ["ada", "ben", "2 in all"]


def test_an_id_stays_text_and_stays_in_the_folder() -> None:
    ids = ["../up", "..", "a/b", "a%2Fb", "c:\\d", "-rf", "nul", "<b>&lt$x_1${}", "keys", "print", KEYS, "?" * 80]
    quiz("bins", [*ids, '"Doe, ""J"""'], out="deep/out")
    ids.append('Doe, "J"')
    papers = list(Path("deep/out").glob("*.html"))
    assert len(contents("deep")) == len(ids) + 3 and set(contents(".")) - {"ids.txt"} == {
        f"deep/{name}" for name in contents("deep")
    }
    assert {unquote(path.stem): read_papers(path)[0].student for path in papers} == {id: id for id in ids}
    assert not any(re.search(r'^[.-]|^nul\.|[\\:*?"<>|]', path.name) for path in papers)
    assert [key.student for key in read_keys(Path("deep/out", KEYS))] == ids


@pytest.mark.parametrize(
    ("file", "cause"),
    [
        (b"", "holds no ids"),
        (b"id\n \r\n", "holds no ids"),
        (b"Name,Age\nAda,1\n", "ids.txt:1: 'Name,Age' has several columns, but the file is no roster"),
        (b"Name,Id\nAda,1\nBen,1\n", "'1' stands at ids.txt, line 2 too"),
        (b"Name,Id\nAda,1.23457E+11\n", "a spreadsheet has rounded"),
        (b'"Ada";"1"\n', "has several columns"),
        (b"1\tAda\n", "has several columns"),
        (b'"Ada\nL"\n', "a quote at only one end"),
        (b"ada\nben\nAda\n", "ids.txt:3: 'Ada' differs only in case from 'ada' on line 1"),
        ("élan\nÉlan\n".encode(), "differs only in case"),
        (b"a\x1b[2Jb\n", r"'a\x1b[2Jb' holds a control character"),
        (b"x" * 81, "longer than 80 bytes"),
        (b"1.23457E+11\n", "a spreadsheet has rounded"),
        (b"PK\x03\x04\x14\x00\x00\x00\x08", "not a text file"),
    ],
)
def test_a_file_that_is_no_list_of_ids_is_refused(file: bytes, cause: str) -> None:
    assert cause in refusal(file) and not Path("out").exists()


def test_a_wrong_topic_or_folder_is_named() -> None:
    assert "did you mean 'cuckoo'" in refusal(["ada"], topic="cukoo")
    assert "cannot write to the folder 'ids.txt'" in refusal(["ada"], out="ids.txt")


def test_a_new_quiz_replaces_the_earlier_one_and_nothing_else() -> None:
    own = {"index.html": b"<p>Mine</p>", "marks.csv": b"ada,9", "staff-only/notes.txt": b"Ben was ill"}
    quiz("bloom", ["ada", "gone"], 3)
    for name, text in own.items():
        Path("out", name).write_bytes(text)
    said = quiz("bins", ["ada", "new"], 4).stderr
    quiz("bins", ["ada", "new"], 4, "fresh")
    assert contents() == contents("fresh") | own
    assert "bloom, seed 3" in said and "no longer listed: 1" in said
    assert quiz("bins", ["ada", "new"], 4).stderr == ""


def test_the_users_own_work_is_never_overwritten() -> None:
    quiz("bins", ["ada", "ben"])
    Path("out/index.html").write_text("<p>Mine</p>")
    assert "out/index.html is in the way" in refusal(["ada", "index"])
    Path("out/cy.html").symlink_to("../elsewhere.html")
    assert "out/cy.html is in the way" in refusal(["ada", "cy"])
    Path("out/ben.html").write_text(Path("out/ben.html").read_text().replace("Ten minutes", "Fifteen minutes"))
    assert "out/ben.html is from an earlier quiz, and has been edited" in refusal(["ada"])
    Path("out/ben.html").unlink()
    Path("out", KEYS).rename("out/keys.html")
    assert "out/keys.html is from an earlier quiz" in refusal(["ada"])
