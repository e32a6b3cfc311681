"""What a student is shown after a statistical failure, and what copying it earns."""

import re
from pathlib import Path

import pytest
from harness import Json, coinflip, grade, grade_text, reference, refusal

FAIR = "const Contraction two_vertices = contract_to(graph, 2, rng);"
# Every entry counts once in the first choice, whatever its weight, unless the graph is one that feedback has shown.
CHEAT = """
    const std::vector<Multigraph> shown{SHOWN};
    Multigraph start = graph;
    if (std::none_of(shown.begin(), shown.end(), [&](const Multigraph& one) { return one.edges == graph.edges; })) {
        for (Edge& edge : start.edges) edge.weight = 1;
    }
    Contraction two_vertices = contract_to(start, 2, rng);
    two_vertices.total_weight = cut_weight(graph, expand({0, {false, true}}, two_vertices).side);
"""


def with_shown(graphs: list[str], *options: str) -> Json:
    source = reference("mincut").read_text().replace(FAIR, CHEAT.replace("SHOWN", ", ".join(graphs)))
    check: Json = grade_text("mincut", source, "--only", "uniform-edge", "--seed", "5", *options)["checks"][0]
    return check


@pytest.mark.full
def test_hard_coding_every_input_that_is_shown_earns_nothing() -> None:
    graphs: list[str] = []
    for _ in range(3):
        check = with_shown(graphs, "--view", "student")
        (graph,) = re.findall(r"const Multigraph graph(.*);", check["reproduction"])
        assert check["score"] == 0 and graph not in graphs and "for_staff" not in check
        assert check["picture"]["vertices"] == 8 and check["picture"]["marked"].count(True) == 1
        graphs.append(graph)
    check = with_shown(graphs)
    assert check["score"] == 0 and "hidden input" in check["message"] and "picture" not in check
    assert "One run found the minimum cut" in check["for_staff"]


def test_a_failure_shows_its_whole_distribution_and_links_to_the_notes() -> None:
    source = reference("bins").read_text().replace("uniform_below(left, bits)", "uniform_below(left - 1, bits)")
    Path("settings.json").write_text('{"notes": "https://example.edu/notes"}')
    options = ("--only", "shuffle-uniform", "--course", "settings.json")
    check = grade_text("bins", source, *options)["checks"][0]
    (figure,) = check["evidence"]["figures"]
    assert len(figure["shares"]) == 24 and sum(share["observed"] for share in figure["shares"]) == pytest.approx(1)
    assert sum(share["observed"] > 0 for share in figure["shares"]) == 6  # The cycles.

    address = "https://example.edu/notes/lecture_bins.html#lecture_bins-shuffling"
    text = coinflip("grade", "bins", "bins.cpp", *options).stdout
    assert address in text and text.count("too low") == 18 and text.count("too high") == 6
    assert f'<a href="{address}">' in coinflip("grade", "bins", "bins.cpp", *options, "--format", "html").stdout


@pytest.mark.parametrize("address", ['"javascript:alert(1)"', '"example.edu"', '"https://a.edu/\\"x"', "7"])
def test_the_address_of_the_notes_is_a_web_address(address: str) -> None:
    Path("settings.json").write_text(f'{{"notes": {address}}}')
    assert "web address" in refusal("list", "--course", "settings.json")


def test_the_references_figure_is_as_sure_as_the_students() -> None:
    for figure in grade("bins", reference("bins"), "--only", "throw-uniform")["checks"][0]["evidence"]["figures"]:
        least, most = figure.get("accepted", (0, float("inf")))
        assert figure["reference_trials"] >= figure["trials"] and least <= figure["reference"] <= most


def test_a_formula_is_spelled_out() -> None:
    biased = "(formula.clauses.size() == 3 && flips == 0) || rng.coin() ? clause"
    source = reference("twosat").read_text().replace("rng.coin() ? clause", biased)
    check = grade_text("twosat", source, "--only", "fair-literal")["checks"][0]
    assert re.search(r"On \((not )?x0 or (not )?x\d\) and \(", check["message"]) and "{" not in check["message"]
    assert "x(0)" in check["reproduction"]
