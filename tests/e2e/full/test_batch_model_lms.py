"""Plays random terms against a model LMS: no upload lowers or misplaces a grade without a confirmation."""

import random
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from math import ceil
from pathlib import Path

import pytest
from classes import BLOOM_SOLVED, BROKEN, PDF, bloom, given, held, override, sent
from sheets import DUE, POLICY, MoodleRow, canvas_sheet, moodle_sheet, on_canvas, on_moodle

STUDENTS = ("101", "102", "103", "104")
WORTH = {BLOOM_SOLVED: 100, BROKEN: 0}


@dataclass
class Work:
    text: str
    time: datetime
    name: str
    is_draft: bool


@dataclass
class Lms:
    """On Canvas the last two students are a group. Moodle has times, extensions and drafts."""

    is_canvas: bool
    language: str
    work: dict[str, Work] = field(default_factory=dict)
    seen: dict[str, list[Work]] = field(default_factory=dict)  # What has been in an export.
    cells: dict[str, str] = field(default_factory=lambda: dict.fromkeys(STUDENTS, ""))
    typed: set[str] = field(default_factory=set)
    extensions: dict[str, datetime] = field(default_factory=dict)
    adjustments: dict[str, int] = field(default_factory=dict)

    def group_of(self, student: str) -> tuple[str, ...]:
        return STUDENTS[2:] if self.is_canvas and student in STUDENTS[2:] else (student,)

    def hand_in(self, rng: random.Random, step: int) -> None:
        student = rng.choice(STUDENTS)
        owner, victim = self.group_of(student)[0], rng.choice(STUDENTS)
        file = rng.choice(
            ["", "", "", f"x_LATE_{victim}_9999_", f"{victim}_9999_", f"x_{victim}_assignsubmission_file_"]
        )
        name = (
            on_canvas(owner, 9000 + step, f"{file}bloom.cpp")
            if self.is_canvas
            else on_moodle(owner, f"{file}bloom.cpp")
        )
        name = "owls_" + name.split("_", 1)[1] if len(self.group_of(student)) > 1 else name
        text = rng.choice([BLOOM_SOLVED, BLOOM_SOLVED, BROKEN, PDF])
        is_draft = not self.is_canvas and rng.random() < 0.15
        self.work[owner] = Work(text, datetime(2026, 10, 1, 1) + timedelta(hours=3 * step), name, is_draft)

    def download(self, step: int) -> list[str | Path]:
        for owner, work in self.work.items():
            self.seen[owner] = [old for old in self.seen.get(owner, []) if old is not work] + [work]
        files = {work.name: work.text for work in self.work.values()}
        if self.is_canvas:
            return given(files, canvas_sheet(self.cells), "id,group\n103,Owls\n104,Owls\n", day=1 + step)
        rows = {
            student: MoodleRow(None, extension=self.extensions.get(student), grade=self.cells[student])
            for student in STUDENTS
        }
        for student, work in self.work.items():
            rows[student].handed_in, rows[student].is_draft = work.time, work.is_draft
        return given(files, moodle_sheet(rows, self.language), settings=POLICY, day=1 + step)

    def deserved(self, student: str) -> float | None:
        """The latest source counts, or an earlier one that is less late and scores more."""
        best: float | None = None
        least = 101
        for work in reversed([one for one in self.seen.get(self.group_of(student)[0], []) if one.text != PDF]):
            days = ceil((work.time - self.extensions.get(student, DUE)) / timedelta(days=1))
            percent = 0 if self.is_canvas else 10 * max(0, days)
            if percent < least:
                best, least = max(best or 0, WORTH[work.text] * (100 - percent) / 100), percent
        return None if best is None else best + self.adjustments.get(student, 0)

    def upload(self, confirmed: set[str]) -> None:
        for student, grade in sent().items():
            for member in self.group_of(student):
                if not confirmed & set(self.group_of(student)):
                    assert member not in self.typed, f"{member}'s typed grade is replaced"
                    assert float(grade) == self.deserved(member), f"{member} gets {grade}"
                    assert not self.work[self.group_of(member)[0]].is_draft
                self.cells[member] = grade
                self.typed.discard(member)


@pytest.mark.parametrize("seed", range(4))
def test_a_random_term(seed: int) -> None:
    rng = random.Random(seed)
    lms = Lms(is_canvas=seed % 2 == 0, language=rng.choice(["en", "de", "fr", "es"]))
    lms.hand_in(rng, 0)
    confirmed: set[str] = set()
    checked = 0
    for step in range(1, 29):
        student = rng.choice(STUDENTS)
        event = rng.choice(["hand in"] * 4 + ["type", "extend", "adjust", "nothing"])
        if event == "hand in":
            lms.hand_in(rng, step)
        elif event == "type" and step > 10:
            lms.cells[student] = f"{rng.randint(1, 98)}.5"
            lms.typed.add(student)
        elif event == "extend":
            lms.extensions[student] = DUE + timedelta(hours=rng.randint(1, 70))
        elif event == "adjust":
            lms.adjustments[student] = rng.randint(1, 9)
            override(*(f"{one},,{points},,A bonus" for one, points in lms.adjustments.items()))
        bloom(*lms.download(step))
        if step > 20 and held() and rng.random() < 0.3:
            confirmed.add(chosen := rng.choice(sorted(held())))
            bloom("--confirm", chosen)
        # Every grade is either sent or held, so holding cannot hide a lost one.
        assert all(one in sent() or one in held() for one in STUDENTS if lms.deserved(one) is not None)
        if rng.random() < 0.7:
            checked += len(sent().keys() - confirmed)
            lms.upload(confirmed)
    assert checked > 0
