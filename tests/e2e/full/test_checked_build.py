"""A handout's checked build finds each kind of fault that the grader's memory run does."""

from pathlib import Path

from harness import coinflip, run

FAULTS = [
    ("return graph.edges.data()[graph.edges.size()].weight;", "heap-buffer-overflow"),
    ("std::vector<bool> none; none[0] = true; return 0;", "out-of-bounds index"),
    ("std::vector<int> some(8); int& last = some[2]; some.resize(2); return last;", "container-overflow"),
    ("return Weight{1} << (58 + side.size());", "shift exponent 64"),
    ("return *new Weight(side.size());", "LeakSanitizer"),
]


def test_each_fault_is_found_at_its_line() -> None:
    coinflip("handout", "mincut", "--out", "handout")
    file = Path("handout/mincut.cpp")
    skeleton = file.read_text()
    run("cmake", "-S", "handout", "--preset", "checked")

    def build_with(statement: str) -> str:
        file.write_text(skeleton.replace('throw NotImplemented(1, "cut_weight");', statement))
        return run("cmake", "--build", "handout/checked", "--target", "unset_values", "public_tests").stderr

    for statement, words in FAULTS:
        build_with(statement)
        report = " ".join(run("handout/checked/public_tests", "-tc=task 1: cut_weight*", status=1).stderr.split())
        assert words in report and "mincut.cpp:" in report
    assert "uninitialized" in build_with("Weight sum; for (const Edge& e : graph.edges) sum += e.weight; return sum;")
