"""The front page: the course's name, its syllabus, its plan for a term, and its assignments."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from course import OPTIONAL, Course
from markdown import as_markdown
from sources import SITE

MEETINGS_FOR_WORK = 2  # From the end of a lecture to its due work, and from one piece of work to the next.


@dataclass
class Meeting:
    covers: str  # Markdown.
    topics: list[str] = field(default_factory=list)
    due: list[str] = field(default_factory=list)  # The topics whose work is due.


def term_plan(course: Course) -> list[Meeting]:
    """The optional meetings are offered as one, after the last topic that has one or is in the test."""
    optional = {
        topic: title.removeprefix(OPTIONAL)
        for topic in course.ids
        for title in course.topics[topic].meetings
        if title.startswith(OPTIONAL)
    }
    choice_after = max([*optional, course.test_after or course.ids[0]], key=course.ids.index)
    plan: list[Meeting] = []
    ends = []
    for topic in course.ids:
        plan += [Meeting(title, [topic]) for title in course.topics[topic].meetings if not title.startswith(OPTIONAL)]
        ends.append(len(plan))
        if topic == choice_after and optional:
            plan.append(Meeting("A hard proof: " + ", or ".join(optional.values()), list(optional)))
        if topic == course.test_after:
            plan.append(Meeting("Review, and a test on hashing"))
    plan.append(Meeting("Review, with the three-star exercises"))
    due = 0
    for topic, end in zip(course.ids, ends):
        due = min(max(due, end) + MEETINGS_FOR_WORK, len(plan))
        plan[due - 1].due.append(topic)
    return plan


def _table(head: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    return "\n".join("| " + " | ".join(map(str, row)) + " |" for row in [head, ["---"] * len(head), *rows])


def _numbers(course: Course, topics: list[str]) -> str:
    return " and ".join(
        str(course.number_of(t)) if t in course.ids else f"{course.topics[t].subject} (left out)" for t in topics
    )


def _syllabus(course: Course) -> str:
    rows = []
    for number, topic in enumerate(map(course.topics.__getitem__, course.ids), start=1):
        needed = [other for other in topic.builds_on if other in course.topics]
        rows.append(
            [f"[{number}. {topic.name}](@ref lecture_{topic.id})", topic.question, topic.tool, _numbers(course, needed)]
        )
    return _table(["Lecture", "The question", "The tool that it adds", "Builds on"], rows)


def _plan(course: Course, plan: list[Meeting], problem_sets: list[str]) -> str:
    """An assignment that has a due time of its own is not in it."""

    def work(topic: str) -> list[str]:
        is_planned = not course.assignments[topic]["due"]
        return [f"[assignment](@ref assignment_{topic})"] * is_planned + [f"[set](@ref problems_{topic})"] * (
            topic in problem_sets
        )

    rows = []
    for number, meeting in enumerate(plan, start=1):
        due = ", ".join(link for topic in meeting.due for link in work(topic))
        rows.append([str(number), _numbers(course, meeting.topics), meeting.covers, due[:2].upper() + due[2:]])
    return _table(["Meeting", "Lecture", "Covers", "Due"], rows)


def _assignments(course: Course) -> str:
    """Only where there are due times."""
    rows = [
        [f"[Assignment](@ref assignment_{topic})", course.topics[topic].name, one["max_score"], as_markdown(one["due"])]
        for topic, one in course.assignments.items()
    ]
    return _table(["Assignment", "Topic", "Points", "Due"], rows) if any(row[-1] for row in rows) else ""


def front_page(course: Course, problem_sets: list[str]) -> str:
    """As Markdown. `problem_sets` has the topics that have one."""
    plan = term_plan(course)
    title = course.title if course.is_named else "Randomized algorithms"
    lines = [
        f"# {as_markdown(title)}",
        as_markdown(course.term),
        course.staff and f"Staff: {as_markdown(course.staff)}",
    ]
    has_all = course.ids == list(course.topics)
    parts = {
        "heading": "\n\n".join(lines),
        "first": course.ids[0],
        "syllabus": _syllabus(course),
        "meetings": str(len(plan)),
        "weeks": str(-(-len(plan) // 2)),
        "plan": _plan(course, plan, problem_sets),
        "module": (SITE / "module.md").read_text() if has_all and not course.is_named else "",
        "assignments": _assignments(course),
    }
    return re.sub(rf"\{{({'|'.join(parts)})\}}", lambda part: parts[part[1]], (SITE / "front.md").read_text())
