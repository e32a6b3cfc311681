"""Plays random terms against a simple model: no file is lost, and no score changes without a line that says so."""

import csv
import json
import random
import subprocess
import time
from dataclasses import dataclass, field
from pathlib import Path

import pytest
from classes import BLOOM_SOLVED, BROKEN, OUT, PDF, bloom, changes, grades, make_zip, override, student_file
from harness import COINFLIP

STUDENTS = ("1", "2", "3")


@dataclass(frozen=True)
class Upload:
    student: str
    number: int  # Canvas's attachment id, which grows with time.
    share: int | None  # Of the maximum. None for a PDF.

    def text(self) -> str:
        return PDF if self.share is None else f"{BLOOM_SOLVED if self.share else BROKEN}// Upload {self.number}\n"

    def name(self) -> str:
        return f"sample{self.student}_{self.student}_{self.number}_bloom.{'pdf' if self.share is None else 'cpp'}"


@dataclass
class Model:
    seen: set[Upload] = field(default_factory=set)
    overrides: dict[str, int] = field(default_factory=dict)
    maximum: int = 100

    def counted(self, student: str) -> Upload:
        own = (upload for upload in self.seen if upload.student == student)
        return max(own, key=lambda upload: (upload.share is not None, upload.number))

    def scores(self) -> dict[str, str]:
        students = {upload.student for upload in self.seen}
        return {one: str(self.overrides.get(one, (self.counted(one).share or 0) * self.maximum)) for one in students}


def next_step(rng: random.Random, uploads: list[Upload], model: Model) -> list[str | Path]:
    """Does one thing that an instructor might, and returns the options of the run that follows."""
    step = rng.choice(["export"] * 4 + ["override", "override", "settings", "nothing"]) if model.seen else "export"
    if step == "export":
        moment = uploads[: rng.randint(1, len(uploads))]
        latest = {upload.student: upload for upload in moment}.values()
        model.seen.update(latest)
        return [make_zip({upload.name(): upload.text() for upload in latest})]
    if step == "override":
        student = rng.choice(sorted(model.scores()))
        if model.overrides.pop(student, None) is None:
            model.overrides[student] = rng.randint(1, 99)
        override(*(f"{one},{score},,,Appeal" for one, score in model.overrides.items()))
    if step == "settings":
        model.maximum += 10
        Path("course.json").write_text(json.dumps({"checks": {"bloom.shape": {"points": model.maximum - 80}}}))
        return ["--course", "course.json"]
    return []


def run_and_kill(options: list[str | Path], seconds: float) -> None:
    with subprocess.Popen([COINFLIP, "batch", "bloom", *options, "--out", OUT], stderr=subprocess.DEVNULL) as process:
        time.sleep(seconds)
        process.kill()


def history() -> list[dict[str, str]]:
    with (OUT / "history.csv").open(newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("seed", range(3))
def test_a_random_term(seed: int) -> None:
    rng = random.Random(seed)
    uploads = [Upload(rng.choice(STUDENTS), 900 + number, rng.choice([None, 0, 0, 1])) for number in range(9)]
    model, told = Model(), 0
    for _ in range(14):
        before, maximum = model.scores(), model.maximum
        options = next_step(rng, uploads, model)
        if was_killed := rng.random() < 0.3:
            run_and_kill(options, 10 ** rng.uniform(-2, 0))
        bloom(*options)

        now = model.scores()
        assert {student: row["score"] for student, row in grades().items()} == now
        moved = {one: (old, now[one]) for one, old in before.items() if old != now[one] or maximum != model.maximum}
        lines = history()[told:]
        told += len(lines)
        assert [(line["student_id"], line["old_score"], line["new_score"]) for line in lines] == [
            (student, *moved[student]) for student in sorted(moved)
        ]
        # A run that ended just before the kill has told its changes itself.
        assert {one: line[:2] for one, line in changes().items()} in ([moved, {}] if was_killed else [moved])
        kept = {path.read_text() for path in OUT.glob("attempts/*/bloom.cpp")}
        assert kept == {upload.text() for upload in model.seen if upload.share is not None}
        for student in now:
            if model.counted(student).share is not None:
                assert student_file(student, "bloom.cpp").read_text() == model.counted(student).text()
