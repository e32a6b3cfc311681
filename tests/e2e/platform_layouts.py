"""Unpacks a package of the bins assignment as its platform would. The built grader stands in for the image's build."""

import json
import os
import shutil
import subprocess
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from harness import COINFLIP, Json, coinflip, run

PLATFORMS = ["gradescope", "prairielearn", "autolab"]


def write_script(path: Path, body: str) -> None:
    path.unlink(missing_ok=True)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/bash\n{body}\n")
    path.chmod(0o755)


def score_in(platform: str, text: str) -> float | None:
    """Out of 100, or None where the result gives no score."""
    result: Json = json.loads(text.strip().splitlines()[-1] if platform == "autolab" else text)
    score: float | None
    if platform == "autolab":
        score = result["scores"].get("bins")
    elif platform == "prairielearn":
        score = round(100 * result["score"], 6) if result["gradable"] else None
    else:
        score = result["score"]
    return score


@dataclass
class Layout:
    image: Path  # The folder of setup.sh.
    inbox: Path
    entry_point: list[str | Path]
    result_file: Path | None  # Autolab reads stdout.
    student: str
    pack: Callable[[], None] = lambda: None  # Carries the grader to where the entry point finds it.

    @property
    def grader(self) -> Path:
        return self.image / "build/coinflip"

    def submit(self, source: str | None, *variables: str) -> str:
        """The result's text."""
        (self.inbox / "bins.cpp").unlink(missing_ok=True)
        shutil.rmtree(self.inbox / "submission", ignore_errors=True)
        if source is not None:
            (self.inbox / "bins.cpp").write_text(source)
        root = Path("root").resolve()
        path = f"PATH={root / 'bin'}:{os.environ['PATH']}"
        done = run("env", f"COINFLIP_ROOT={root}", path, *variables, *self.entry_point)
        return self.result_file.read_text() if self.result_file else done.stdout


def gradescope(package: Path, root: Path) -> Layout:
    home = root / "autograder"
    with zipfile.ZipFile(package) as archive:
        archive.extractall(home / "source")
        (home / "run_autograder").write_bytes(archive.read("run_autograder"))
        (home / "run_autograder").chmod(archive.getinfo("run_autograder").external_attr >> 16)
    users = [{"email": "sample-b@example.org"}, {"email": "sample-a@example.org"}]
    (home / "submission_metadata.json").write_text(json.dumps({"users": users}))
    result = home / "results/results.json"
    return Layout(home / "source", home / "submission", [home / "run_autograder"], result, "sample-a@example.org")


def prairielearn(package: Path, root: Path) -> Layout:
    shutil.copytree(package / "image", root / "opt/coinflip")
    options = json.loads((package / "question/info.json").read_text())["externalGradingOptions"]
    (root / "grade/data").mkdir(parents=True)
    (root / "grade/data/data.json").write_text('{"variant_seed": 4711}')
    result = root / "grade/results/results.json"
    shutil.copytree(package / "question/tests", root / "grade/tests")
    builder = shutil.copytree(package / "builder", root / "builder")

    def pack() -> None:
        with (root / "grade/tests/grader.tar.gz").open("wb") as archive:
            subprocess.run([builder / "pack.sh"], stdout=archive, check=True)

    return Layout(builder, root / "grade/student", [f"{root}{options['entrypoint']}"], result, "4711", pack)


def autolab(package: Path, root: Path) -> Layout:
    shutil.copytree(package / "image", root / "opt/coinflip")
    job = root / "home/autograde/autolab"
    job.mkdir(parents=True)
    shutil.copy(package / "autograde-Makefile", job / "Makefile")
    shutil.copy(package / "autograde.tar", job)
    (job / "student_id").write_text("sample-c\n")
    write_script(root / "bin/sudo", 'shift; exec "$@"')
    make: list[str | Path] = ["env", "-u", "MAKELEVEL", "-u", "MAKEFLAGS", "-C", job, "make"]
    return Layout(root / "opt/coinflip", job, make, None, "sample-c")


def deploy(platform: str, *options: str | Path) -> Layout:
    """Writes ./package and unpacks it under ./root."""
    coinflip("package", "bins", "--for", platform, "--out", "package", *options)
    unpack = {"gradescope": gradescope, "prairielearn": prairielearn, "autolab": autolab}[platform]
    layout = unpack(Path("package"), Path("root").resolve())
    layout.inbox.mkdir(parents=True, exist_ok=True)
    layout.grader.parent.mkdir()
    layout.grader.symlink_to(COINFLIP)
    (layout.grader.parent / "lib").symlink_to(COINFLIP.parent / "lib")
    layout.pack()
    return layout
