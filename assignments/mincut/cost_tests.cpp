// These time your code, so they only warn: a busy machine can upset them. The grader counts steps instead.
#include <doctest/doctest.h>

#include <cmath>
#include <vector>

#include "coinflip/mincut/mincut.hpp"
#include "coinflip/testing/growth.hpp"

using namespace coinflip;
using namespace coinflip::mincut;
using namespace coinflip::testing;

namespace {

// A ring in which each vertex is joined to the next `reach` vertices.
Multigraph band(std::size_t n, std::size_t reach) {
    Multigraph graph{n, {}};
    for (std::size_t index = 0; index < n * reach; ++index) {
        graph.edges.push_back({index % n, (index + 1 + index / n) % n});
    }
    return graph;
}

}  // namespace

TEST_SUITE_BEGIN("cost");  // So they run after the others.

TEST_CASE("task 1: the cost of cut_weight") {
    const Verdict growth = grows_within({"Weighing a cut of n vertices and edges", 1, 64, 4096}, [](std::size_t n) {
        std::vector<bool> side(n);
        side[0] = true;
        return [graph = band(n, 1), side] { (void)cut_weight(graph, side); };
    });
    WARN(growth);
}

TEST_CASE("task 2: the cost of contract") {
    Rng rng(1);
    const Verdict growth = grows_within({"Contracting n vertices, all joined,", 3, 4, 64}, [&](std::size_t n) {
        return [&, graph = band(n, n / 2)] { (void)contract(graph, rng); };
    });
    WARN(growth);
}

TEST_CASE("task 3: the cost of runs_needed") {
    const Verdict growth = grows_within({"Counting the runs for n vertices", 0, 16, 1024},
                                        [](std::size_t n) { return [n] { (void)runs_needed(n, 0.1); }; });
    WARN(growth);
}

TEST_CASE("task 4: the cost of min_cut") {
    Rng rng(1);
    const Verdict growth = grows_within({"Making n runs", 1, 8, 512}, [&](std::size_t n) {
        const SingleRun at_once = [](const Multigraph&, Rng&) { return Cut{1, {false, true}}; };
        return [&, at_once, n] { (void)min_cut({2, {{0, 1}}}, std::exp(-static_cast<double>(n)), rng, at_once); };
    });
    WARN(growth);
}

// The task allows at most 27 vertices, which is too few to tell one power of n from the next.
TEST_CASE("task 5: the cost of karger_stein") {
    Rng rng(1);
    auto run = [&, graph = band(20, 3)] { (void)karger_stein(graph, rng); };
    const double seconds_on_20_vertices = seconds_for(run);
    WARN(seconds_on_20_vertices < 1);
}
