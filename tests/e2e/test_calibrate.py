"""`calibrate` notices when the checks fall short. It runs on a copy of the grader whose specimens are changed."""

import json
import shutil
from pathlib import Path

from harness import BUILD, run

SPECIMENS = """
- {name: uncaught, wrong: it is the reference, caught_by: mincut.run-count}
- {name: unfair, right: it is wrong, tasks: {runs_needed: "return 1;"}}
- {name: misdirected, wrong: it fails another check first, caught_by: mincut.minimum, tasks: {cut_weight: "return 0;"}}
- {name: costly, wrong: it loses much, caught_by: cut-weight, loses_at_most: 1, tasks: {cut_weight: "return 0;"}}
- {name: silent, wrong: it is told little, caught_by: cut-weight, says: [magic], tasks: {cut_weight: "return 0;"}}
"""


def test_each_kind_of_shortfall_is_reported() -> None:
    shutil.copy(BUILD / "coinflip", ".")
    shutil.copytree(BUILD / "lib", "lib")
    Path("lib/coinflip/grader/checks/mincut/specimens.yaml").write_text(SPECIMENS)
    report = json.loads(run("./coinflip", "calibrate", "mincut", "--runs", "2", "--format", "json", status=1).stdout)
    assert [report[key] for key in ("wrong_total", "wrong_caught", "right_total", "right_passed")] == [4, 3, 2, 1]
    problems = "\n".join(report["problems"])
    assert "uncaught got full marks in 2 of 2 runs" in problems
    assert "unfair lost mincut.run-count" in problems
    assert "misdirected should first fail mincut.minimum" in problems
    assert "costly lost 10 points, where 1 are in proportion" in problems
    assert "silent should be told 'magic'" in problems
    assert "mincut.uniform-edge rejects no specimen" in problems
