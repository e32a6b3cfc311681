#include "coinflip/mincut/quick.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "coinflip/graph/exact_min_cut.hpp"
#include "coinflip/mincut/mincut.hpp"
#include "coinflip/testing/testing.hpp"

using namespace coinflip;

TEST_CASE("the quick cut agrees with the exact one, whatever the weights") {
    Rng rng(1);
    for (int round = 0; round < 150; ++round) {
        Multigraph graph{2 + rng.below(120), {}};
        const std::uint64_t widest = 1 + rng.below(2) * rng.below(50);
        const std::size_t half = (graph.vertex_count + 1) / 2;
        for (std::uint64_t left = rng.below(12 * graph.vertex_count); left > 0; --left) {
            const Vertex u = rng.below(graph.vertex_count);
            const Vertex near = std::min(u / half * half + rng.below(half), graph.vertex_count - 1);
            graph.edges.push_back(
                {u, rng.below(100) == 0 ? rng.below(graph.vertex_count) : near, rng.below(3) << rng.below(widest)});
        }
        const Cut cut = mincut::quick_min_cut(graph, 1e-12, rng);
        CHECK(cut.weight == graph::exact_min_cut(graph).weight);
        CHECK(cut.weight == mincut::cut_weight(graph, cut.side));
        CHECK(std::ranges::count(cut.side, !cut.side[0]) > 0);
    }
}

TEST_CASE("one quick run succeeds as often as its bound says, on a ring where that is nearly tight") {
    constexpr std::size_t size = 60;
    Multigraph ring{size, {}};
    for (Vertex vertex = 0; vertex < size; ++vertex) {
        ring.edges.push_back({vertex, (vertex + 1) % size, vertex % 30 == 0 ? 999U : 1000U});
    }
    const mincut::Repetition plan = mincut::quick_runs(size, 0.9);
    REQUIRE(plan.runs == 1);
    Rng rng(1);
    const auto misses = [&] { return mincut::quick_min_cut(ring, 0.9, rng).weight > 1998; };
    CHECK(testing::has_rate({"A run misses", {plan.failure - 0.1, plan.failure}, 0.06}, misses));
}

TEST_CASE("the quick cut makes the runs that it planned, and refuses bad arguments") {
    Multigraph path{100, {}};
    for (Vertex vertex = 1; vertex < 100; ++vertex) {
        path.edges.push_back({vertex - 1, vertex});
    }
    Rng rng(1);
    std::uint64_t runs = 0;
    CHECK(mincut::quick_min_cut(path, 1e-6, rng, [&] { ++runs; }).weight == 1);
    CHECK((runs == mincut::quick_runs(100, 1e-6).runs && mincut::quick_runs(100, 1e-6).failure <= 1e-6));
    CHECK_THROWS_AS((void)mincut::quick_min_cut(path, 0, rng), std::invalid_argument);
    CHECK_THROWS_AS((void)mincut::quick_min_cut({1, {}}, 0.5, rng), std::invalid_argument);
}
