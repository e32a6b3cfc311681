#include <doctest/doctest.h>

#include <cmath>
#include <cstddef>
#include <optional>
#include <string>

#include "coinflip/testing/contraction.hpp"
#include "coinflip/testing/suspects.hpp"
#include "coinflip/testing/testers.hpp"
#include "coinflip/testing/testing.hpp"

using namespace coinflip;
using namespace coinflip::testing;

namespace {

// try_on throws if the tester goes over its budget.
template <class Suspect>
void check_one_run(const Suspect& suspect, Rng& rng) {
    CHECK_NOTHROW((void)try_on(suspect, rng));
}

void check_one_run(const FamilySuspect& suspect, Rng& rng) {
    if (const std::optional<KeyPair> pair = try_on(suspect, rng).answer) {
        CHECK(pair->one != pair->other);
        CHECK(pair->one < suspect.key_count);
        CHECK(pair->other < suspect.key_count);
    }
}

// These tests are quick, so they find only an error that is well above 5%. The grader looks more closely.
template <class Suspect, class Answer>
void check_answer(const std::string& about, const Suspect& suspect, const Answer& right, double detect = 0.3) {
    Rng rng(1);
    const auto is_wrong = [&] { return try_on(suspect, rng).answer != right; };
    CHECK(has_rate({"The answer is wrong for " + about, at_most(allowed_error), detect}, is_wrong));
}

void check_gap(std::size_t vertex_count, Rule wrong) {
    CAPTURE(vertex_count);
    const Multigraph graph = telling_graph(vertex_count);
    REQUIRE(graph.vertex_count == vertex_count);
    REQUIRE(graph.edges.size() <= 100);
    for (const Edge& edge : graph.edges) {
        REQUIRE(edge.weight >= 1);
        REQUIRE(edge.weight <= 1000);
    }
    const double karger_rate = success_rate(graph, Rule::karger);
    const double wrong_rate = success_rate(graph, wrong);
    CAPTURE(karger_rate);
    CAPTURE(wrong_rate);
    CHECK(std::abs(karger_rate - wrong_rate) >= least_gap - 1e-9);
}

void check_gaps(Rule wrong) {
    for (std::size_t vertex_count = fewest_vertices; vertex_count <= most_vertices; ++vertex_count) {
        check_gap(vertex_count, wrong);
    }
}

}  // namespace

TEST_CASE("task 1: a fair coin is accepted") { check_answer("a fair coin", CoinSuspect{}, true, 0.06); }

TEST_CASE("task 1: a coin that leans is rejected") {
    check_answer("35% heads", CoinSuspect{0.35, 0.35, 0.35}, false, 0.08);
    check_answer("65% heads", CoinSuspect{0.65, 0.65, 0.65}, false, 0.08);
}

TEST_CASE("task 1: a coin that repeats too often or too seldom is rejected") {
    check_answer("65% repeats", CoinSuspect{0.65, 0.35}, false, 0.08);
    check_answer("35% repeats", CoinSuspect{0.35, 0.65}, false, 0.08);
}

TEST_CASE("task 2: a fair shuffle is accepted") {
    check_answer("a fair shuffle of 2 items", fair_shuffle(2), true);
    check_answer("a fair shuffle of 6 items", fair_shuffle(6), true);
}

TEST_CASE("task 2: a biased position is rejected") {
    check_answer("item 3 last too often", biased_position(4, 3, 3, 0.4), false);
    check_answer("item 2 second too seldom", biased_position(4, 2, 1, 0.1), false);
}

TEST_CASE("task 2: biased neighbours are rejected") {
    check_answer("3 then 0 too often", biased_neighbours(4, 3, 0, 0.4), false);
    check_answer("1 then 3 too seldom", biased_neighbours(4, 1, 3, 0.1), false);
}

TEST_CASE("task 2: a result that is no order of the items is rejected") {
    check_answer("a repeated item", broken_shuffle(3, {1, 0, 1}, 0.01), false);
    check_answer("a result that is too long", broken_shuffle(2, {1, 0, 0}, 0.01), false);
    check_answer("a number that is no item", broken_shuffle(2, {2, 1}, 0.01), false);
}

TEST_CASE("task 3: a universal family has no weak pair") {
    check_answer("a truly random family", FamilySuspect{16}, std::nullopt);
    check_answer("a family without collisions", FamilySuspect{6, Spread::perfect}, std::nullopt);
    check_answer("keys that collide all together", FamilySuspect{8, Spread::all_or_nothing}, std::nullopt);
}

TEST_CASE("task 3: the weak pair is found") {
    check_answer("the weak keys 0 and 1", FamilySuspect{2, Spread::random, KeyPair{0, 1}}, KeyPair{0, 1});
    check_answer("the weak keys 3 and 9", FamilySuspect{10, Spread::random, KeyPair{3, 9}}, KeyPair{3, 9});
    check_answer("three keys in a slot", FamilySuspect{8, Spread::crowded, KeyPair{0, 7}}, KeyPair{0, 7});
    Rng rng(1);
    check_one_run(FamilySuspect{16, Spread::random, KeyPair{5, 15}}, rng);
}

TEST_CASE("task 3: where all keys collide too often, some pair is returned") {
    Rng rng(1);
    const FamilySuspect all_weak{6, Spread::all_or_nothing, std::nullopt, 0.5};
    const auto finds_nothing = [&] { return !try_on(all_weak, rng).answer.has_value(); };
    CHECK(has_rate({"No pair is returned", at_most(allowed_error), 0.3}, finds_nothing));
}

TEST_CASE("task 4: the answer is right") {
    check_answer("65% successes", ProgramSuspect{0.65}, true, 0.04);
    check_answer("35% successes", ProgramSuspect{0.35}, false, 0.04);
}

TEST_CASE("task 4: the budget holds where neither answer is clear") {
    Rng rng(1);
    for (int run = 0; run < 2000; ++run) {
        REQUIRE_NOTHROW((void)try_on(ProgramSuspect{0.5}, rng));
    }
}

TEST_CASE("task 4: it stops early") {
    Rng rng(1);
    for (const double chance : {0.35, 0.65}) {
        const auto runs = [&] { return try_on(ProgramSuspect{chance}, rng).calls; };
        CHECK(has_mean({"The number of runs", at_most(mean_program_budget), program_budget, 2}, runs));
    }
}

TEST_CASE("task 5: the graph shows a rule that ignores the weights") { check_gaps(Rule::unweighted); }

TEST_CASE("task 5: the graph shows a rule that picks a vertex first") { check_gaps(Rule::vertex_first); }

TEST_CASE("task 5: the graph shows a rule that takes the heaviest link") { check_gaps(Rule::heaviest); }
