"""What must hold for every assignment's reference and points."""

import re
from functools import cache

import pytest
from harness import ASSIGNMENTS, Json, catalog, coinflip, each_assignment, grade, grade_text, reference


def without_timing(assignment: str) -> Json:
    result = grade(assignment, reference(assignment), "--seed", "7")
    del result["timing"]
    return result


graded_once = cache(without_timing)


def test_every_assignment_is_listed_out_of_100() -> None:
    listed = catalog()
    assert sorted(listed) == ASSIGNMENTS
    for entry in listed.values():
        assert entry["max_score"] == 100 and entry["title"] and 3 <= len(entry["tasks"]) <= 5


@pytest.mark.parametrize("assignment", ASSIGNMENTS)
def test_the_reference_scores_100(assignment: str) -> None:
    result = graded_once(assignment)
    assert (result["status"], result["score"], result["seed"]) == ("graded", 100, "7")

    figures = [figure for check in result["checks"] for figure in check["evidence"].get("figures", [])]
    assert 0 < sum(figure["false_fail_bound"] for figure in figures) <= result["false_fail_bound"] * (1 + 1e-12)
    assert result["false_fail_bound"] <= 1e-9
    assert all(figure["miss_bound"] <= 1e-6 for figure in figures)


@pytest.mark.parametrize("verdict, pair", [("true", "std::nullopt"), ("false", "KeyPair{0, 1}")])
def test_a_tester_with_a_constant_answer_earns_nothing(verdict: str, pair: str) -> None:
    source = coinflip("skeleton", "testing").stdout
    for task, answer in enumerate([verdict, verdict, pair, verdict, "{vertex_count, {{0, 1, 1}}}"], 1):
        source, count = re.subn(rf"throw NotImplemented\({task}, .*", f"return {answer};", source)
        assert count == 1
    result = grade_text("testing", source)
    assert (result["status"], result["score"]) == ("graded", 0)


@each_assignment("bins")
def test_a_seed_repeats(assignment: str) -> None:
    assert without_timing(assignment) == graded_once(assignment)


@each_assignment("bloom")
def test_the_first_tasks_earn_exactly_their_points(assignment: str) -> None:
    for solved in range(len(catalog()[assignment]["tasks"])):
        result = grade_text(assignment, coinflip("skeleton", assignment, "--solved", str(solved)).stdout)
        assert result["score"] == sum(check["max_score"] for check in result["checks"] if check["task"] <= solved)
        for check in result["checks"]:
            assert check["verdict"] == ("passed" if check["task"] <= solved else "not_implemented"), check
