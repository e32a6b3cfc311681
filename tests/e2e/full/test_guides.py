"""Runs the commands that the README and the guides show, in the order that a reader would."""

import shutil
import sys
from pathlib import Path

import pytest
from classes import grades, make_zip
from harness import ASSIGNMENTS, BUILD, LAB, ROOT, blocks, coinflip, reference, run

MISTAKE = ROOT / "tests/samples/mincut/mistake.cpp"
# The real script would rebuild the programs under the running tests, so this one does only what follows the build.
COURSE = f"""#!/bin/sh
case $1 in
notes) shift; exec "{sys.executable}" -B "{ROOT}/docs/site/build.py" --build "{BUILD}" --out build/notes "$@" ;;
slides) shift; exec "{sys.executable}" -B "{ROOT}/docs/site/slides.py" --build "{BUILD}" --out build/slides --only bins "$@" ;;
demo) exec docs/demo.sh ;;
build | test) ;;
*) exit 2 ;;
esac
"""


def shell(script: str, status: int = 0) -> str:
    return run("bash", "-euo", "pipefail", "-c", script, status=status).stdout


@pytest.fixture
def clone(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    """Makes the current folder look like a built clone, with a home folder of its own."""
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    for folder in ("home", "build", "docs"):
        Path(folder).mkdir(parents=True)
    Path("build/coinflip").symlink_to(BUILD / "coinflip")
    Path("build/coinflip-lab").symlink_to(LAB)
    Path("tests").symlink_to(ROOT / "tests")
    shutil.copy(ROOT / "docs/demo.sh", "docs")
    Path("course").write_text(COURSE)
    Path("course").chmod(0o755)


@pytest.mark.usefixtures("clone")
def test_the_readme_shows_what_the_demo_prints() -> None:
    printed = shell("".join(blocks("README.md")))
    assert blocks("README.md", "text")[0] in printed
    assert "FAIL  cuckoo.memory" in printed and "new Table" in printed
    assert printed.count("100 / 100") >= len(ASSIGNMENTS) and Path("build/demo-class/index.html").is_file()
    assert "Participant 104,Sample Late Copy,80," in Path("build/demo-class/upload/gradebook.csv").read_text()
    assert "101,104,100" in Path("build/demo-class/similarity.csv").read_text() and "upload/feedback.zip" in printed
    assert printed.endswith(f"{Path('build/demo-class/index.html').absolute().as_uri()}\n")


@pytest.mark.usefixtures("clone")
def test_a_term_from_handout_to_appeal() -> None:
    Path("home/course").mkdir()
    files = {"a_1042_1_mincut.cpp": MISTAKE.read_text(), "b_1077_2_mincut.cpp": reference("mincut").read_text()}
    make_zip(files, Path("home/course/submissions.zip"))
    Path("home/course/sheet.csv").write_text(
        "Student,ID,SIS User ID,SIS Login ID,Section,mincut (7)\nPoints Possible,,,,,100\nA,1042,,,,\nB,1077,,,,\n"
    )
    shell("".join(blocks("docs/instructor.md") + blocks("docs/fairness.md")))
    Path("out").symlink_to("home/course/mincut-grades")
    assert float(grades()["1042"]["score"]) < float(grades()["1077"]["score"]) == 100
    assert "B,1077,,,,100" in Path("out/gradebook.csv").read_text()
    assert "<svg" in Path("out/students/1042/appeal.html").read_text()
    assert "walkthrough-box" in Path("build/notes/student/lecture_mincut.html").read_text()
    assert Path("build/slides/bins.notes.pdf").is_file() and Path("home/course/quiz/moodle.xml").is_file()


def test_the_student_guide(monkeypatch: pytest.MonkeyPatch) -> None:
    coinflip("handout", "bins", "--out", "bins")
    monkeypatch.chdir("bins")
    steps = blocks("docs/student.md")
    assert "task 1 (uniform_below) is not implemented" in shell(steps[0], status=1)
    Path("bins.cpp").write_text((ROOT / "tests/samples/bins/solved.cpp").read_text())
    assert shell("".join(steps)).count("SUCCESS") == len(steps)


@pytest.mark.usefixtures("clone")
def test_the_installation_guide() -> None:
    shell("".join(blocks("docs/install.md")).replace("--install build", f'--install "{BUILD}"'))
    assert "mincut" in run("home/.local/bin/coinflip", "list").stdout
