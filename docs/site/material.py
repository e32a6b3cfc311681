"""Plots, diagrams and measured numbers, made by the lab and by Graphviz."""

import json
import os
import subprocess
import sys
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from threading import Lock
from urllib.parse import quote
from xml.etree import ElementTree

FONT = "Helvetica,Arial,sans-serif"


class NotesError(Exception):
    """Something that the notes need is missing or malformed."""


def warn(message: str) -> None:
    print(f"course: warning: {message}", file=sys.stderr)


def svg_size(svg: str) -> tuple[int, int]:
    """In pixels."""
    root = ElementTree.fromstring(svg)
    width, height = (root.attrib[side] for side in ("width", "height"))
    scale = 4 / 3 if width.endswith("pt") else 1
    return round(float(width.removesuffix("pt")) * scale), round(float(height.removesuffix("pt")) * scale)


def output_of(*command: str | Path, stdin: str = "") -> str:
    done = subprocess.run(command, input=stdin, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise NotesError(f"{' '.join(map(str, command))}: {done.stderr.strip()}")
    return done.stdout


@dataclass
class Picture:
    file: str
    caption: str = ""
    phone_file: str = ""  # A plot is drawn a second time, narrower.


@dataclass
class Control:
    """See lectures/lab/playground/playground.hpp."""

    kind: str
    name: str
    label: str
    initial: str
    least: float
    most: float
    choices: list[str]
    increment: int


@dataclass
class Material:
    facts: dict[str, str]
    pictures: list[Picture] = field(default_factory=list)
    method: str = ""  # Only an experiment has one, and a table.
    files: dict[str, str] = field(default_factory=dict)
    controls: list[Control] = field(default_factory=list)  # Only a playground has these, and its result in words.
    words: str = ""
    for_slides: str = ""  # A plot again, wide and with large letters.


class Lab:
    """Asks the lab for each name once. A figure depends on the program alone, so answers are kept beside it."""

    def __init__(self, program: Path) -> None:
        self._program = program
        self._made: dict[str, Material] = {}
        self._questions: dict[str, str] = {}
        self._asking = Lock()  # The editions are built side by side.

    def material(self, name: str) -> Material:
        if name not in self._made:
            self._made[name] = self._make(name)
        return self._made[name]

    def fact(self, name: str, key: str) -> str:
        facts = self.material(name).facts
        if key not in facts:
            raise NotesError(f"'{name}' has no fact '{key}'; it has {', '.join(facts) or 'none'}")
        return facts[key]

    def practice(self, topic: str) -> str:
        """Its questions, as JSON."""
        with self._asking:
            if topic not in self._questions:
                self._questions[topic] = output_of(self._program, "practice", topic)
            return self._questions[topic]

    def _answer(self, name: str) -> str:
        stamp = f"{self._program.stat().st_mtime_ns}\n"
        kept = self._program.with_name("figures") / f"{quote(name, safe='')}.txt"
        if kept.exists() and (text := kept.read_text()).startswith(stamp):
            return text.removeprefix(stamp)
        text = output_of(self._program, "figure", name)
        with suppress(OSError):  # The folder may be read-only.
            kept.parent.mkdir(exist_ok=True)
            draft = kept.with_suffix(f".{os.getpid()}")
            draft.write_text(stamp + text)
            draft.replace(kept)
        return text

    def _make(self, name: str) -> Material:
        made = json.loads(self._answer(name))
        material = Material(made.get("facts", {}), method=made.get("method", ""), words=made.get("words", ""))
        material.controls = [Control(**control) for control in made.get("controls", [])]
        for number, svg in enumerate(made.get("pictures", []), start=1):
            material.pictures.append(Picture(f"{name}-{number}.svg"))
            material.files[f"{name}-{number}.svg"] = svg
        if "svg" in made:
            material.for_slides = made["slide_svg"]
            material.pictures.append(Picture(f"{name}.svg", phone_file=f"{name}.phone.svg"))
            material.files = {
                f"{name}.svg": made["svg"],
                f"{name}.phone.svg": made["phone_svg"],
                f"{name}.csv": made["csv"],
            }
        defaults = [f"-{kind}fontname={FONT}" for kind in "GNE"]
        for number, frame in enumerate(made.get("frames", []), start=1):
            file = f"{name}-{number}.svg"
            material.pictures.append(Picture(file, frame["caption"]))
            material.files[file] = output_of("dot", "-Tsvg", "-Gpad=0.1", *defaults, stdin=frame["dot"])
        return material
