#include "coinflip/mincut/mincut.hpp"

#include <doctest/doctest.h>
#include <rapidcheck.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "coinflip/graph/exact_min_cut.hpp"

using namespace coinflip;
using namespace coinflip::mincut;

namespace {

// Any multigraph: self-loops, parallel edges, weights of 0 and isolated vertices all occur.
Multigraph any_graph(std::size_t most_vertices) {
    Multigraph graph{*rc::gen::inRange<std::size_t>(2, most_vertices + 1), {}};
    const auto vertex = rc::gen::resize(100, rc::gen::inRange<Vertex>(0, graph.vertex_count));
    for (int left = *rc::gen::inRange(0, 40); left > 0; --left) {
        graph.edges.push_back({*vertex, *vertex, *rc::gen::resize(100, rc::gen::inRange<Weight>(0, 6))});
    }
    return graph;
}

Weight lightest_by_enumeration(const Multigraph& graph) {
    Weight best = std::numeric_limits<Weight>::max();
    for (unsigned mask = 1; mask + 1 < 1U << graph.vertex_count; ++mask) {
        Weight weight = 0;
        for (const Edge& edge : graph.edges) {
            weight += ((mask >> edge.u) & 1U) != ((mask >> edge.v) & 1U) ? edge.weight : 0;
        }
        best = std::min(best, weight);
    }
    return best;
}

// Hubs with spokes and a rim, cliques, rings or paths, joined by a few edges and renamed. Such graphs have many ties,
// and minimum cuts far below every degree.
Multigraph structured_graph(Rng& rng) {
    const std::size_t parts = 1 + rng.below(3);
    const std::size_t size = 2 + rng.below(10 / parts - 1);
    const std::uint64_t shape = rng.below(4);
    const Weight spoke = 1 + rng.below(4);
    const Weight rim = 1 + rng.below(3);
    Multigraph graph{parts * size, {}};
    for (Vertex first = 0; first < graph.vertex_count; first += size) {
        for (Vertex u = 0; u < size; ++u) {
            for (Vertex v = u + 1; v < size; ++v) {
                if (shape == 0 || v == u + 1 || (u == 0 && (shape == 1 || (shape == 2 && v + 1 == size)))) {
                    graph.edges.push_back({first + u, first + v, u == 0 ? spoke : rim});
                }
            }
        }
        for (std::uint64_t links = first == 0 ? 0 : 1 + rng.below(2); links > 0; --links) {
            graph.edges.push_back({rng.coin() ? 0 : rng.below(first), first + rng.below(2), 1 + rng.below(7)});
        }
    }
    std::vector<Vertex> name(graph.vertex_count);
    std::iota(name.begin(), name.end(), Vertex{0});
    std::shuffle(name.begin(), name.end(), rng);
    for (Edge& edge : graph.edges) {
        edge = {name[edge.u], name[edge.v], edge.weight};
    }
    return graph;
}

bool is_cut_of(const Cut& cut, const Multigraph& graph) {
    const auto on_one_side = static_cast<std::size_t>(std::ranges::count(cut.side, true));
    return cut.side.size() == graph.vertex_count && on_one_side > 0 && on_one_side < graph.vertex_count &&
           cut.weight == cut_weight(graph, cut.side);
}

}  // namespace

TEST_CASE("the exact minimum cut agrees with enumeration") {
    CHECK(rc::check([] {
        const Multigraph graph = any_graph(9);
        const Cut cut = graph::exact_min_cut(graph);
        RC_ASSERT(is_cut_of(cut, graph));
        RC_ASSERT(cut.weight == lightest_by_enumeration(graph));
    }));
}

TEST_CASE("the exact minimum cut agrees with enumeration on structured graphs") {
    Rng rng(1);
    for (int round = 0; round < 3000; ++round) {
        CAPTURE(round);
        const Multigraph graph = structured_graph(rng);
        const Cut cut = graph::exact_min_cut(graph);
        REQUIRE(is_cut_of(cut, graph));
        REQUIRE(cut.weight == lightest_by_enumeration(graph));
    }
}

TEST_CASE("two hubs are cut at the edge between them, which is lighter than every vertex") {
    Multigraph graph{8, {{0, 4, 6}}};
    for (const Vertex hub : {0U, 4U}) {
        for (Vertex spoke = 1; spoke <= 3; ++spoke) {
            graph.edges.insert(graph.edges.end(), {{hub, hub + spoke, 3}, {hub + spoke, hub + spoke % 3 + 1, 2}});
        }
    }
    CHECK(graph::exact_min_cut(graph) == Cut{6, {false, false, false, false, true, true, true, true}});
}

TEST_CASE("a single run returns a real cut, of weight 0 exactly when the graph is disconnected") {
    CHECK(rc::check([](std::uint64_t seed) {
        const Multigraph graph = any_graph(14);
        const bool disconnected = graph::exact_min_cut(graph).weight == 0;
        Rng rng(seed);
        for (const Cut& cut : {contract(graph, rng), karger_stein(graph, rng)}) {
            RC_ASSERT(is_cut_of(cut, graph));
            RC_ASSERT((cut.weight == 0) == disconnected);
        }
    }));
}

TEST_CASE("repetition agrees with the exact cut") {
    CHECK(rc::check([](std::uint64_t seed) {
        const Multigraph graph = any_graph(10);
        Rng rng(seed);
        RC_ASSERT(min_cut(graph, 1e-9, rng).weight == graph::exact_min_cut(graph).weight);
    }));
}

TEST_CASE("Karger-Stein is exact up to six vertices") {
    CHECK(rc::check([](std::uint64_t seed) {
        const Multigraph graph = any_graph(6);
        Rng rng(seed);
        RC_ASSERT(karger_stein(graph, rng).weight == lightest_by_enumeration(graph));
    }));
}

TEST_CASE("runs_needed is enough, and not much more") {
    for (const std::size_t n : {2U, 3U, 10U, 200U, 1000000U}) {
        for (const double failure : {0.99, 0.5, 1e-6, 1e-300}) {
            const double pairs = static_cast<double>(n) * static_cast<double>(n - 1) / 2;
            const auto runs = static_cast<double>(runs_needed(n, failure));
            CHECK(runs >= 1);
            CHECK(runs * std::log1p(-1 / pairs) <= std::log(failure));
            CHECK(runs <= -pairs * std::log(failure) + 2);
        }
    }
}

TEST_CASE("inputs without an answer are refused") {
    Rng rng(1);
    CHECK_THROWS_AS((void)contract({1, {}}, rng), std::invalid_argument);
    CHECK_THROWS_AS((void)karger_stein({0, {}}, rng), std::invalid_argument);
    CHECK_THROWS_AS((void)min_cut({2, {}}, 0, rng), std::invalid_argument);
    CHECK_THROWS_AS((void)runs_needed(5, std::nan("")), std::invalid_argument);
}
