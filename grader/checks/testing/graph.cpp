// Task 5. The graph is a witness, and its rates are computed exactly.
#include <algorithm>
#include <cmath>

#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"
#include "coinflip/testing/contraction.hpp"
#include "coinflip/testing/testers.hpp"

namespace coinflip::grader::testing_checks {
namespace {

using testing::Rule;

Multigraph allowed_graph(Trial& trial, std::size_t n) {
    constexpr Hint form{
        "The graph must have just the vertices 0 to n - 1, all connected, and at most 100 edges with weights from 1 to "
        "1000."};
    Multigraph graph = trial.call<testing::telling_graph>(n);
    if (graph.vertex_count != n || graph.edges.size() > 100) {
        fail(form, "telling_graph({}) returned a graph with {} vertices and {} edges.", n, graph.vertex_count,
             graph.edges.size());
    }
    for (const Edge& edge : graph.edges) {
        if (std::max(edge.u, edge.v) >= n || edge.weight < 1 || edge.weight > 1000) {
            fail(form, "telling_graph({}) returned the edge {}-{} with weight {}.", n, edge.u, edge.v, edge.weight);
        }
    }
    if (testing::lightest_cut(graph) == 0) {
        fail(form, "telling_graph({}) returned a graph that is not connected.", n);
    }
    return graph;
}

void tells_from_karger(Trial& trial, Rule rule, std::string_view name) {
    const auto holds = [&](std::size_t n) {
        const Multigraph graph = allowed_graph(trial, n);
        const double right = testing::success_rate(graph, Rule::karger);
        const double wrong = testing::success_rate(graph, rule);
        // A gap of exactly 0.3 must pass, whatever the rounding.
        if (std::abs(right - wrong) < testing::least_gap - 1e-9) {
            fail(
                "On telling_graph({}), Rule::karger succeeds with probability {:.4f} and Rule::{} with {:.4f}. The gap "
                "is below {}.",
                n, right, name, wrong, testing::least_gap);
        }
    };
    const auto paste = [&](std::size_t n) { return fmt::format("check_gap({}, Rule::{});", n, name); };
    std::vector<std::size_t> sizes;
    for (std::size_t n = testing::fewest_vertices; n <= testing::most_vertices; ++n) {
        sizes.push_back(n);
    }
    trial.expect_all(sizes, {holds, paste, [](std::size_t n) { return n >= testing::fewest_vertices; }});
}

const Check graph_unweighted_check{
    .id = "testing.graph-unweighted",
    .title = "The graph shows a rule that ignores the weights",
    .hint = "In a step where all links are about equal, the two rules choose alike. Let the weights matter.",
    .section = "Choosing what to observe",
    .run = [](Trial& trial) { tells_from_karger(trial, Rule::unweighted, "unweighted"); }};

const Check graph_vertex_first_check{
    .id = "testing.graph-vertex-first",
    .title = "The graph shows a rule that picks a vertex first",
    .hint =
        "In a step where all groups have about the same total weight, the two rules choose alike. Which vertex does "
        "this rule touch far more often than Karger's?",
    .section = "Choosing what to observe",
    .run = [](Trial& trial) { tells_from_karger(trial, Rule::vertex_first, "vertex_first"); }};

const Check graph_heaviest_check{.id = "testing.graph-heaviest",
                                 .title = "The graph shows a rule that always takes the heaviest link",
                                 .hint =
                                     "The two rules choose alike where all links are equal, and where one is far "
                                     "heavier than the rest. Succeeding too often is also a sign of a wrong rule.",
                                 .section = "Choosing what to observe",
                                 .run = [](Trial& trial) { tells_from_karger(trial, Rule::heaviest, "heaviest"); }};

}  // namespace

std::vector<Check> graph_task() { return {graph_unweighted_check, graph_vertex_first_check, graph_heaviest_check}; }

}  // namespace coinflip::grader::testing_checks
