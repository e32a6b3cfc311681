"""The lab's `mincut` and `twosat` on users' files."""

import json
import random
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest
from harness import LAB, Json, run

Clauses = list[tuple[int, int]]


def saved(name: str, text: str, encoding: str = "utf-8") -> Path:
    Path(name).write_bytes(text.encode(encoding))
    return Path(name)


def answer(command: str, path: Path, *options: str) -> Json:
    result: Json = json.loads(run(LAB, command, path, "--seed", "1", "--format", "json", *options).stdout)
    return result


def dimacs(variables: int, clauses: Clauses) -> Path:
    return saved("f.cnf", f"p cnf {variables} {len(clauses)}\n" + "".join(f"{a} {b} 0\n" for a, b in clauses))


def random_clauses(rng: random.Random, variables: int, count: int) -> Clauses:
    literals = [rng.choice([-1, 1]) * rng.randint(1, variables) for _ in range(2 * count)]
    return list(zip(literals[::2], literals[1::2]))


def drawn_text(dot: str) -> set[str | None]:
    svg = ElementTree.fromstring(run("dot", "-Tsvg", dot).stdout)
    return {text.text for text in svg.iter("{http://www.w3.org/2000/svg}text")}


@pytest.mark.parametrize("options", [[], ["--exact"]])
def test_a_planted_cut_is_found_with_its_certificate(options: list[str]) -> None:
    rng = random.Random(1)
    edges = [(half + rng.randrange(100), half + rng.randrange(100)) for half in (0, 100) for _ in range(1250)]
    edges += [(1, 101), (2, 102), (3, 103)]
    result = answer("mincut", saved("g.txt", "".join(f"n{u}\tn{v}\r\n" for u, v in edges), "utf-16"), *options)
    assert result["cut"] == 3 and set(result["side"]) == {f"n{u}" for u in range(100)}
    assert result["certificate"]["edges"] == [{"u": f"n{u}", "v": f"n{v}", "weight": 1} for u, v in edges[-3:]]
    assert result["error_probability"] == 0 if options else 0 < result["error_probability"] <= 1e-6


def test_a_large_disconnected_graph_needs_no_run() -> None:
    result = answer("mincut", saved("g.edges", "".join(f"{u} {u + 1}\n" for u in range(50_000) if u != 1)))
    assert (result["cut"], result["side"], result["runs"], result["error_probability"]) == (0, ["0", "1"], 0, 0)


def test_names_stay_text() -> None:
    path = saved("g.csv", 'source,target\n"a""];\\N",&lt;\\\n&lt;\\,\x1b[2J\n')
    assert "\x1b" not in run(LAB, "mincut", path, "--dot", "cut.dot").stdout
    assert drawn_text("cut.dot") == {'a"];\\N', "&lt;\\", "\\x1b[2J"}


def test_the_printed_seed_repeats_a_run() -> None:
    path = saved("g.edges", "".join(f"v{u} v{(u + 1) % 30}\n" for u in range(30)))
    first = run(LAB, "mincut", path, "--format", "json").stdout
    assert run(LAB, "mincut", path, "--format", "json", "--seed", json.loads(first)["seed"]).stdout == first


def test_the_walk_agrees_with_the_exact_answer_and_both_give_evidence() -> None:
    rng = random.Random(1)
    seen = set()
    for variables in [30] * 20 + [100_000]:
        clauses = random_clauses(rng, variables, variables + 10)
        path = dimacs(variables, clauses)
        walked, exact = answer("twosat", path), answer("twosat", path, "--exact")
        assert walked["satisfiable"] == exact["satisfiable"]
        seen.add(exact["satisfiable"])
        if exact["satisfiable"]:
            for result in (walked, exact):
                true = set(result["assignment"])
                assert [abs(literal) for literal in result["assignment"]] == list(range(1, variables + 1))
                assert all(a in true or b in true for a, b in clauses) and result["error_probability"] == 0
        else:
            for chain in exact["certificate"].values():
                assert chain[0] == -chain[-1]
                assert all((-a, b) in clauses or (b, -a) in clauses for a, b in zip(chain, chain[1:]))
            failed = [(a, b) for a, b in walked["certificate"]["clauses"]]
            assert set(failed) <= set(clauses) and 0 < walked["error_probability"] <= 1e-6
            assert not answer("twosat", dimacs(variables, failed), "--exact")["satisfiable"]
    assert seen == {True, False}


def test_the_error_bound_covers_every_part() -> None:
    pairs = [clause for x in range(2, 2000, 2) for clause in ((x, x + 1), (-x, -x - 1))]
    result = answer("twosat", dimacs(2000, pairs + [(1, 1), (-1, -1)]), "--failure", "0.01")
    assert result["certificate"]["clauses"] == [[1, 1], [-1, -1]]
    assert 0.005 < result["error_probability"] <= 0.01


def test_an_empty_clause_settles_it_and_the_implications_are_drawn() -> None:
    result = answer("twosat", saved("f.cnf", "p cnf 2 2\n1 -2 0\n0\n"), "--dot", "f.dot")
    assert not result["satisfiable"] and result["certificate"] == {"empty_clause_line": 3}
    assert drawn_text("f.dot") == {"1", "-1", "2", "-2"}


@pytest.mark.parametrize("command", ["mincut", "twosat"])
def test_long_work_is_announced_first(command: str) -> None:
    ring = [(u, u % 5000 + 1) for u in range(1, 5001)]
    if command == "mincut":
        path = saved("g.edges", "".join(f"{u} {v}\n" for u, v in ring))
    else:
        path = dimacs(5000, [(-u, v) for u, v in ring] + [(1, 1), (-1, -1)])
    with subprocess.Popen([LAB, command, path], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as lab:
        assert lab.stderr is not None
        notice = lab.stderr.readline()
        lab.kill()
    assert "may take" in notice and "--exact" in notice


@pytest.mark.parametrize(
    "arguments, cause",
    [
        (["mincut", "missing"], "cannot read missing"),
        (["mincut", "."], "cannot read ."),
        (["mincut", "g.txt"], "g.txt:2: the weight '\\x1b'"),
        (["twosat", "g.txt"], "g.txt:1: a formula starts"),
        (["mincut", "g.txt", "--failure", "0"], "--failure"),
        (["twosat", "g.txt", "--failure", "nan"], "--failure"),
        (["mincut", "g.txt", "--dot", "./g.txt"], "is the input file"),
    ],
)
def test_bad_input_gets_one_line(arguments: list[str], cause: str) -> None:
    saved("g.txt", "a b 1\nb c \x1b\n")
    done = run(LAB, *arguments, status=2)
    assert done.stdout == "" and done.stderr.count("\n") == 1 and cause in done.stderr
