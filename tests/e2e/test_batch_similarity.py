"""`batch --similarity` finds disguised copies, and never touches a score or a student's page."""

import random
import re

import pytest
from classes import BLOOM_SOLVED, BROKEN, OUT, PDF, bloom, given, make_zip, snapshot
from harness import ASSIGNMENTS, ROOT, coinflip, reference

# Comparing needs no compiled code, and the compiler stops at once at a missing header.
UNBUILT = "#include <no_such_header>\n"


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
    return [({one, other}, int(percent)) for one, other, percent, *_ in rows]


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


def test_what_the_compiler_never_sees_hides_no_copy() -> None:
    first, rest = BLOOM_SOLVED.split("namespace coinflip::bloom {", 1)
    rest = "namespace coinflip::bloom {" + rest
    noise = "for (int i = 0; i < 9; ++i) { if (i) break; else continue; }\n"
    sources = {
        "author": BLOOM_SOLVED,
        "raw": f'{first}auto a = R"x(" /*)x";\n{rest}// */\n',
        "spliced": f"{first}// A comment \\\n/*\n{rest}// */\n",
        "left out": BLOOM_SOLVED.replace(";\n", f";\n#if 1 > 2\n{noise}#endif\n"),
        "macro": first + "#define NOTHING(x)\n#define END ;\n" + rest.replace(";\n", " END NOTHING(while (1) {})\n"),
        "qualified": re.sub(
            r"\b(std::size_t|double) (?=\w+ =)", r"[[maybe_unused]] volatile ::\1 const ", BLOOM_SOLVED
        ),
        "padded": BLOOM_SOLVED + "".join(f"void unused{number}() {{ {noise} }}\n" for number in range(40)),
    }
    bloom(*given({f"{student}/bloom.cpp": UNBUILT + source for student, source in sources.items()}), "--similarity")
    assert {
        min(pair - {"author"}): percent for pair, percent in pairs() if "author" in pair and "(reference)" not in pair
    } == {student: 100 for student in sources if student != "author"}
    assert "Not compared" not in (OUT / "index.html").read_text()


def test_unused_code_makes_no_likeness_and_everybody_is_accounted_for() -> None:
    unused = (ROOT / "tests/samples/twosat/solved.cpp").read_text() * 3
    own = {"a": BLOOM_SOLVED, "b": reference("bloom").read_text()}
    files = {f"{student}/bloom.cpp": UNBUILT + source + unused for student, source in own.items()}
    roster = "id,name\na,Ann Sample\nb,Bo Sample\nc,Cy Sample\nd,Di Sample\n"
    said = bloom(*given(files | {"c/bloom.cpp": BROKEN, "d/bloom.pdf": PDF}, roster=roster), "--similarity").stdout
    assert [pair for pair, percent in pairs() if percent >= 60] == [{"b", "(reference)"}]
    assert "(too little code of their own): c." in said and "(no source for this assignment): d." in said
    page = (OUT / "index.html").read_text()
    assert "<td>b Bo Sample</td>" in page and "c Cy Sample" in page
