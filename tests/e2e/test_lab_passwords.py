"""The password checker, on Debian's real lists and on lists as people save them."""

import json
from pathlib import Path

import pytest
from harness import LAB, Json, run

LISTS = [Path("/usr/share/john/password.lst"), Path("/usr/share/dict/american-english")]


def words_of(path: Path) -> list[str]:
    if not path.exists():
        pytest.skip(f"{path} is not installed")
    return [line for line in path.read_text().split("\n") if line and not line.startswith("#!comment")]


def check(path: str | Path, words: list[str], *options: str) -> Json:
    report: Json = json.loads(run(LAB, "passwords", path, "--format", "json", *options, stdin="\n".join(words)).stdout)
    return report


@pytest.mark.parametrize("structure", ["fks", "chaining", "cuckoo", "bloom"])
@pytest.mark.parametrize("path", LISTS, ids=[path.name for path in LISTS])
def test_answers_on_real_lists(path: Path, structure: str) -> None:
    listed = set(words_of(path))
    queries = words_of(LISTS[0]) + words_of(LISTS[1]) + [word + " " for word in words_of(LISTS[1])[:20000]]
    report = check(path, queries, "--structure", structure)
    assert report["words"] == len(listed) and [answer["word"] for answer in report["answers"]] == queries
    wrong = [answer["word"] for answer in report["answers"] if answer["listed"] != (answer["word"] in listed)]
    if structure == "bloom":
        assert not listed.intersection(wrong)
        assert 0.005 < len(wrong) / sum(word not in listed for word in queries) < 0.015
    else:
        assert wrong == []
    assert structure not in ("fks", "cuckoo") or report["most_probes"] == 2


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_list_in_any_encoding(encoding: str, newline: str) -> None:
    Path("list.txt").write_bytes(newline.join(["first", "", "café", "#1 fan", "café", "last"]).encode(encoding))
    report = check("list.txt", ["first", "café", "#1 fan", "last", "cafe"])
    assert report["words"] == 4 and [answer["listed"] for answer in report["answers"]] == [True] * 4 + [False]


def test_one_legacy_line_does_not_spoil_the_rest() -> None:
    Path("list.txt").write_bytes("café\n".encode() + "niño\n".encode("cp1252"))
    assert all(answer["listed"] for answer in check("list.txt", ["café", "niño"])["answers"])


def test_words_from_the_arguments_stay_text() -> None:
    Path("list.txt").write_text("letmein\n")
    lines = run(LAB, "passwords", "list.txt", "letmein", "\x1b[2J").stdout.splitlines()
    assert lines[:2] == ["letmein: listed", r"\x1b[2J: not listed"] and "Probes" in lines[-1]


@pytest.mark.parametrize(("contents", "words"), [(b"\n\n", "no words"), (b"\x1f\x8b\x08\x00\x00\x00\x00a", "unpack")])
def test_a_file_that_is_no_list_is_refused(contents: bytes, words: str) -> None:
    Path("list.txt").write_bytes(contents)
    assert words in run(LAB, "passwords", "list.txt", "word", status=2).stderr
