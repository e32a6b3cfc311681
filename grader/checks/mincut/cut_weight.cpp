// Task 1.
#include <algorithm>

#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"
#include "checks/mincut/cuts.hpp"

namespace coinflip::grader::mincut_checks {
namespace {

struct Split {
    Multigraph graph;
    std::uint64_t mask = 0;

    [[nodiscard]] std::vector<bool> side() const { return side_of(mask, graph.vertex_count); }
};

std::pair<Multigraph, std::vector<bool>> split_ring(std::size_t n, Rng& rng) {
    std::vector<bool> side{false, true};
    while (side.size() < n) {
        side.push_back(rng.coin());
    }
    return {plain_ring(n), side};
}

void weighs_cuts(Trial& trial) {
    std::vector<Split> splits;
    for (const Weight scale : {Weight{1}, (Weight{1} << 31) + 1, (Weight{1} << 63) / (most_weight + 1) + 1}) {
        for (Multigraph& graph : assorted_graphs(40, trial.rng())) {
            std::ranges::for_each(graph.edges, [&](Edge& edge) { edge.weight *= scale; });
            const std::uint64_t mask = 1 + trial.rng().below((std::uint64_t{1} << graph.vertex_count) - 2);
            splits.push_back({std::move(graph), mask});
        }
    }
    const auto holds = [&](const Split& split) {
        const Weight expected = mincut::cut_weight(split.graph, split.side());
        if (const Weight weight = trial.call<mincut::cut_weight>(split.graph, split.side()); weight != expected) {
            fail("cut_weight returned {} for a cut whose edges weigh {}.", weight, expected);
        }
    };
    const auto paste = [](const Split& split) {
        return fmt::format("const Multigraph graph{};\nCHECK(cut_weight(graph, {}) == {});", literal(split.graph),
                           literal(split.side()), mincut::cut_weight(split.graph, split.side()));
    };
    const auto legal = [](const Split& split) {
        return is_legal(split.graph) && split.mask > 0 && split.mask + 1 < std::uint64_t{1} << split.graph.vertex_count;
    };
    const auto picture = [](const Split& split) { return picture_of(split.graph, split.side(), "The cut"); };
    trial.expect_all(splits, {.holds = holds, .paste = paste, .legal = legal, .picture = picture});

    const auto [ring, side] = split_ring(70000, trial.rng());
    if (const Weight weight = trial.call<mincut::cut_weight>(ring, side); weight != mincut::cut_weight(ring, side)) {
        fail(Hint{"Small graphs were weighed rightly. Look for a type or a table that is too small for a vertex's "
                  "number."},
             "On a ring of {} vertices, cut_weight returned {} for a cut whose edges weigh {}.", ring.vertex_count,
             weight, mincut::cut_weight(ring, side));
    }
}

Workload one_weighing(std::size_t n, Rng& rng) {
    const auto [ring, side] = split_ring(n, rng);
    return {call_of<mincut::cut_weight>(ring, side)};
}

const Cost cut_weight_cost{
    .function = "cut_weight",
    .size = "vertices and edges",
    .power = 1,
    .hint = "One pass over the edges is enough. Look for a loop over pairs of vertices, or a copy for each edge.",
    .workload = one_weighing};

const Check cut_weight_check{
    .id = "mincut.cut-weight",
    .title = "cut_weight adds up the crossing edges",
    .hint =
        "An edge crosses when its ends differ, whichever end comes first, and it counts with its whole "
        "weight. The total may not fit in 32 bits, nor exactly in a double.",
    .section = "Cuts and multigraphs",
    .run = weighs_cuts,
    .costs = {cut_weight_cost}};

}  // namespace

std::vector<Check> cut_weight_task() { return {cut_weight_check}; }

}  // namespace coinflip::grader::mincut_checks
