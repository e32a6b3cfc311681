"""The lab reads each graph format strictly, and refuses what it would have to guess."""

import json
from pathlib import Path

import pytest
from harness import LAB, Finished, Json, run


def edges(pattern: str, rows: str = "1 2 2,1 3 3,2 3 4,3 4 7,1 4 1") -> str:
    """By default, a graph whose minimum cut has vertex 1 or vertex 2 alone, and weighs 6."""
    return "".join(pattern.format(*row.split()) + "\n" for row in rows.split(","))


def nodes(pattern: str) -> str:
    return edges(pattern, "1,2,3,4")


K4 = "1 2,1 3,1 4,2 3,2 4,3 4"
GRAPHML = '<?xml version="1.0"?>\n<graphml><key id="d" for="edge" attr.name="weight"><default>1</default></key>'


def lab(text: str, *options: str, status: int = 0) -> Finished:
    Path("g.txt").write_text(text)
    return run(LAB, "mincut", "g.txt", "--format", "json", *options, status=status)


def answer(text: str, *options: str) -> Json:
    result: Json = json.loads(lab(text, *options).stdout)
    return result


@pytest.mark.parametrize(
    "name, text, cut, vertices",
    [
        ("dot", '/* a */ graph "G 1" {\n' + edges('{} -- {} [weight={}, label="a {{"];') + "}", 6, 4),
        ("dot", "strict graph{a--b--c--a; b--a; lonely}", 0, 4),
        ("dot", "digraph { {a b} -> {c d}; a -> b; c -> d }", 3, 4),
        (
            "graphml",
            GRAPHML
            + "<graph>"
            + nodes('<node id="{}"/>')
            + edges('<edge source="{}" target="{}"><data key="d">{}.0</data></edge>')
            + "</graph></graphml>",
            6,
            4,
        ),
        (
            "gml",
            'Creator "a b"\ngraph\n[\n'
            + nodes('node [ id {0} label "v {0}" graphics [ id 9 ] ]')
            + edges("edge [ source {} target {} value {} ]")
            + "]",
            6,
            4,
        ),
        (
            "pajek",
            "*Vertices 4\n" + nodes('{0} "v {0}" 0.1 0.2') + "*Arcs\n*Edges\n" + edges("{} {} {}.000 c Blue"),
            6,
            4,
        ),
        ("pajek", "*Vertices 5\n*Edgeslist\n1 2 3 4\n2 3 4\n3 4\n", 0, 5),
        (
            "matrix-market",
            "%%MatrixMarket matrix coordinate real symmetric\n4 4 6\n1 1 -9.5\n" + edges("{1} {0} {2}.0e+00"),
            6,
            4,
        ),
        (
            "matrix-market",
            "%%MatrixMarket matrix coordinate integer general\n4 4 10\n" + edges("{0} {1} {2}\n{1} {0} {2}"),
            6,
            4,
        ),
        ("matrix-market", "%%MatrixMarket matrix coordinate pattern symmetric\n5 5 6\n" + edges("{1} {0}", K4), 0, 5),
        ("dimacs", "c a note\np cut 4 5\n" + edges("a {} {} {}"), 6, 4),
        ("dimacs", "p max 4 5\nn 1 s\nn 4 t\n" + edges("a {} {} {}"), 6, 4),
        ("dimacs", "p edge 5 6\n" + edges("e {} {}", K4), 0, 5),
        ("counted", "4 5\n" + edges("{} {} {}"), 6, 4),
        ("counted", "4 6\n" + edges("{} {}", K4), 3, 4),
        ("counted", "5\n6\n" + edges("{} {}", K4), 0, 5),
        ("counted", "4 4\nw x\nx y\ny z\nz w\n", 2, 4),
        ("lists", "one: two six ten\ntwo: six ten\nsix: ten\n", 3, 4),
        ("lists", "x: y, z\ny: x, z\nz: x, y\n", 2, 3),
        ("lists", "# made by a script\n1 2 3 4\n2 3 4\n3 4\n4\n", 3, 4),
        ("networkx", edges("{} {} {{'color': 'red', 'weight': {}.0}}"), 6, 4),
        ("networkx", edges("{} {} {{}}", K4), 3, 4),
        ("matrix", "0,2,3,1\n2,0,4,0\n3,4,0,7\n1,0,7,0\n", 6, 4),
        ("matrix", "4\n0 2 3 1\n2 0 4 0\n3 4 0 7\n1 0 7 0\n", 6, 4),
        ("matrix", "3,3\r\n0,5,7\r\n5,0,9\r\n7,9,0\r\n", 12, 3),
        ("dot", "graph {" + edges("{} -- {} [Weight={}]") + "}", 6, 4),
        ("networkx", edges("{} {} {{'capacity': {}}}"), 6, 4),
        ("edges", "# Nodes: 5 Edges: 6\n" + edges("{}\t{}", K4), 0, 5),
        ("edges", "% bip unweighted\n% 4 2 2\n1 1\n1 2\n2 1\n2 2\n", 2, 4),
        ("edges", "% sym posweighted\n" + edges("{} {} {} 1700000000"), 6, 4),
        ("edges", "source,target,time\n" + edges("{},{},17", K4), 3, 4),
        ("edges", '"from" "to"\n"1" 5 6\n"2" 6 7\n"3" 7 5\n', 2, 3),
        ("edges", ",x,y\n0,5,6\n1,6,7\n2,7,5\n", 2, 3),
    ],
)
def test_each_format(name: str, text: str, cut: int, vertices: int) -> None:
    for chosen in ("auto", name):
        result = answer(text, "--input-format", chosen)
        assert (result["input_format"], result["cut"], result["vertices"]) == (name, cut, vertices)
        assert result["sides"] == [len(result["side"]), vertices - len(result["side"])]


@pytest.mark.parametrize(
    "text, cause",
    [
        ("4 6\n" + edges("{} {}", K4) + "1 4\n", "counts of vertices and edges that the 7 lines"),
        ("3\n6\n" + edges("{} {}", K4), "declares 3 vertices, but the edges name 4"),
        ("0 2 3\n2 0 4\n3 4 0\n", "--input-format matrix|edges"),
        (edges("({}, {})", K4), "would become names"),
        (edges("{} -> {}", K4), "would become names"),
        (edges("e {} {}", K4), "would become names"),
        ("source,target\n#a,x\nx,y\ny,#a\n", "a comment, or an edge of the vertex '#a'"),
        ('{"nodes": [1, 2]}', "JSON"),
        ('<?xml version="1.0"?><gexf/>', "XML, but not GraphML"),
        ("p cnf 2 1\n1 2 0\n", "a formula"),
        ("p edge 3 6\n" + edges("e {} {}", K4), "'4' is not one of the 3 vertices"),
        ("p edge 4 7\n" + edges("e {} {}", K4), "claims 7 edges, but the file lists 6 (read as --input-format dimacs)"),
        ("a: b c\nb: a c\n", "--both-ways once|twice"),
        ("a: b 3\nb: c 4\n", "no weights"),
        ("graph { a -- b", "cut short"),
        ("graph { a -- b } graph { c }", "follows the end"),
        ("graph { a -- b [weight=0.5] }", "--unweighted"),
        ("graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "'2' is not one of"),
        (GRAPHML + "<graph><hyperedge/></graph></graphml>", "hyperedge"),
    ],
)
def test_what_is_refused(text: str, cause: str) -> None:
    assert cause in lab(text, status=2).stderr


def test_flags_decide_what_a_file_leaves_open() -> None:
    road = "p sp 4 10\n" + edges("a {0} {1} {2}\na {1} {0} {2}")
    assert [answer(road, "--both-ways", count)["cut"] for count in ("auto", "twice")] == [6, 12]
    plain = edges("v{0} v{1}\nv{1} v{0}", K4)
    assert "--both-ways once" in lab(plain, status=2).stderr and answer(plain, "--both-ways", "once")["cut"] == 3
    times = edges("{} {} 1700000000", K4)
    assert "looks like times" in answer(times)["warnings"][0] and answer(times)["cut"] == 5_100_000_000
    assert (answer(times, "--unweighted")["cut"], answer(times, "--unweighted")["warnings"]) == (3, [])
    assert answer("4 3\n1 2\n2 3\n3 1\n", "--header", "yes")["cut"] == 0
    assert "only a self-loop" in answer(edges("{} {}", K4) + "0 0\n")["warnings"][0]


def test_an_attribute_that_may_be_the_weight_is_named_and_can_be_chosen() -> None:
    text = "graph {" + edges("{} -- {} [cables={}]") + "}"
    assert answer(text)["cut"] == 2 and "--weight 'cables'" in lab(text).stderr
    assert answer(text, "--weight", "cables")["cut"] == 6
    assert "together" in lab(text, "--weight", "cables", "--unweighted", status=2).stderr


def test_counts_that_could_be_a_clause_are_refused_only_if_the_answer_depends_on_it() -> None:
    def twosat(text: str, *options: str, status: int = 0) -> Finished:
        Path("f.txt").write_text(text)
        return run(LAB, "twosat", "f.txt", *options, status=status)

    assert twosat("3 2\n-3 1\n-2 1\n").stdout.startswith("Satisfiable")
    assert twosat("3 2\n1 1\n-1 -1\n").stdout.startswith("Unsatisfiable")
    doubtful = "3 2\n-3 -3\n-2 -2\n"
    assert "--input-format plain" in twosat(doubtful, status=2).stderr
    assert twosat(doubtful, "--input-format", "plain").stdout.startswith("Satisfiable")
    assert twosat("3 2\n-3 -3 0\n-2 -2 0\n").stdout.startswith("Satisfiable")


MANY = " ".join(f"v{number}" for number in range(20_000))
HUGE = {
    "deep dot": ("graph " + "{" * 200_000 + "}" * 200_000, "nested more than"),
    "deep gml": ("graph [ " + "a [ " * 200_000, "nested more than"),
    "deep graphml": ("<graphml>" + '<a b="/>">' * 200_000, "nested more than"),
    "dot product": (f"graph {{ {{{MANY}}} -- {{{MANY}}} }}", "more than a million"),
    "named dot product": (f"graph {{ subgraph s {{{MANY}}} subgraph s -- subgraph s {{}} }}", "more than a million"),
    "dimacs": ("p edge 99999999 1\ne 1 2\n", "nearly all would be isolated"),
    "pajek": ("*Vertices 99999999\n*Edges\n1 2\n", "nearly all would be isolated"),
    "snap": ("# Nodes: 99999999 Edges: 1\n1 2\n", "nearly all would be isolated"),
    "matrix market": ("%%MatrixMarket matrix coordinate pattern general\n99999999 99999999 1\n1 2\n", "isolated"),
}


@pytest.mark.parametrize("kind", HUGE)
def test_huge_or_deep_input_is_refused_in_little_memory(kind: str) -> None:
    text, cause = HUGE[kind]
    Path("g.txt").write_text(text)
    assert cause in run("prlimit", "--as=200000000", "--cpu=20", LAB, "mincut", "g.txt", status=2).stderr
