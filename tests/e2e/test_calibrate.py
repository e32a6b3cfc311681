"""`calibrate` notices when the checks fall short. It runs on a copy of the grader whose specimens are changed."""

import json
import shutil
from pathlib import Path

from harness import BUILD, run

SPECIMENS = """
- {name: uncaught, wrong: it is the reference, caught_by: bloom.shape}
- {name: unfair, right: it is wrong, tasks: {shape_for: "return {};"}}
- {name: misdirected, wrong: it fails another check first, caught_by: bloom.query, tasks: {shape_for: "return {};"}}
- {name: costly, wrong: it loses much, caught_by: shape, loses_at_most: 1, tasks: {shape_for: "return {};"}}
- {name: silent, wrong: it is told little, caught_by: shape, says: [magic], tasks: {shape_for: "return {};"}}
"""


def test_each_kind_of_shortfall_is_reported() -> None:
    shutil.copy(BUILD / "coinflip", ".")
    shutil.copytree(BUILD / "lib", "lib")
    Path("lib/coinflip/grader/checks/bloom/specimens.yaml").write_text(SPECIMENS)
    command = ["./coinflip", "calibrate", "bloom", "--runs", "2", "--quick", "--format", "json"]
    report = json.loads(run(*command, status=1).stdout)
    assert [report[key] for key in ("wrong_total", "wrong_caught", "right_total", "right_passed")] == [4, 3, 2, 1]
    problems = "\n".join(report["problems"])
    assert "uncaught got full marks in 2 of 2 runs" in problems
    assert "unfair lost bloom.shape" in problems
    assert "misdirected should first fail bloom.query" in problems
    assert "costly lost 20 points, where 1 are in proportion" in problems
    assert "silent should be told 'magic'" in problems
    assert "bloom.insert rejects no specimen" in problems
    scores = {one["name"]: one["scores"] for one in report["assignments"][0]["specimens"]}
    assert (scores["costly"], scores["silent"]) == ([80, 80], [])
