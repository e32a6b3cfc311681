"""What must hold for every assignment's reference and points."""

import pytest
from harness import ASSIGNMENTS, catalog, coinflip, grade, grade_text, reference

each_assignment = pytest.mark.parametrize("assignment", ASSIGNMENTS)


def test_every_assignment_is_listed_out_of_100() -> None:
    listed = catalog()
    assert sorted(listed) == ASSIGNMENTS
    for entry in listed.values():
        assert entry["max_score"] == 100 and entry["title"] and 3 <= len(entry["tasks"]) <= 5


@each_assignment
def test_the_reference_scores_100_and_a_seed_repeats(assignment: str) -> None:
    first, second = (grade(assignment, reference(assignment), "--seed", "7") for _ in range(2))
    del first["timing"], second["timing"]
    assert first == second
    assert (first["status"], first["score"], first["seed"]) == ("graded", 100, "7")

    figures = [figure for check in first["checks"] for figure in check["evidence"].get("figures", [])]
    assert 0 < sum(figure["false_fail_bound"] for figure in figures) <= first["false_fail_bound"] * (1 + 1e-12)
    assert first["false_fail_bound"] <= 1e-9
    assert all(figure["miss_bound"] <= 1e-6 for figure in figures)


@each_assignment
def test_the_first_tasks_earn_exactly_their_points(assignment: str) -> None:
    for solved in range(len(catalog()[assignment]["tasks"])):
        result = grade_text(assignment, coinflip("skeleton", assignment, "--solved", str(solved)).stdout)
        assert result["score"] == sum(check["max_score"] for check in result["checks"] if check["task"] <= solved)
        for check in result["checks"]:
            assert check["verdict"] == ("passed" if check["task"] <= solved else "not_implemented"), check
