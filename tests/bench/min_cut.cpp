// Karger-Stein, repeated until it errs once in a million times, beside three exact algorithms.
#include <benchmark/benchmark.h>

#include <boost/graph/stoer_wagner_min_cut.hpp>
#include <string>

#include "coinflip/graph/boost_adapter.hpp"
#include "coinflip/graph/exact_min_cut.hpp"
#include "coinflip/mincut/quick.hpp"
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

// Karger-Stein's worst case: no edge ever grows as heavy as the best cut.
Multigraph ring(std::size_t vertex_count) {
    Multigraph graph{vertex_count, {}};
    for (Vertex vertex = 0; vertex < vertex_count; ++vertex) {
        graph.edges.push_back({vertex, (vertex + 1) % vertex_count});
    }
    return graph;
}

Weight karger_stein(const Multigraph& graph) {
    Rng rng(1);
    return mincut::quick_min_cut(graph, 1e-6, rng).weight;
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

using Solver = Weight (*)(const Multigraph&);

void min_cut(benchmark::State& state, Multigraph (*make)(std::size_t), Weight minimum, Solver solve) {
    const Multigraph graph = make(static_cast<std::size_t>(state.range()));
    for ([[maybe_unused]] const auto round : state) {
        if (solve(graph) != minimum) {
            state.SkipWithError("it did not find the minimum cut");
        }
    }
}

bool enrol(const std::string& name, Solver solve) {
    benchmark::RegisterBenchmark(("cut_of_halves/" + name).c_str(), min_cut, two_halves, 3, solve)->Arg(500)->Arg(2000);
    benchmark::RegisterBenchmark(("cut_of_ring/" + name).c_str(), min_cut, ring, 2, solve)->Arg(500)->Arg(2000);
    return true;
}

const bool enrolled = enrol("karger_stein", karger_stein) && enrol("stoer_wagner", stoer_wagner) &&
                      enrol("our_exact_cut", our_exact_cut) && enrol("nagamochi_ibaraki", nagamochi_ibaraki);

}  // namespace
}  // namespace coinflip::bench
