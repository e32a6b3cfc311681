"""A task depends on no other than those it builds on, and a score does not depend on the machine's load."""

import json
import re
import subprocess

import pytest
from harness import ASSIGNMENTS, ROOT, grade, grade_text, reference


@pytest.mark.parametrize("assignment", ASSIGNMENTS)
def test_a_task_needs_only_what_it_builds_on(assignment: str) -> None:
    tasks = json.loads((ROOT / "assignments" / assignment / "assignment.json").read_text())["tasks"]
    # Each task's checks, with every task unwritten that it does not build on. Earlier tasks alone are tried elsewhere.
    needed: list[set[int]] = []
    for number, task in enumerate(tasks, 1):
        needed.append({number}.union(*(needed[other - 1] for other in task.get("builds_on", []))))
    for number, written in enumerate(needed, 1):
        if len(written) == number:
            continue
        source = '#include "coinflip/support/not_implemented.hpp"\n' + reference(assignment).read_text()
        for other, task in enumerate(tasks, 1):
            for part in [] if other in written else task.get("parts", [task]):
                region = rf"// BEGIN task {re.escape(part['function'])}\n.*?// END task"
                source, count = re.subn(region, f'throw NotImplemented({other}, "");', source, flags=re.DOTALL)
                assert count == 1
        for check in grade_text(assignment, source)["checks"]:
            assert check["verdict"] == "passed" or check["task"] not in written, check


@pytest.mark.parametrize("assignment", ASSIGNMENTS)
def test_a_task_that_fails_costs_no_task_that_builds_on_it(assignment: str) -> None:
    tasks = json.loads((ROOT / "assignments" / assignment / "assignment.json").read_text())["tasks"]
    broken = min((number for task in tasks for number in task.get("builds_on", [])), default=0)
    if broken == 0:
        assert assignment in ("hashing", "testing")
        return
    source = reference(assignment).read_text()
    for part in tasks[broken - 1].get("parts", [tasks[broken - 1]]):
        source = source.replace(f"// BEGIN task {part['function']}\n", "throw 0;\n")
    for check in grade_text(assignment, source)["checks"]:
        assert (check["verdict"] == "passed") == (check["task"] != broken), check


def test_slow_code_gets_one_result_on_an_idle_and_on_a_busy_machine() -> None:
    sample = ROOT / "tests/samples/chaining/by-value.cpp"
    idle = grade("chaining", sample, "--seed", "1")
    others = [subprocess.Popen(["sh", "-c", "while :; do :; done"]) for _ in range(4)]
    try:
        busy = grade("chaining", sample, "--seed", "1")
    finally:
        for process in others:
            process.kill()
            process.wait()
    del idle["timing"], busy["timing"]
    assert idle == busy and idle["score"] == 95
