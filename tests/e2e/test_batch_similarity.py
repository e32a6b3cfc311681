"""`batch --similarity` finds disguised copies, and never touches a score or a student's page."""

import random
import re
import shutil
from pathlib import Path

import pytest
from classes import BLOOM_SOLVED, BROKEN, OUT, bloom, given, make_zip, refused, snapshot
from harness import ASSIGNMENTS, ROOT, coinflip, reference

# Comparing needs no compiled code, and the compiler stops at once at a missing header.
UNBUILT = "#include <no_such_header>\n"
needs_engine = pytest.mark.skipif(not shutil.which("sim_c++"), reason="sim_c++ is not installed")


def disguised(source: str, skeleton: str) -> str:
    """Renames what the author named, reorders the definitions, drops the comments and changes the layout."""
    source = re.sub(r"//.*|#include.*", "", source)
    given_words = set(re.findall(r"\w+", skeleton)) | {"for", "while", "if", "else", "do", "break", "continue", "new"}
    given_words |= {"delete", "true", "false", "const", "return", "struct", "using", "throw", "template", "namespace"}
    source = re.sub(
        r"(?<![\w'])[a-z]\w*", lambda word: word[0] if word[0] in given_words else f"my_{word[0][::-1]}", source
    )
    definitions = source.split("\n}\n")
    random.Random(1).shuffle(definitions)
    return " ".join("\n}\n".join(definitions).split()).replace("{", "\n{\n\t").replace(";", " ; // a step\n")


def pairs() -> list[tuple[set[str], int]]:
    rows = [line.split(",") for line in (OUT / "similarity.csv").read_text().splitlines()[1:]]
    return [({one, other}, int(percent)) for one, other, percent in rows]


@needs_engine
@pytest.mark.parametrize("assignment", ASSIGNMENTS)
def test_copies_rank_first_and_skeletons_match_nobody(assignment: str) -> None:
    skeleton = coinflip("skeleton", assignment).stdout
    solved = (ROOT / "tests/samples" / assignment / "solved.cpp").read_text()
    sources = {
        "author": solved,
        "copier": disguised(solved, skeleton),
        "leak": disguised(reference(assignment).read_text(), skeleton),
        "idle": skeleton,
        "idle too": skeleton,
        "idle and tidy": " ".join(re.sub(r"//.*|#include.*", "", skeleton).split()),
    }
    export = make_zip({f"{student}/{assignment}.cpp": UNBUILT + source for student, source in sources.items()})
    coinflip("batch", assignment, export, "--out", OUT, "--similarity")
    found = pairs()
    assert sorted(sorted(pair) for pair, _ in found[:2]) == [["(reference)", "leak"], ["author", "copier"]]
    assert all(percent >= 80 for _, percent in found[:2]) and all(percent < 60 for _, percent in found[2:]), found
    assert not any("idle" in student for pair, _ in found for student in pair)
    assert sorted(page.name for page in (OUT / "similarity").iterdir()) == ["1.html", "2.html"]


@needs_engine
def test_it_reaches_no_student_and_leaves_out_a_group() -> None:
    files = {f"s{user}_{user}_80{user}_bloom.cpp": f"{UNBUILT}{BLOOM_SOLVED}// {user}" for user in (1, 2, 3)}
    bloom(*given(files, roster="id,group\n1,Owls\n2,Owls\n3,\n"))
    before = snapshot(OUT / "students"), snapshot(OUT / "upload"), (OUT / "grades.csv").read_text()
    bloom("--similarity")
    assert [pair for pair, percent in pairs() if percent == 100] == [{"1", "3"}, {"2", "3"}]
    assert (snapshot(OUT / "students"), snapshot(OUT / "upload"), (OUT / "grades.csv").read_text()) == before
    assert "--similarity" in bloom().stderr and pairs()
    bloom("--no-similarity")
    assert not list(OUT.glob("similarity*"))


def test_without_the_engine_the_package_is_named(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("PATH", str(Path("nowhere").resolve()))
    assert "similarity-tester" in refused(*given({"a/bloom.cpp": BROKEN}), "--similarity")
