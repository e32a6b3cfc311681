"""Pools for Moodle and Canvas, against the independent solvers and the rules of each importer."""

import json
import re
from collections import Counter
from fractions import Fraction
from pathlib import Path

import pytest
from harness import LAB, run
from quiz_pages import TOPICS, Question, plain, within
from quiz_screens import mistaken, pools, read_moodle, read_qti, solved, typings


@pytest.mark.parametrize("topic", TOPICS)
def test_moodle_gives_each_part_its_marks_for_the_right_answer_alone(topic: str) -> None:
    pools(topic, "moodle", "--variants", "20")
    questions = read_moodle("out/moodle.xml")
    assert set(Counter(one.category for one in questions).values()) == {20}
    assert len({one.question.markup for one in questions}) == len(questions)
    for one in questions:
        marks = [int(count) for count in re.findall(r"\((\d+) marks?\)", one.question.text)]
        assert one.category.startswith("$course$/top/Coinflip/") and one.category.endswith(f"({sum(marks)} marks)")
        total = sum(box.weight for part in one.parts for box in part)
        for boxes, values, worth in zip(one.parts, solved(one.question), marks, strict=True):
            assert Fraction(sum(box.weight for box in boxes), total) == Fraction(worth, sum(marks))
            for box, value in zip(boxes, values, strict=True):
                assert box.accepts(value) and not box.accepts(mistaken(value)), (one.question.text, box, value)
        assert one.feedback.count("Answer: ") == one.feedback.count("Working: ") == len(marks)
        typed = [part for part in one.parts if any(box.type in ("NUMERICAL", "SHORTANSWER") for box in part)]
        assert sum("type " in how.lower() for how in within(one.question.markup, "small")) == len(typed)


@pytest.mark.parametrize("topic", TOPICS)
def test_canvas_accepts_each_usual_spelling_of_the_right_answer(topic: str) -> None:
    pools(topic, "qti", "--variants", "20")
    settings, groups = read_qti("out/qti.zip")
    assert sum(group.points for group in groups) == int(settings["points_possible"]) == 10
    assert (settings["available"], settings["hide_results"]) == ("false", "always")
    assert {len(group.items) for group in groups} == {20}
    for item in (item for group in groups for item in group.items):
        assert re.fullmatch(r"[A-Za-z]\w*", item.ident) and "<svg" not in item.html
        assert len(item.html) < 16_384 and 0 < len(item.feedback) < 5_120
        # Its editor takes whatever fits this pattern for a blank.
        assert re.findall(r"\[([\w.-]+)\]", item.html, re.ASCII) == list(item.blanks)
        values = [value for part in solved(item.question) for value in part]
        is_estimate = "may be off by" in item.html
        for accepted, value in zip(item.blanks.values(), values, strict=True):
            known = {answer.strip().lower() for answer in accepted}
            assert "" not in known and {typed.lower() for typed in typings(value, is_estimate)} <= known, (value, known)
            assert known.isdisjoint(typed.lower() for typed in typings(mistaken(value), is_estimate))


def test_a_seed_decides_the_pools_and_two_packages_share_no_ident() -> None:
    for out, seed in (("first", 5), ("again", 5), ("other", 6)):
        pools("bins,bloom", "qti", seed=seed, out=out)
    assert Path("first/qti.zip").read_bytes() == Path("again/qti.zip").read_bytes()
    idents = [
        item.ident for out in ("first", "other") for group in read_qti(f"{out}/qti.zip")[1] for item in group.items
    ]
    assert len(set(idents)) == len(idents) == 2 * 4 * 30


def test_practice_is_unrelated_to_any_seed() -> None:
    kinds = json.loads(run(LAB, "practice", "cuckoo").stdout)
    practised = {
        plain(one["question"].partition('<div class="part">')[0]) for kind in kinds for one in kind["variants"]
    }
    assert len(practised) == 60
    for seed in (0, 1):
        pools("cuckoo", "moodle", seed=seed, out=f"out{seed}")
        questions: list[Question] = [one.question for one in read_moodle(f"out{seed}/moodle.xml")]
        assert practised.isdisjoint(plain(one.markup.partition('<div class="part">')[0]) for one in questions)


def test_a_pool_is_private_and_replaces_no_other_file() -> None:
    pools("bins", "moodle")
    pools("bins", "moodle")
    before = Path("out/moodle.xml").read_bytes()
    assert Path("out/moodle.xml").stat().st_mode & 0o077 == 0
    assert "out/moodle.xml is there already" in pools("bins", "moodle", seed=2, status=2).stderr
    assert Path("out/moodle.xml").read_bytes() == before


@pytest.mark.parametrize(
    ("topics", "form", "options", "cause"),
    [
        ("bins,blom", "qti", [], "did you mean 'bloom'"),
        ("bins,bins", "qti", [], "bins is given twice"),
        (",", "qti", [], "give a topic's id"),
        ("bins", "moodle", ["--variants", "0"], "--variants"),
        ("bins", "moodle", ["--variants", "501"], "at most 500"),
        ("bins", "paper", [], "--students is required"),
        ("bins", "paper", ["--students", "ids.txt", "--variants", "3"], "--variants is for"),
    ],
)
def test_a_wrong_call_is_named(topics: str, form: str, options: list[str], cause: str) -> None:
    assert cause in pools(topics, form, *options, status=2).stderr and not Path("out").exists()
