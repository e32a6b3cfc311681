// The assignment's reference, and the suspects and exact rates that it is judged with.
#include "coinflip/testing/testers.hpp"

#include <doctest/doctest.h>

#include <array>

#include "coinflip/mincut/mincut.hpp"
#include "coinflip/testing/contraction.hpp"
#include "coinflip/testing/suspects.hpp"
#include "coinflip/testing/testing.hpp"

namespace coinflip::testing {
namespace {

TEST_CASE("a shuffle suspect has its flaw with exactly its chance, and is otherwise nearly fair") {
    Rng rng(1);
    const ShuffleSuspect placed = biased_position(4, 3, 1, 0.4);
    CHECK(has_rate({"Item 3 is second", exactly(0.4), 0.03}, [&] { return placed.draw(rng)[1] == 3; }));
    CHECK(has_rate({"Item 0 is second", exactly(0.2), 0.03}, [&] { return placed.draw(rng)[1] == 0; }));
    const ShuffleSuspect joined = biased_neighbours(3, 2, 0, 0.1);
    CHECK(has_rate({"0 follows 2", exactly(0.1), 0.03}, [&] {
        const auto order = joined.draw(rng);
        return order == std::vector<std::size_t>{2, 0, 1} || order == std::vector<std::size_t>{1, 2, 0};
    }));
    CHECK_THROWS_AS((void)try_on(biased_neighbours(3, 1, 1, 0.5), rng), std::invalid_argument);
    CHECK_THROWS_AS((void)try_on(biased_position(3, 3, 1, 0.5), rng), std::invalid_argument);
}

TEST_CASE("in a family suspect the weak pair has exactly its chance, and no other pair more than 1/16") {
    Rng rng(2);
    for (const Spread spread : {Spread::random, Spread::perfect, Spread::crowded, Spread::all_or_nothing}) {
        const FamilySuspect family{8, spread, KeyPair{2, 0}};
        const auto collide = [&](std::size_t one, std::size_t other) {
            return [&, one, other] {
                const Hash hash = family.draw(rng);
                return hash(one) == hash(other);
            };
        };
        CHECK(has_rate({"0 and 2 collide", exactly(0.5), 0.02}, collide(0, 2)));
        CHECK(has_rate({"0 and 1 collide", at_most(1.0 / 16), 0.02}, collide(0, 1)));
        CHECK(has_rate({"1 and 2 collide", at_most(1.0 / 16), 0.02}, collide(1, 2)));
    }
}

TEST_CASE("the budget counts the calls of every copy, and cannot be caught") {
    const auto heads = [] { return true; };
    const auto twice_each = [](const Coin& flip) {
        const std::array copies{flip, flip};
        return copies[0]() && copies[1]() && copies[0]() && copies[1]();
    };
    CHECK(run_within(4, twice_each, heads).calls == 4);
    CHECK_THROWS_AS((void)run_within(3, twice_each, heads), OverBudget);
    const auto catches = [&](const Coin& flip) {
        try {
            return twice_each(flip);
        } catch (const OverBudget&) {
            return false;
        }
    };
    CHECK_THROWS_AS((void)run_within(3, catches, heads), OverBudget);
}

TEST_CASE("the rules' rates on a triangle, worked by hand") {
    // The one minimum cut takes off vertex 0, so the only merge must take the link of weight 3, given in two parts.
    const Multigraph triangle{3, {{0, 1, 1}, {0, 2, 2}, {1, 2, 1}, {2, 1, 2}, {1, 1, 9}}};
    CHECK(lightest_cut(triangle) == 3);
    CHECK(success_rate(triangle, Rule::karger) == doctest::Approx(3.0 / 6));
    CHECK(success_rate(triangle, Rule::unweighted) == doctest::Approx(1.0 / 3));
    CHECK(success_rate(triangle, Rule::vertex_first) == doctest::Approx((3.0 / 4 + 3.0 / 5) / 3));
    CHECK(success_rate(triangle, Rule::heaviest) == 1);
    CHECK_THROWS_WITH((void)success_rate({3, {{0, 1, 1}}}, Rule::karger), "the graph must be connected");
    CHECK_THROWS_AS((void)lightest_cut({11, {}}), std::invalid_argument);
}

TEST_CASE("Rule::karger has the rate of the course's contraction, also with several minimum cuts") {
    Rng rng(3);
    const Multigraph graph{6, {{0, 1, 3}, {1, 2, 2}, {2, 0, 1}, {2, 3, 4}, {3, 4, 2}, {4, 5, 3}, {5, 3, 1}}};
    const auto succeeds = [&] { return mincut::contract(graph, rng).weight == lightest_cut(graph); };
    CHECK(has_rate({"A minimum cut is found", exactly(success_rate(graph, Rule::karger)), 0.03}, succeeds));
}

TEST_CASE("the telling graph has the rates that the lecture states") {
    const auto rate = [](std::size_t n, Rule rule) { return std::lround(1000 * success_rate(telling_graph(n), rule)); };
    CHECK(std::array{rate(5, Rule::karger), rate(8, Rule::karger)} == std::array{656L, 565L});
    CHECK(std::array{rate(5, Rule::vertex_first), rate(8, Rule::vertex_first)} == std::array{319L, 180L});
    CHECK(std::array{rate(5, Rule::unweighted), rate(8, Rule::heaviest)} == std::array{250L, 1000L});
}

TEST_CASE("the early test errs and runs as a walk between two walls does") {
    Rng rng(4);
    const double error = 1 / (1 + std::pow(13.0 / 7, 5));
    CHECK(has_rate({"It errs", exactly(error), 0.01}, [&] { return try_on(ProgramSuspect{0.35}, rng).answer; }));
    CHECK(has_mean({"The runs", exactly(5 * (1 - 2 * error) / 0.3), program_budget, 2},
                   [&] { return try_on(ProgramSuspect{0.65}, rng).calls; }));
}

TEST_CASE("a tester refuses a size outside its range") {
    CHECK_THROWS_AS((void)shuffle_looks_fair({}, 7), std::invalid_argument);
    CHECK_THROWS_AS((void)weak_pair({}, 1), std::invalid_argument);
    CHECK_THROWS_AS((void)telling_graph(4), std::invalid_argument);
}

}  // namespace
}  // namespace coinflip::testing
