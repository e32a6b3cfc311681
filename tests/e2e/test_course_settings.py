"""The settings that name a course and choose its topics."""

import json
from pathlib import Path

import pytest
from classes import make_folder
from harness import ASSIGNMENTS, ROOT, catalog, coinflip, refusal


def settings(text: object) -> tuple[str, str]:
    Path("settings.json").write_text(json.dumps(text))
    return "--course", "settings.json"


def test_with_no_settings_the_course_has_every_topic() -> None:
    course = json.loads(coinflip("settings").stdout)
    assert course["title"] == "" and course["topics"] == [*catalog()] and set(catalog()) == set(ASSIGNMENTS)


def test_the_topics_give_the_lectures_their_numbers() -> None:
    given = settings({"topics": ["testing", "treap", "bins"]})
    assert [(topic, one["lecture"]) for topic, one in catalog(*given).items()] == [
        ("testing", 1),
        ("treap", 2),
        ("bins", 3),
    ]
    assert 'bloom is not among the "topics"' in refusal("handout", "bloom", "--out", "out", *given)


def test_a_class_that_was_graded_follows_a_new_order() -> None:
    make_folder({"sample/bloom.cpp": (ROOT / "tests/samples/bloom/mistake.cpp").read_text()}, Path("export"))
    for topics, said in ((["bloom"], "lecture 1, "), (["bins", "bloom"], "lecture 2, "), (["bins"], "its lecture, ")):
        given = settings({"course": {"title": "Sample course"}, "topics": topics})
        coinflip("batch", "bloom", "export", "--out", "out", "--seed", "1", *given)
        feedback = Path("out/students/sample/feedback.html").read_text()
        assert said in feedback and "lecture 6" not in feedback and "Sample course" in feedback


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ({"topics": ["bins", "mincat"]}, "did you mean 'mincut'"),
        ({"topics": ["bins", "bins"]}, '"bins" stands twice'),
        ({"topics": []}, '"topics" must be a list of ids'),
        ({"topics": "bins"}, '"topics" must be a list of ids'),
        ({"course": "Algorithms"}, '"course" must be an object'),
        ({"course": {"titel": "Algorithms"}}, "did you mean 'title'"),
        ({"course": {"term": 2031}}, '"term" must be one line of text'),
        ({"course": {"staff": ["One", "Two\x1b[2J"]}}, '"staff" must be one line of text'),
    ],
)
def test_a_wrong_setting_is_named(text: object, cause: str) -> None:
    assert cause in refusal("settings", *settings(text))
