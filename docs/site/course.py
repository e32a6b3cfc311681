"""The instructor's course: its name, and its topics in their order. The grader reads and checks the settings."""

import json
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from markdown import titles
from material import NotesError, output_of
from sources import Sources

OPTIONAL = "Optional: "  # Starts the title of a meeting that the plan offers as a choice.
FEWEST_FOR_A_TEST = 3


@dataclass
class Topic:
    """Its fields up to `builds_on` may stand in lectures/ID/syllabus.json."""

    id: str
    name: str
    subject: str  # As in "a lecture on ...".
    question: str = ""
    tool: str = ""
    builds_on: list[str] = field(default_factory=list)
    meetings: list[str] = field(default_factory=list)
    is_in_test: bool = False


def _topic(topic: str, sources: Sources) -> Topic:
    def headings(name: str) -> list[str]:
        return titles(sources.text(f"lectures/{topic}/{name}") or "")

    title = (headings("lecture.md") or [topic])[0]
    origin = f"lectures/{topic}/syllabus.json"
    try:
        found = replace(Topic(topic, title, f"“{title}”"), **json.loads(sources.text(origin) or "{}"))
    except (ValueError, TypeError) as error:
        raise NotesError(f"{origin} may have name, subject, question, tool and builds_on: {error}") from error
    found.meetings = headings("slides.md") or [found.name]
    found.is_in_test = "{#test}" in (sources.text(f"lectures/{topic}/exam.md") or "")
    return found


class Course:
    def __init__(self, grader: Path, settings: Path | None, sources: Sources) -> None:
        self._grader, self._settings = grader, [f"--course={settings}"] if settings else []
        given = json.loads(self.grader("settings"))
        self.is_named = bool(given["title"])
        self.title: str = given["title"] or "Coinflip"
        self.term: str = given["term"]
        self.staff: str = given["staff"]
        self.notes: str = given["notes"]  # The web address of the students' site, or empty.
        self.ids: list[str] = given["topics"]
        self.topics = {topic: _topic(topic, sources) for topic in given["all_topics"]}  # Those left out too.
        self.assignments: dict[str, Any] = {
            one["id"]: one for one in json.loads(self.grader("list", "--format", "json"))
        }

    def grader(self, command: str, *arguments: str) -> str:
        return output_of(self._grader, command, *arguments, *self._settings)

    @property
    def subtitle(self) -> str:
        return self.term if self.is_named else ", ".join(filter(None, ["Randomized algorithms", self.term]))

    def number_of(self, topic: str) -> int:
        return self.ids.index(topic) + 1

    @property
    def test_after(self) -> str | None:
        """The last topic of the test on hashing, if the course has enough of them for one."""
        tested = [topic for topic in self.ids if self.topics[topic].is_in_test]
        return tested[-1] if len(tested) >= FEWEST_FOR_A_TEST else None

    def warnings(self) -> list[str]:
        return [
            f"the lecture {topic} builds on {needed}, which {'comes later' if needed in self.ids else 'is left out'}"
            for place, topic in enumerate(self.ids)
            for needed in self.topics[topic].builds_on
            if needed not in self.ids[:place]
        ]
