"""Handouts are standard C++: they also build with Clang and libc++."""

from pathlib import Path

import pytest
from harness import ASSIGNMENTS, coinflip, run


@pytest.mark.parametrize("assignment", ASSIGNMENTS)
def test_a_solved_handout_passes_with_clang_and_libcxx(assignment: str) -> None:
    coinflip("handout", assignment, "--out", "handout", "--with-solution")
    run("cmake", "-S", "handout", "-B", "build", "-DCMAKE_CXX_COMPILER=clang++", "-DCMAKE_CXX_FLAGS=-stdlib=libc++")
    assert "warning" not in run("cmake", "--build", "build").stderr
    assert "SUCCESS" in run("build/public_tests").stdout


def test_the_sanitizer_option_names_the_line_of_a_bad_index() -> None:
    coinflip("handout", "mincut", "--out", "handout")
    file = Path("handout/mincut.cpp")
    skeleton = file.read_text()
    run("cmake", "-S", "handout", "-B", "build", "-DSANITIZE=ON")
    for statement, words in [
        ("return graph.edges.data()[graph.edges.size()].weight;", "heap-buffer-overflow"),
        ("return graph.edges[graph.edges.size()].weight;", "out-of-bounds index"),
        ("std::vector<bool> none; none[0] = true; return 0;", "out-of-bounds index"),
    ]:
        file.write_text(skeleton.replace('throw NotImplemented(1, "cut_weight");', statement))
        run("cmake", "--build", "build")
        report = " ".join(run("build/public_tests", status=1).stderr.split())
        assert words in report and "mincut.cpp:" in report
