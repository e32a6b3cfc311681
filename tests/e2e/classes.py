"""Makes sample exports, and reads what `coinflip batch` writes."""

import csv
import json
import re
import zipfile
from collections.abc import Mapping
from pathlib import Path

from harness import ROOT, Finished, Json, coinflip, refusal

OUT = Path("out")
# Work that is turned down before the compiler starts, and so costs no time.
PDF = "%PDF-1.7 a sample"
BROKEN = "#error a sample\n"
# The assignment that is quickest to grade.
BLOOM_SOLVED = (ROOT / "tests/samples/bloom/solved.cpp").read_text()
BLOOM_MISTAKE = (ROOT / "tests/samples/bloom/mistake.cpp").read_text()

Files = Mapping[str, str]


def make_folder(files: Files, folder: Path = Path("export")) -> Path:
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return folder


def make_zip(files: Files, path: Path = Path("export.zip"), day: int = 1) -> Path:
    """The files are dated on that day of September."""
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in files.items():
            archive.writestr(zipfile.ZipInfo(name, (2026, 9, day, 12, 0, 0)), text)
    return path


def given(
    files: Files, sheet: str = "", roster: str = "", settings: Json | None = None, day: int = 1
) -> list[str | Path]:
    """Writes a run's inputs, and returns the arguments that name them."""
    arguments: list[str | Path] = [make_zip(files, day=day)]
    for flag, name, text in (
        ("--gradebook", "sheet.csv", sheet),
        ("--roster", "roster.csv", roster),
        ("--course", "settings.json", "" if settings is None else json.dumps(settings)),
    ):
        if text:
            Path(name).write_text(text)
            arguments += [flag, name]
    return arguments


def cheap_class(size: int) -> dict[str, str]:
    return {f"sample{number:03}/mincut.pdf": PDF for number in range(size)}


def batch(export: Path, *options: str | Path, out: Path = OUT, status: int = 0) -> Finished:
    return coinflip("batch", "mincut", export, "--out", out, *options, status=status)


def bloom(*options: str | Path, status: int = 0) -> Finished:
    return coinflip("batch", "bloom", *options, "--out", OUT, status=status)


def refused(*options: str | Path, assignment: str = "bloom") -> str:
    """The message of a run that is turned down, and must have touched nothing."""
    before = snapshot(OUT)
    message = refusal("batch", assignment, *options, "--out", OUT)
    assert snapshot(OUT) == before
    return message


def override(*rows: str, header: str = "student_id,score,adjustment,attempt,reason") -> None:
    OUT.mkdir(exist_ok=True)
    (OUT / "overrides.csv").write_text("\n".join([header, *rows, ""]))


def due(done: Finished) -> int:
    """How many submissions a run set out to grade."""
    return int(done.stderr.split("to grade: ")[1].split(".")[0])


def table(name: str, key: str) -> dict[str, dict[str, str]]:
    with (OUT / name).open(newline="") as file:
        return {row[key]: row for row in csv.DictReader(file)}


def grades() -> dict[str, dict[str, str]]:
    return table("grades.csv", "student_id")


def scores() -> dict[str, str]:
    return {student: row["score"] for student, row in grades().items()}


def changes() -> dict[str, tuple[str, str, str]]:
    rows = table("changes.csv", "student_id")
    return {student: (row["old_score"], row["new_score"], row["cause"]) for student, row in rows.items()}


def doubts(student: str) -> str:
    return grades()[student]["needs_a_look"]


def held() -> dict[str, str]:
    """Why each held grade is held. Every such student also needs a look."""
    assert all(row["needs_a_look"] for row in grades().values() if row["held"])
    return {student: row["held"] for student, row in grades().items() if row["held"]}


def sent() -> dict[str, str]:
    """The grades in the upload for a sheet of sheets.py, by id."""
    with (OUT / "upload/gradebook.csv").open(newline="", encoding="utf-8-sig") as file:
        titles, *rows = csv.reader(file)
    if titles[0] == "Student":
        return {row[1]: row[-1] for row in rows if row[1]}
    return {re.sub(r"\D", "", row[0]): row[2] for row in rows}


def student_file(student: str, name: str) -> Path:
    return OUT / "students" / grades()[student]["folder"] / name


def result_of(student: str) -> Json:
    result: Json = json.loads(student_file(student, "result.json").read_text())
    return result


def snapshot(folder: Path) -> dict[Path, tuple[int, bytes]]:
    return {path: (path.stat().st_mtime_ns, path.read_bytes()) for path in folder.rglob("*") if path.is_file()}
