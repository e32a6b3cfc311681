"""Damaged settings and states get a message that names the file, and a damaged result is made again."""

import json
from collections.abc import Callable
from pathlib import Path

import pytest
from classes import BROKEN, OUT, PDF, bloom, due, given, refused, scores
from harness import Json

STATE = OUT / ".state/state.json"
DEEP = "[" * 200_000 + "]" * 200_000


@pytest.mark.parametrize("name", ["settings.json", "out/batch.json", "out/.state/state.json"])
def test_nesting_without_end(name: str) -> None:
    arguments = given({"a/bloom.pdf": PDF}, settings={})
    bloom(*arguments)
    Path(name).write_text(f'{{"format": {DEEP}, "checks": {DEEP}}}')
    assert Path(name).name in refused(*arguments)


@pytest.mark.parametrize(
    "damage",
    [
        lambda state: state["attempts"][0].update(owners=[]),
        lambda state: state["attempts"][0].update(number=7),
        lambda state: state["attempts"][0].update(system="Abacus"),
        lambda state: state["attempts"][0].update(source="../../batch.json"),
        lambda state: state["attempts"][0].update(stamp={"clock": "UTC", "value": 2**62}),
        lambda state: state["last_export"][0].update(attempt=7),
        lambda state: state["ledger"].update(run_start=7),
        lambda state: state["ledger"]["posted"]["a"].update(attempt=7),
        lambda state: state["options"].update(settings="{"),
        lambda state: state.update(attempts=7),
    ],
)
def test_a_damaged_state(damage: Callable[[Json], None]) -> None:
    bloom(*given({"a/bloom.pdf": PDF}))
    state = json.loads(STATE.read_text())
    damage(state)
    STATE.write_text(json.dumps(state))
    assert "state.json is damaged" in refused()


def test_a_damaged_result_is_graded_again() -> None:
    bloom(*given({"a/bloom.cpp": BROKEN}))
    file = OUT / ".state/results/1.json"
    sound = file.read_text()
    for text in (sound[:200], DEEP, sound.replace("compile_error", "melted"), sound.replace("skipped", "passed")):
        file.write_text(text)
        assert due(bloom()) == 1 and scores() == {"a": "0"}
