"""Each experiment repeats from its seed, and its measurements follow its theory."""

import csv
import re
from collections.abc import Callable
from dataclasses import dataclass
from math import exp, sqrt
from pathlib import Path
from xml.etree import ElementTree

import pytest
from harness import ASSIGNMENTS, LAB, run

# How many standard errors a point may be off. Of the 150 points here, chance puts one that far on one seed in 100.
ALLOWED = 4


@dataclass
class Output:
    said: str
    rows: list[list[str]]
    drawn: str


def experiment(name: str, folder: Path, *options: str) -> Output:
    said = run(LAB, "run", name, "--out", folder, *options).stdout
    with (folder / f"{name}.csv").open(newline="") as file:
        rows = list(csv.reader(file))
    return Output(" ".join(said.split()), rows, "".join(ElementTree.parse(folder / f"{name}.svg").getroot().itertext()))


@pytest.fixture(scope="module")
def outputs(tmp_path_factory: pytest.TempPathFactory) -> dict[str, Output]:
    listed = dict(line.split()[:2] for line in run(LAB, "list").stdout.splitlines())
    assert set(listed.values()) >= set(ASSIGNMENTS)
    folder = tmp_path_factory.mktemp("experiments")
    return {name: experiment(name, folder) for name in listed}


def test_every_experiment_has_a_table_and_a_labelled_plot(outputs: dict[str, Output]) -> None:
    for name, output in outputs.items():
        header, *rows = output.rows
        assert len(header) >= 3 and len(rows) >= 4 and all(len(row) == len(header) for row in rows)
        assert all(label in output.drawn for label in header), name


def test_a_seed_decides_the_table(outputs: dict[str, Output]) -> None:
    first, second = (experiment("walk-length", Path("out"), "--seed", "5").rows for _ in range(2))
    assert first == second != outputs["walk-length"].rows


# Each of these gives the standard deviation of one trial, or a bound on it, from a point's x and its exact value.


def of_a_coin(_: float, rate: float) -> float:
    return sqrt(rate * (1 - rate))


def of_a_walk(k: float, _: float) -> float:
    """The time that a fair walk, reflected at 0, needs to reach k."""
    return sqrt(2 / 3 * (k**4 - k**2))


def of_a_filter(k: float, rate: float) -> float:
    """The share of 500 queries that a filter of 1000 bits and 100 keys claims. Its share of set bits varies too."""
    load = k / 10
    spread_of_bits = sqrt(exp(-load) * (1 - (1 + load) * exp(-load)) / 1000) / (1 - exp(-load))
    return sqrt(rate * (1 - rate) / 500 + (k * spread_of_bits * rate) ** 2)


def of_fks(n: float, _: float) -> float:
    """The slots are n plus twice the colliding pairs, and two pairs collide independently."""
    return 2 / n * sqrt((n - 1) / 2 * (1 - 1 / n))


def of_morris(counters: float, error: float) -> float:
    """The root of a mean of squares varies with the kurtosis, which comes from the law of a counter after 100 ticks."""
    law = [1.0] + [0.0] * 100
    for _ in range(100):
        law = [law[x] * (1 - 2.0**-x) + (law[x - 1] * 2.0 ** (1 - x) if x else 0) for x in range(101)]
    second, fourth = (sum(chance * (2.0**x - 101) ** power for x, chance in enumerate(law)) for power in (2, 4))
    return error * sqrt(2 + (fourth / second**2 - 3) / counters) / 2


def of_a_depth(_: float, mean: float) -> float:
    """The ancestors on one side are independent events, so their variance is at most their mean. There are two sides."""
    return sqrt(2 * mean)


@pytest.mark.parametrize(
    ("name", "column", "trials", "deviation", "points_are_independent"),
    [
        ("walk-length", 1, r"(\d+) walks", of_a_walk, True),
        ("bloom-rate", 3, r"(\d+) filters", of_a_filter, True),
        ("fks-space", 1, r"(\d+) tables", of_fks, True),
        ("morris-error", 1, r"(\d+) runs", of_morris, True),
        ("contraction-success", 1, r"(\d+) of Karger-Stein", of_a_coin, True),
        ("contraction-success", 3, r"(\d+) runs of contraction", of_a_coin, True),
        # Quicksort's variance is below (7 - 2 pi^2 / 3) n^2, and that of selecting a median below n^2.
        ("pivot-comparisons", 1, r"(\d+) sorts", lambda *_: 0.65, True),
        ("pivot-comparisons", 3, r"(\d+) selections", lambda *_: 1, True),
        ("treap-depth", 1, r"(\d+) treaps", of_a_depth, False),
    ],
)
def test_measurement_follows_theory(
    outputs: dict[str, Output],
    name: str,
    column: int,
    trials: str,
    deviation: Callable[[float, float], float],
    points_are_independent: bool,
) -> None:
    """The exact value stands beside the measured one, and the experiment says how many trials each point has."""
    (count,) = re.findall(trials, outputs[name].said)
    errors = []
    for row in outputs[name].rows[1:]:
        x, measured, exact = float(row[0]), float(row[column]), float(row[column + 1])
        standard_error = deviation(x, exact) / sqrt(int(count))
        assert abs(measured - exact) <= ALLOWED * standard_error, row
        errors += [(measured - exact) / standard_error] if standard_error else []
    # A bias that is too small to show in one point shows in their sum.
    assert not points_are_independent or abs(sum(errors)) <= ALLOWED * sqrt(len(errors))


def test_an_unknown_experiment_gets_the_nearest_name() -> None:
    assert "did you mean 'fks-space'" in run(LAB, "run", "fks-spcae", status=2).stderr
    assert list(Path().iterdir()) == []
