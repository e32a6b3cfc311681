"""Every specimen gets the grade that it should, on one seed, and a student would have seen it coming."""

import json
from functools import cache
from pathlib import Path

import pytest
from harness import ASSIGNMENTS, COINFLIP, ROOT, Json, coinflip, copy_changes, run


@cache
def calibrated(assignment: str) -> Json:
    done = run(COINFLIP, "calibrate", assignment, "--quick", "--format", "json", status=None)
    report: Json = json.loads(done.stdout)
    assert report["problems"] == [] and done.returncode == 0
    return report


@pytest.mark.parametrize("assignment", ASSIGNMENTS)
def test_specimens_are_told_apart(assignment: str) -> None:
    """Having no problem includes that each test to paste fails on its specimen, and passes on the reference."""
    report = calibrated(assignment)
    assert report["wrong_caught"] == report["wrong_total"] >= 10
    assert report["right_passed"] == report["right_total"] >= 4  # The reference counts as one.
    assert report["false_fail_bound"] <= 1e-9
    assert report["statistical_failures_with_test"] == report["statistical_failures"]


@pytest.mark.parametrize("assignment", ASSIGNMENTS)
def test_the_manual_gives_these_figures(assignment: str) -> None:
    row = "| `{0}` | {wrong_caught} of {wrong_total} | {right_passed} of {right_total} |"
    assert row.format(assignment, **calibrated(assignment)) in (ROOT / "docs" / "fairness.md").read_text()


def test_by_default_a_wrong_specimen_runs_to_its_score() -> None:
    stopped = next(one for one in calibrated("bloom")["assignments"][0]["specimens"] if not one["scores"])
    report = json.loads(coinflip("calibrate", "bloom", "--specimen", stopped["name"], "--format", "json").stdout)
    whole = report["assignments"][0]["specimens"][1]
    assert 0 < whole["scores"][0] < 100 and whole["rejected_by"][0] == stopped["rejected_by"][0]


def test_the_public_tests_find_nine_in_ten_mistakes_of_chance() -> None:
    reports = [calibrated(assignment) for assignment in ASSIGNMENTS]
    found = sum(report["of_chance_found_by_public_tests"] for report in reports)
    assert found >= 0.9 * sum(report["of_chance_total"] for report in reports) >= 50


def test_right_specimens_pass_the_public_tests_with_clang_and_libcxx() -> None:
    for assignment in ASSIGNMENTS:
        coinflip("handout", assignment, "--out", assignment, "--with-solution")
        copy_changes(Path(assignment), Path("work"))
        run("cmake", "-S", "work", "-B", "build", "-DCMAKE_CXX_COMPILER=clang++", "-DCMAKE_CXX_FLAGS=-stdlib=libc++")
        assert "warning" not in run("cmake", "--build", "build").stderr
        for specimen in calibrated(assignment)["assignments"][0]["specimens"]:
            if specimen["kind"] == "right" and "only on macOS" not in specimen["about"]:
                Path(f"work/{assignment}.cpp").write_text(specimen["source"])
                run("cmake", "--build", "build", "--target", "public_tests")
                run("build/public_tests", "--test-case-exclude=*the cost of*")
