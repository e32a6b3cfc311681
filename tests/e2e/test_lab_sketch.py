"""The lab's sketches, on texts as people save them."""

import json
import math
import random
from collections import Counter
from pathlib import Path

import pytest
from harness import LAB, Json, run


def sketched(*options: str) -> Json:
    report: Json = json.loads(run(LAB, "sketch", "text.txt", "--format", "json", *options).stdout)
    return report


def counts(report: Json) -> dict[str, int]:
    return {row["item"]: row["count"] for row in report["count_min"]["counts"]}


def write_skewed_text() -> Counter[str]:
    ranks = range(1, 20_001)
    words = [f"w{rank}" for rank in random.Random(1).choices(ranks, [1 / rank for rank in ranks], k=50_000)]
    Path("text.txt").write_text(" ".join(words))
    return Counter(words)


def test_the_estimates_keep_their_bounds_beside_the_exact_answers() -> None:
    truth = write_skewed_text()
    report = sketched("W500", "absent", "--seed", "1", "--top", "3", "--failure", "0.02", "--values", "4001")
    assert counts(report) == {**dict(truth.most_common(3)), "w500": truth["w500"], "absent": 0}
    table, distinct = report["count_min"], report["distinct"]
    assert (table["width"], table["depth"], table["allowed_excess"]) == (2719, math.ceil(math.log(5 / 0.01)), 50)
    assert all(0 <= row["estimate"] - row["count"] <= 50 for row in table["counts"])
    assert (report["total"], distinct["count"], report["error_probability"]) == (50_000, len(truth), 0.02)
    assert distinct["allowed_error"] == pytest.approx(math.sqrt(2 / (4000 * 0.01)))
    assert 0 < abs(distinct["estimate"] / len(truth) - 1) <= distinct["allowed_error"]


def test_the_summary_of_all_words_agrees_with_their_estimates() -> None:
    write_skewed_text()
    table = sketched("--seed", "1", "--top", "100000", "--error", "0.01")["count_min"]
    assert table["largest_excess"] == max(row["estimate"] - row["count"] for row in table["counts"]) > 0
    # With a single row, some of the many words share a counter with the commonest.
    shallow = sketched("--seed", "1", "--top", "0", "--error", "0.01", "--failure", "0.9")["count_min"]
    assert shallow["depth"] == 1 and shallow["over_allowed"] > 0 and shallow["largest_excess"] > 500


def test_a_seed_decides_the_answer_and_a_fresh_one_is_printed() -> None:
    write_skewed_text()
    first = sketched()
    assert sketched("--seed", first["seed"]) == first
    assert sketched("--seed", "1")["distinct"] != sketched("--seed", "2")["distinct"]


def test_too_few_values_get_no_bound() -> None:
    write_skewed_text()
    assert sketched("--values", "8")["distinct"]["allowed_error"] is None
    assert "Bound: none" in run(LAB, "sketch", "text.txt", "--values", "8").stdout


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_text_in_any_encoding(encoding: str, newline: str) -> None:
    lines = ["“Café—CAFÉ,” don’t", "", " 'Don't' 42\u00a0café ", "“Café—CAFÉ,” don’t"]
    Path("text.txt").write_bytes(newline.join(lines).encode(encoding))
    report = sketched()
    assert counts(report) == {"café": 5, "don't": 3, "42": 1}
    assert (report["distinct"]["estimate"], report["distinct"]["allowed_error"]) == (3, 0)
    assert len(report["warnings"]) == (encoding == "cp1252")
    assert counts(sketched("--items", "lines")) == {lines[0]: 2, lines[2].strip(): 1}


def test_words_of_other_scripts_stay_whole() -> None:
    Path("text.txt").write_text("Мир, мир! हिन्दी cafe\u0301s", encoding="utf-8")
    assert counts(sketched()) == {"мир": 2, "हिन्दी": 1, "cafe\u0301s": 1}


def test_lines_stay_text() -> None:
    Path("text.txt").write_text("\x1b[2J\n")
    done = run(LAB, "sketch", "text.txt", "--items", "lines", "--seed", "7")
    shown = done.stdout
    assert "colour codes" in done.stderr
    assert r"1           1  \x1b[2J" in shown and "\x1b" not in shown and "(seed 7)" in shown


@pytest.mark.parametrize(
    ("contents", "options", "words"),
    [
        (b"... !\n", [], "holds no words"),
        (b"\x1f\x8b\x08\x00\x00\x00\x00a", [], "Unpack"),
        (b"a b", ["two words"], "not one word"),
        (b"a b", ["--error", "0"], "--error"),
        (b"a b", ["--error", "nan"], "--error"),
        (b"a b", ["--values", "1"], "--values"),
        (b"a b", ["--values", "100001"], "--values"),
        (b"a b", ["--failure", "1"], "--failure"),
        (b"a b", ["--failure", "1e-30"], "must be above"),
    ],
)
def test_what_cannot_be_used_is_refused(contents: bytes, options: list[str], words: str) -> None:
    Path("text.txt").write_bytes(contents)
    assert words in run(LAB, "sketch", "text.txt", *options, status=2).stderr
