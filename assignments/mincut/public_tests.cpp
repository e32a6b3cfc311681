#include <doctest/doctest.h>

#include <algorithm>
#include <cstdint>
#include <set>
#include <string>
#include <vector>

#include "coinflip/mincut/mincut.hpp"
#include "coinflip/testing/testing.hpp"

using namespace coinflip;
using namespace coinflip::mincut;
using namespace coinflip::testing;

namespace {

// Two triangles of double edges, joined by the bridge 2-3.
const Multigraph barbell{6, {{0, 1, 2}, {1, 2, 2}, {2, 0, 2}, {2, 3, 1}, {3, 4, 2}, {4, 5, 2}, {5, 3, 2}}};

void check_is_cut(const Multigraph& graph, const Cut& cut) {
    REQUIRE(cut.side.size() == graph.vertex_count);
    CHECK(std::count(cut.side.begin(), cut.side.end(), true) > 0);
    CHECK(std::count(cut.side.begin(), cut.side.end(), false) > 0);
    CHECK(cut.weight == cut_weight(graph, cut.side));
}

// The edges 0-1 and 3-4 weigh `light`, and the others 4.
Multigraph cycle(std::size_t vertex_count, Weight light = 4) {
    Multigraph graph{vertex_count, {}};
    for (Vertex from = 0; from < vertex_count; ++from) {
        graph.edges.push_back({from, (from + 1) % vertex_count, from == 0 || from == 3 ? light : 4});
    }
    return graph;
}

// The first number that each run of min_cut can draw.
std::vector<std::uint64_t> numbers_of_runs(Rng& rng) {
    std::vector<std::uint64_t> numbers;
    (void)min_cut({2, {{0, 1}}}, 0.01, rng, [&](const Multigraph&, Rng& given) {
        numbers.push_back(given());
        return Cut{1, {false, true}};
    });
    return numbers;
}

// Over two calls of min_cut, no two runs get the same numbers.
void check_fresh_runs(Rng& rng) {
    std::vector<std::uint64_t> numbers = numbers_of_runs(rng);
    const std::vector<std::uint64_t> more = numbers_of_runs(rng);
    numbers.insert(numbers.end(), more.begin(), more.end());
    const std::size_t different = std::set(numbers.begin(), numbers.end()).size();
    CHECK(different == numbers.size());
}

}  // namespace

TEST_CASE("task 1: cut_weight adds the crossing edges") {
    CHECK(cut_weight(barbell, {true, true, true, false, false, false}) == 1);
    CHECK(cut_weight(barbell, {true, false, false, false, false, false}) == 4);
    CHECK(cut_weight({2, {{0, 0, 7}, {0, 1, 2}, {1, 0, 3}}}, {false, true}) == 5);
}

TEST_CASE("task 2: contract returns a real cut") {
    Rng rng(1);
    check_is_cut(barbell, contract(barbell, rng));
    CHECK(contract({2, {{0, 1, 3}, {1, 1, 9}}}, rng).weight == 3);

    const Multigraph three_pieces{5, {{0, 1}, {2, 3}}};
    const Cut cut = contract(three_pieces, rng);
    check_is_cut(three_pieces, cut);
    CHECK(cut.weight == 0);
}

TEST_CASE("task 2: the generator decides each cut, and moves on") {
    const auto run = [](Rng& rng) { return contract(cycle(5), rng); };
    CHECK(follows_its_generator<Rng>(run));
}

TEST_CASE("task 2: an edge is picked in proportion to its weight") {
    // One contraction leaves the third vertex alone, and the cut's weight tells which edge it was.
    const Multigraph triangle{3, {{0, 1, 1}, {1, 2, 2}, {2, 0, 4}}};
    Rng rng(2);
    const auto picked = [&] { return 7 - contract(triangle, rng).weight; };
    const Distribution<Weight> by_weight{
        "The weight of the edge that is contracted in a triangle", {{1, 1.0 / 7}, {2, 2.0 / 7}, {4, 4.0 / 7}}, 0.03};
    CHECK(has_distribution(by_weight, picked));
}

TEST_CASE("task 2: the second edge is picked in proportion too") {
    // The light edge must be passed over twice: first with chance 4/5, and then with chance 2/3.
    const Multigraph path{4, {{0, 1, 2}, {1, 2, 1}, {2, 3, 2}}};
    Rng rng(2);
    const auto succeeds = [&] { return contract(path, rng).weight == 1; };
    CHECK(has_rate({"One run on a path of weights 2, 1, 2 finds the minimum", exactly(8.0 / 15), 0.05}, succeeds));
}

TEST_CASE("task 3: runs_needed is enough, and not much more") {
    CHECK(runs_needed(2, 0.5) >= 1);
    CHECK(runs_needed(10, 0.01) >= 205);
    CHECK(runs_needed(10, 0.01) <= 209);
}

TEST_CASE("task 4: min_cut keeps the lightest of its runs") {
    std::uint64_t calls = 0;
    const SingleRun lucky_second_time = [&](const Multigraph&, Rng&) {
        return ++calls == 2 ? Cut{1, {true, true, true, false, false, false}}
                            : Cut{4, {true, false, false, false, false, false}};
    };
    Rng rng(3);
    CHECK(min_cut(barbell, 0.01, rng, lucky_second_time).weight == 1);
    CHECK(calls == runs_needed(6, 0.01));
}

TEST_CASE("task 4: each run gets fresh numbers from the generator") {
    Rng rng(3);
    check_fresh_runs(rng);
    CHECK(follows_its_generator<Rng>(numbers_of_runs));
}

TEST_CASE("task 5: karger_stein is exact on small graphs and returns a real cut of larger ones") {
    Rng rng(4);
    CHECK(karger_stein(barbell, rng).weight == 1);

    const Cut cut = karger_stein(cycle(12), rng);
    check_is_cut(cycle(12), cut);
    CHECK(cut.weight == 8);
}

TEST_CASE("task 5: the generator decides each cut, and moves on") {
    // A given cut survives one of the two contractions with chance 1 - (2/7)^2, which is below 0.92.
    const auto run = [](Rng& rng) { return karger_stein(cycle(7), rng); };
    CHECK(follows_its_generator<Rng>(run, 0.92));
}

TEST_CASE("task 5: two branches succeed as often as they should") {
    // Up to 9 vertices, a branch makes one contraction. It must spare the two light edges, and then succeed in turn.
    Rng rng(4);
    double chance = 1;
    for (const std::size_t n : {7U, 8U, 9U}) {
        const double heavy = 4 * static_cast<double>(n - 2);
        const double branch_fails = 1 - heavy / (heavy + 6) * chance;
        chance = 1 - branch_fails * branch_fails;

        const Multigraph graph = cycle(n, 3);
        const auto succeeds = [&] { return karger_stein(graph, rng).weight == 6; };
        const std::string event = "One run on a ring of " + std::to_string(n) + " vertices finds the minimum";
        CHECK(has_rate({event, exactly(chance), n == 7 ? 0.05 : 0.1}, succeeds));
    }
}

TEST_CASE("task 5: here too, an edge is picked in proportion to its weight") {
    // The minimum cut leaves vertex 0 alone. A branch loses it by picking one of its edges, with chance 4/250.
    const Multigraph graph{
        7, {{0, 1, 1}, {0, 2, 1}, {0, 3, 1}, {0, 4, 1}, {1, 5, 5}, {2, 5, 5}, {3, 6, 5}, {4, 6, 5}, {5, 6, 226}}};
    Rng rng(4);
    const auto succeeds = [&] { return karger_stein(graph, rng).weight == 4; };
    CHECK(has_rate({"One run beside a very heavy edge finds the minimum", exactly(1 - 0.016 * 0.016), 0.04}, succeeds));
}
