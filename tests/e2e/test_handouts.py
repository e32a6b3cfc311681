"""A handout builds anywhere, fails until it is solved, and gives nothing away."""

import re
from pathlib import Path

import pytest
from harness import (
    ASSIGNMENTS,
    catalog,
    coinflip,
    copy_changes,
    each_assignment,
    grade,
    names_the_checkout,
    refusal,
    run,
)
from solutions import leaks


@pytest.fixture(scope="module")
def workshop(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """Each handout is copied over the last, so that doctest itself is compiled once."""
    return tmp_path_factory.mktemp("workshop")


@each_assignment("bloom", "twosat")
def test_public_tests_fail_on_the_skeleton_and_pass_on_the_solution(assignment: str, workshop: Path) -> None:
    coinflip("handout", assignment, "--out", "handout")
    copy_changes(Path("handout"), workshop)
    run("cmake", "-S", workshop, "--preset", "plain")
    build = workshop / "build"
    assert f"{assignment}.cpp" in (build / "compile_commands.json").read_text()
    assert "warning" not in run("cmake", "--build", build).stderr
    report = run(build / "public_tests", status=1).stdout
    assert re.search(r"test cases: +\d+ \| +0 passed", report)
    titles = run(build / "public_tests", "--list-test-cases").stdout
    for number in range(1, len(catalog()[assignment]["tasks"]) + 1):
        assert re.search(rf"task {number} \(\w+\) is not implemented yet", report)
        assert (f"task {number}: the cost of" in titles) == ("\nCost: " in Path("handout/README.md").read_text())
    timed = ["the cost of" in title for title in titles.splitlines() if title.startswith("task ")]
    assert timed == sorted(timed)
    assert "is not implemented yet" in run(build / "scratch").stdout

    coinflip("handout", assignment, "--out", "solved", "--with-solution")
    copy_changes(Path("solved"), workshop)
    run("cmake", "--build", build)
    assert "SUCCESS" in run(build / "public_tests").stdout
    shown = run(build / "scratch").stdout
    assert shown.count("\n") >= 10 and "not implemented" not in shown


def test_a_whole_handout_is_graded_by_the_students_file() -> None:
    coinflip("handout", "bloom", "--out", "handout", "--with-solution")
    assert "/build*/" in Path("handout/.gitignore").read_text()
    result = grade("bloom", "handout", "--only", "shape")
    assert (result["file"], result["warnings"], result["checks"][0]["verdict"]) == ("bloom.cpp", [], "passed")


@pytest.mark.parametrize("assignment", ASSIGNMENTS)
def test_a_handout_holds_no_solution_and_no_check(assignment: str) -> None:
    coinflip("handout", assignment, "--out", "handout")
    assert leaks(Path("handout")) == []
    assert "Permission is hereby granted" in Path("handout/include/doctest/LICENSE").read_text()
    assert not any(names_the_checkout(path.read_text()) for path in Path("handout").rglob("*") if path.is_file())


@pytest.mark.parametrize("assignment", ASSIGNMENTS)
def test_the_search_for_solutions_finds_one(assignment: str) -> None:
    coinflip("handout", assignment, "--out", "handout", "--with-solution")
    assert leaks(Path("handout")) != []


def test_a_folder_with_work_in_it_is_left_alone() -> None:
    Path("work").mkdir()
    Path("work/mincut.cpp").write_text("my work")
    assert "not an empty folder" in refusal("handout", "mincut", "--out", "work")
    assert Path("work/mincut.cpp").read_text() == "my work"
