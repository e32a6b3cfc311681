// Karger-Stein, repeated until it errs once in a million times, beside three exact algorithms.
#include <benchmark/benchmark.h>

#include <algorithm>
#include <boost/graph/stoer_wagner_min_cut.hpp>
#include <limits>

#include "coinflip/graph/boost_adapter.hpp"
#include "coinflip/graph/exact_min_cut.hpp"
#include "coinflip/mincut/mincut.hpp"
#include "coinflip/mincut/repetition.hpp"
#include "lemon_cut.hpp"

namespace coinflip::bench {
namespace {

// Two random halves of average degree 25, joined by three edges.
Multigraph two_halves(std::size_t vertex_count) {
    Rng rng(vertex_count);
    const std::size_t half = vertex_count / 2;
    Multigraph graph{vertex_count, {{0, half}, {1, half + 1}, {2, half + 2}}};
    while (2 * graph.edges.size() < 25 * vertex_count) {
        const Vertex first = rng.coin() ? half : 0;
        if (const Edge edge{first + rng.below(half), first + rng.below(half)}; edge.u != edge.v) {
            graph.edges.push_back(edge);
        }
    }
    return graph;
}

Weight karger_stein(const Multigraph& graph) {
    Rng rng(1);
    Weight best = std::numeric_limits<Weight>::max();
    for (std::uint64_t left = mincut::karger_stein_runs(graph.vertex_count, 1e-6).runs; left > 0; --left) {
        best = std::min(best, mincut::karger_stein(graph, rng).weight);
    }
    return best;
}

Weight stoer_wagner(const Multigraph& graph) {
    const graph::WeightedGraph weighted = graph::to_boost(graph);
    return boost::stoer_wagner_min_cut(weighted, boost::get(boost::edge_weight, weighted));
}

Weight our_exact_cut(const Multigraph& graph) { return graph::exact_min_cut(graph).weight; }

Weight nagamochi_ibaraki(const Multigraph& graph) {
    std::vector<std::pair<int, int>> edges;
    for (const Edge& edge : graph.edges) {
        edges.emplace_back(edge.u, edge.v);
    }
    return static_cast<Weight>(lemon_min_cut(static_cast<int>(graph.vertex_count), edges));
}

void min_cut(benchmark::State& state, Weight (*solve)(const Multigraph&)) {
    const Multigraph graph = two_halves(static_cast<std::size_t>(state.range()));
    for ([[maybe_unused]] const auto round : state) {
        if (solve(graph) != 3) {
            state.SkipWithError("it did not find the three edges between the halves");
        }
    }
}

BENCHMARK_CAPTURE(min_cut, karger_stein, karger_stein)->Arg(200)->Arg(500);
BENCHMARK_CAPTURE(min_cut, stoer_wagner, stoer_wagner)->Arg(200)->Arg(500);
BENCHMARK_CAPTURE(min_cut, our_exact_cut, our_exact_cut)->Arg(200)->Arg(500);
BENCHMARK_CAPTURE(min_cut, nagamochi_ibaraki, nagamochi_ibaraki)->Arg(200)->Arg(500);

}  // namespace
}  // namespace coinflip::bench
