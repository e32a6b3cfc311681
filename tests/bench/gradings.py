"""Times the grader: on one submission, and on a class."""

import csv
import json
import os
import re
import zipfile
from pathlib import Path
from statistics import mean

from tables import figure, show, speedup
from usage import Usage, measure, side_by_side

ROOT = Path(__file__).resolve().parents[2]
ENDLESS_LOOP = "for (volatile int i = 0; i == 0;) {}"
COMPILE = ["g++", "-std=c++20", "-O2", f"-I{ROOT / 'src'}", "-c", "-o", "unit.o"]
CONVENTIONAL = [*COMPILE, "-include", f"{ROOT}/src/coinflip/mincut/mincut.cpp", f"{ROOT}/tests/bench/conventional.cpp"]


def grading(build: Path) -> None:
    rows = []
    for assignment in json.loads(measure(build / "coinflip", "list", "--format", "json").output):
        name = assignment["id"]
        source = ROOT / "src" / "coinflip" / name / f"{name}.cpp"
        Path("endless.cpp").write_text(re.sub(r"// BEGIN task .*", ENDLESS_LOOP, source.read_text()))
        grade = [str(build / "coinflip"), "grade", name, "--seed", "1"]
        usual, right = side_by_side(CONVENTIONAL, [*grade, source])
        seconds = mean(run.cpu_seconds for run in right)
        peak = max(run.peak_megabytes for run in right)
        endless = measure(*grade, "endless.cpp").cpu_seconds
        share = f"{seconds / usual.cpu_seconds:.2f}"
        rows.append([name, figure(seconds), figure(usual.cpu_seconds), share, figure(peak), figure(endless)])
    header = ["Assignment", "Grading", "Conventional compile", "Share", "Peak MB", "Endless loops"]
    show("Grading the reference: CPU seconds of all processes", header, rows)


def sample_submission(number: int) -> str:
    """Of every hundred, 30 have a mistake, and one each loops, crashes, is hostile, and does not compile."""
    statement = {
        9: ENDLESS_LOOP,
        19: "*static_cast<volatile int*>(nullptr) = 0;",
        29: 'std::fopen("canary", "w");',
        39: "this does not compile;",
    }.get(number % 100, f"static volatile int sample = {number}; sample = sample + 1;")
    if number % 10 < 6:
        source = (
            ROOT / "tests" / "samples" / "mincut" / ("mistake.cpp" if number % 10 < 3 else "solved.cpp")
        ).read_text()
        return f"{source}\nint sample_number() {{ return {number}; }}\n"
    marker = "// BEGIN task contract\n"
    return "#include <cstdio>\n" + (ROOT / "src/coinflip/mincut/mincut.cpp").read_text().replace(
        marker, marker + statement
    )


def sample_export(size: int) -> Path:
    export = Path(f"class-{size}.zip")
    with zipfile.ZipFile(export, "w", zipfile.ZIP_DEFLATED) as archive:
        for number in range(size):
            archive.writestr(f"sample{number:04}/mincut.cpp", sample_submission(number))
    return export


def batch(build: Path, export: Path, out: str, *options: str) -> Usage:
    return measure(build / "coinflip", "batch", "mincut", export, "--out", out, *options)


def whole_class(build: Path, size: int = 20) -> None:
    together = batch(build, sample_export(size), "together").wall_seconds
    alone = 0.0
    with open("together/grades.csv", newline="") as sheet:
        for number, row in enumerate(csv.DictReader(sheet)):
            Path("mincut.cpp").write_text(sample_submission(number))
            options = ["--student", row["student_id"], "--format", "json"]
            run = measure(build / "coinflip", "grade", "mincut", "mincut.cpp", *options)
            if json.loads(run.output)["score"] != float(row["score"]):
                raise SystemExit(f"{row['student_id']} has another score when graded alone")
            alone += run.wall_seconds
    rows = [[str(len(os.sched_getaffinity(0))), figure(together), figure(alone), speedup(together, alone)]]
    show(
        f"A class of {size}: wall seconds. Every score is the same both ways",
        ["Cores", "batch", "One by one", "Ratio"],
        rows,
    )


def export_in_groups(size: int) -> Path:
    """A Gradescope export with 10 groups: few gradings, but a result and a report for every student."""
    export, metadata = Path(f"groups-{size}.zip"), ""
    with zipfile.ZipFile(export, "w") as archive:
        for group in range(10):
            archive.writestr(f"submission_{group}/mincut.cpp", sample_submission(10 * group))
            metadata += f"submission_{group}:\n  :submitters:\n"
            metadata += "".join(f"  - :email: sample{number}@example.org\n" for number in range(group, size, 10))
        archive.writestr("submission_metadata.yml", metadata)
    return export


def class_growth(build: Path) -> None:
    runs: dict[tuple[str, int], Usage] = {}
    for size in (300, 3000):
        # The last shard is empty: it reads the whole export and grades nothing.
        runs["Intake", size] = batch(build, sample_export(size), f"intake-{size}", "--shard", "9999/9999")
    for size in (300, 3000):
        batch(build, export_in_groups(size), f"reports-{size}")
        runs["Reports", size] = batch(build, export_in_groups(size), f"reports-{size}", "--release")
    rows = [
        [work, f"{size:,}", figure(1000 * run.wall_seconds / size), figure(run.peak_megabytes)]
        for (work, size), run in runs.items()
    ]
    show("Growth of a class", ["Work", "Students", "Wall ms a student", "Peak MB"], rows)
