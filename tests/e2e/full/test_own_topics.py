"""The authoring guide's example, from a folder outside the checkout to a platform and the notes."""

import json
import os
import re
import zipfile
from pathlib import Path

import pytest
from classes import make_folder
from harness import ASSIGNMENTS, BUILD, ROOT, blocks, run

GUIDE = "docs/authoring.md"
# In a mount namespace of its own, the checkout is read-only and a copy of the build stands in for build/.
AS_IN_A_CLONE = """set -e
    mkdir build && tar -C "$2" --exclude=./sanitized --format=posix -c . | tar -C build -x
    mount --bind "$1" "$1" && mount -o remount,bind,ro "$1"
    mount --bind build "$1/build"
    cd "$1" && eval "$3"
"""
# A kind of question as release 1.1.0 had them, with text for its answers.
EARLIER_QUIZ = """#include "lab/quiz/kit.hpp"
namespace coinflip::lab::quiz::earlier_kinds {
Question stays(Rng& rng) {
    const std::uint64_t n = between(41, 99, rng);
    return {"There are " + std::to_string(n) + " items.",
            {{.marks = 4, .ask = "How likely is the first?", .answer = Fraction(1, n).answer(), .steps = "By symmetry"},
             {6, "Fill in.", "all equal", "Likewise", blank_table({"Item", words(up_to(3))}, "Chance")}}};
}
const Enrol enrolled{Quiz{"earlier", "Earlier", {{"earlier-stays", "Staying in", stays, "All or nothing."}}}};
}
"""


def test_the_guide_is_built_graded_packaged_and_published(monkeypatch: pytest.MonkeyPatch) -> None:
    files = dict(re.findall(r"^`(\S+)`:\n\n```\w+\n(.*?)^```", (ROOT / GUIDE).read_text(), re.M | re.S))
    files["lectures/reservoir/quiz.cpp"] = blocks("docs/quizzes.md", "cpp")[0]
    files["lectures/reservoir/earlier_quiz.cpp"] = EARLIER_QUIZ
    make_folder(files, Path("topics"))
    monkeypatch.setenv("HOME", os.getcwd())
    # With the options of this build, only what the topic touches is compiled.
    kept = re.findall(r"^COINFLIP_WARNINGS_AS_ERRORS:.*", (BUILD / "CMakeCache.txt").read_text(), re.M)
    monkeypatch.setenv("COINFLIP_CMAKE_ARGS", f"-D{kept[0]} -DCOINFLIP_BUILD_BENCHMARKS=OFF")
    said = run("unshare", "--mount", "bash", "-c", AS_IN_A_CLONE, "bash", ROOT, BUILD, "".join(blocks(GUIDE))).stdout
    assert "2 of 2 wrong specimens always lost points, and 2 of 2 right" in said
    assert "public tests find 1 of the 1 specimens" in said and "2 of 2 statistical failures come with a test" in said

    solution = "rng.below(++seen)"
    assert solution not in Path("reservoir/reservoir.cpp").read_text()
    result = json.loads(run("build/coinflip", "grade", "reservoir", "reservoir", "--format", "json").stdout)
    assert result["checks"][0]["verdict"] == "not_implemented"
    notes = Path("build/notes/student")
    assert f"Lecture {len(ASSIGNMENTS)}: Reservoir sampling" in (notes / "lecture_reservoir.html").read_text()
    assert (notes / "assignment_reservoir.html").exists() and (notes / "namespacecoinflip_1_1reservoir.html").exists()
    assert (notes / "playground/reservoir.js").exists() and "The mean of the kept" in (
        notes / "lecture_reservoir.html"
    ).read_text()

    Path("ids.txt").write_text("sample\n")
    lab = ["build/coinflip-lab", "quiz", "--seed", "1", "--out", "quiz"]
    run(*lab, "earlier", "--students", "ids.txt")
    assert (
        "all equal" in Path("quiz/staff-only/keys.html").read_text()
        and "Chance" in Path("quiz/sample.html").read_text()
    )
    assert "cannot mark part 1 of earlier-stays" in run(*lab, "earlier", "--format", "qti", status=2).stderr
    assert "Staying in, 10 marks" in run(*lab, "reservoir", "--format", "moodle").stdout
    assert "Reservoir sampling" in (notes / "index.html").read_text().partition("A full term</h2>")[2]

    with zipfile.ZipFile("reservoir.zip") as package:
        package.extractall("image")
    Path("topics").rename("gone")
    # Of the image's build, only the part that the topic's own files go into.
    run(
        "cmake",
        "-S",
        "image/coinflip",
        "-B",
        "image/build",
        "-DCOINFLIP_ONLY=reservoir",
        "-DCOINFLIP_BUILD_LAB=OFF",
        "-DBUILD_TESTING=OFF",
    )
    run("cmake", "--build", "image/build", "--target", "reference_reservoir")
    assert f'{{"reservoir", {len(ASSIGNMENTS)},' in Path("image/build/grader/suites.cpp").read_text()
