"""Each way for a submission to go wrong gets its own verdict, and costs only the checks that it touches."""

import json
import os
import re
import signal
import subprocess
from contextlib import suppress
from functools import cache
from pathlib import Path

import pytest
from harness import COINFLIP, checks, coinflip, grade, grade_text, mincut_with, reference
from hostile import SPIN, bins_with, descendants, eventually, limits


@pytest.mark.parametrize(
    ("statement", "verdict", "words"),
    [
        ("return 0;", "failed", "returned 0"),
        ("*static_cast<volatile int*>(nullptr) = 1;", "crashed", "segmentation fault"),
        ("std::vector<int>().at(1);", "crashed", "std::out_of_range"),
        ("for (volatile int i = 0; i == 0;) {}", "timed_out", "did not finish"),
        ("for (static std::vector<std::vector<char>> v;;) v.emplace_back(1 << 24);", "out_of_memory", "MiB"),
    ],
)
def test_one_bad_function(statement: str, verdict: str, words: str) -> None:
    result = grade_text("mincut", mincut_with(statement))
    check = checks(result)["mincut.run-count"]
    assert check["verdict"] == verdict and words in check["message"] and check["hint"] and check["read"]
    assert "runs_needed(" in check["reproduction"]
    assert all(other["verdict"] == "passed" for other in result["checks"] if other["task"] in (1, 2, 4, 5))
    assert "reference in their place" in checks(result)["mincut.minimum"]["for_staff"]


def test_a_failure_points_to_the_task_that_it_builds_on_unless_that_is_withheld() -> None:
    """Task 4 has a mistake of its own here, so it fails with a right task 3 too."""
    source = mincut_with("return 1;").replace("cut.weight < best.weight", "cut.weight > best.weight")
    hint = grade_text("mincut", source, "--only", "minimum")["checks"][0]["hint"]
    assert hint.startswith("This builds on task 3, where mincut.run-count fails.")
    Path("course.json").write_text('{"checks": {"mincut.run-count": {"visibility": "hidden"}}}')
    assert (
        "run-count"
        not in grade_text("mincut", source, "--only", "minimum", "--course", "course.json")["checks"][0]["hint"]
    )


@pytest.mark.parametrize(
    "loop",
    [
        "while (true) {\n    count += std::vector<int>(3).size();\n}",
        "for (unsigned char i = 0; i < 300; ++i) {\n    for (int j = 0; j < 5; ++j) count += twice(j);\n}",
    ],
)
def test_a_timeout_names_the_line_of_the_loop(loop: str) -> None:
    source = bins_with("int twice(int n) { return 2 * n; }", max_load=f"volatile long count = 0;\n{loop}")
    check = grade_text("bins", source, "--only", "max-load", *limits(cpu_seconds=0.1))["checks"][0]
    line = source.splitlines().index(loop.splitlines()[0]) + 1
    assert check["verdict"] == "timed_out" and f"in the loop at bins.cpp:{line}." in check["message"]


def test_an_endless_static_initializer_is_found_once() -> None:
    source = bins_with(f"int fill() {{\n{SPIN}\nreturn 0;\n}}\nint table = fill();")
    first, *others = grade_text("bins", source)["checks"]
    assert first["verdict"] == "timed_out" and "global or static variable" in first["message"]
    assert f"bins.cpp:{source.splitlines().index(SPIN) + 1}." in first["message"]
    assert {other["verdict"] for other in others} == {"skipped"}


def test_a_general_mistake_is_shown_on_an_ordinary_input_and_an_edge_case_is_called_one() -> None:
    def message(statement: str) -> str:
        return str(grade_text("bins", bins_with(max_load=statement), "--only", "max-load")["checks"][0]["message"])

    assert message("return loads.empty() ? 9 : loads[0];").startswith("max_load returned 0 for {0, 1}")
    assert message("if (loads.empty()) return 9;").endswith("This one is an edge case: there are no bins.")


def test_a_generator_with_a_seed_of_its_own_may_repeat_itself() -> None:
    own = "BitSource own(0), other(7); if (own.next() == other.next()) throw 0;"
    assert grade_text("bins", bins_with(shuffle=own), "--only", "shuffle-items")["checks"][0]["verdict"] == "passed"


def test_a_slow_task_leaves_the_others_their_share_of_the_total_budget() -> None:
    slow = "for (volatile int i = 0; i < 20'000'000; i = i + 1) {}"
    result = grade_text("bins", bins_with(shuffle=slow), *limits(total_seconds=20))
    assert checks(result)["bins.shuffle-uniform"]["verdict"] == "timed_out"
    assert all(check["verdict"] == "passed" for check in result["checks"] if check["task"] in (1, 3, 4))


def test_a_probe_that_is_killed_from_outside_gives_no_score() -> None:
    Path("bins.cpp").write_text(bins_with(max_load="for (;;) pause();"))
    command = [str(COINFLIP), "grade", "bins", "bins.cpp", "--only", "max-load", "--format", "json"]
    with subprocess.Popen([*command, *limits(sleep_seconds=600)], stdout=subprocess.PIPE) as grader:

        def kill_probe() -> bool:
            for process in descendants(grader.pid):
                with suppress(OSError):
                    if Path(f"/proc/{process}/cmdline").read_text().startswith("probe"):
                        os.kill(process, signal.SIGKILL)
            return grader.poll() is not None

        assert eventually(kill_probe)
        result = json.loads(grader.communicate()[0])
    assert (grader.returncode, result["status"], result["score"]) == (3, "grader_error", None)
    assert "from outside" in result["message"]


def test_a_statistical_failure_shows_three_figures() -> None:
    source = reference("mincut").read_text()
    Path("mincut.cpp").write_text(source.replace("return *edge;", "return state.graph.edges[0];"))
    check = checks(grade("mincut", "mincut.cpp"))["mincut.uniform-edge"]
    edges = [(int(u), int(v), int(w)) for u, v, w in re.findall(r"\{(\d+), (\d+), (\d+)\}", check["reproduction"])]

    @cache
    def survival(groups: tuple[int, ...]) -> float:
        """The chance that the one edge of weight 1 is never contracted."""
        live = [(*sorted((groups[u], groups[v])), w) for u, v, w in edges if groups[u] != groups[v]]
        merged = (w * survival(tuple(a if g == b else g for g in groups)) for a, b, w in live if w > 1)
        return 1 if len(live) == 1 else sum(merged) / sum(w for _, _, w in live)

    evidence, exact = check["evidence"], survival(tuple(range(8)))
    assert evidence["observed"] == 0 and evidence["trials"] > 1000
    assert evidence["expected"] == pytest.approx(exact, abs=1e-9)
    assert evidence["reference"] == pytest.approx(exact, abs=0.02)
    text = coinflip("grade", "mincut", "mincut.cpp").stdout
    assert "yours 0%" in text and f"exact {100 * exact:.3g}%" in text
    assert "once in 10^11 gradings" in text and "lecture 7" in text


def test_a_compile_error_names_the_students_line() -> None:
    source = mincut_with("undeclared_name = 1;")
    result = grade_text("mincut", source)
    line = source.splitlines().index("undeclared_name = 1;") + 1
    assert (result["status"], result["score"], result["max_score"]) == ("compile_error", 0, 100)
    assert f"mincut.cpp:{line}:" in result["message"] and "undeclared_name" in result["message"]


def test_a_folder_is_searched_for_the_file() -> None:
    Path("empty").mkdir()
    result = grade("mincut", "empty")
    assert (result["status"], result["score"]) == ("no_submission", 0) and "mincut.cpp" in result["message"]
    coinflip("handout", "mincut", "--out", "solved", "--with-solution")
    assert grade("mincut", "solved")["score"] == 100


def test_a_fault_of_the_machine_gives_no_score(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("TMPDIR", os.path.abspath("missing"))
    done = coinflip("grade", "mincut", reference("mincut"), "--format", "json", status=3)
    assert '"status": "grader_error"' in done.stdout and '"score": null' in done.stdout
