// Task 2. A flaw of one kind changes the rates of the other kind by far less than 0.15, so each needs its own counts.
#include <algorithm>
#include <numeric>

#include "checks/testing/demands.hpp"

namespace coinflip::grader::testing_checks {
namespace {

using testing::Flaw;
using testing::most_items;
using testing::ShuffleSuspect;
using ShuffleDemands = std::vector<Demand<ShuffleSuspect>>;

constexpr Tester shuffle_tester{"shuffle_looks_fair", testing::shuffle_budget, "shuffles"};
constexpr double shuffle_detect = 0.08;
constexpr double broken_detect = 0.03;  // A tester stops at a broken result, so these trials are cheap.
constexpr std::size_t last_item = most_items - 1;

Demand<ShuffleSuspect> fair(std::size_t n) {
    return {
        testing::fair_shuffle(n), fmt::format("a fair shuffle of {} items", n), fmt::format("fair_shuffle({})", n),
        other_than(true),
        "Each rate that you test is one more chance of a false alarm, so divide the 5% among all of them and their two "
        "sides. Check too that each rate is compared with its true value for this n. An item never follows itself."};
}

// `side` is 1 for a chance that is too high, and -1 for one that is too low.
Demand<ShuffleSuspect> biased(std::size_t n, Flaw flaw, std::size_t item, std::size_t where, int side) {
    const double chance = 1 / static_cast<double>(n) + side * testing::least_bias;
    const bool is_position = flaw == Flaw::position;
    return {
        {n, flaw, item, where, chance},
        fmt::format("a shuffle of {} items that puts item {} {} {} with probability {:.3g}", n, item,
                    is_position ? "at position" : "directly before item", where, chance),
        fmt::format("biased_{}({}, {}, {}, {:.9g})", is_position ? "position" : "neighbours", n, item, where, chance),
        other_than(false)};
}

Demand<ShuffleSuspect> broken(std::size_t n, const std::vector<std::size_t>& result) {
    return {testing::broken_shuffle(n, result, 0.01),
            fmt::format("a shuffle of {} items that returns {} with probability 0.01", n, literal(result)),
            fmt::format("broken_shuffle({}, {}, 0.01)", n, literal(result)), other_than(false)};
}

// Two different numbers below n, in increasing order.
std::pair<std::size_t, std::size_t> two_below(std::size_t n, Rng& rng) {
    const std::size_t larger = 1 + rng.below(n - 1);
    return {rng.below(larger), larger};
}

std::size_t middle_count(Rng& rng) { return 3 + rng.below(most_items - 3); }

// A loop that starts late or ends early misses a corner. The other cells lie on both sides of the diagonal.
void rejects_biased_positions(Trial& trial) {
    const std::size_t n = middle_count(trial.rng());
    const auto [low, high] = two_below(n, trial.rng());
    const auto [inner, outer] = two_below(most_items - 2, trial.rng());
    expect_right_answers(
        trial, shuffle_tester,
        ShuffleDemands{fair(2), fair(n), fair(most_items), biased(2, Flaw::position, 0, 1, 1),
                       biased(n, Flaw::position, low, high, 1), biased(most_items, Flaw::position, 0, 0, 1),
                       biased(most_items, Flaw::position, outer + 1, inner + 1, -1),
                       biased(most_items, Flaw::position, last_item, last_item, 1)},
        shuffle_detect);
}

const Check shuffle_positions_check{
    .id = "testing.shuffle-positions",
    .title = "shuffle_looks_fair accepts a fair shuffle, and rejects a biased position",
    .hint =
        "The flaw may be at any item and any position, and the rate may be too high or too low. One rate that is off "
        "hardly moves a total. The accepted range must end well before 0.15 from 1/n.",
    .section = "Choosing what to observe",
    .decisions = 1,
    .run = rejects_biased_positions};

void rejects_biased_neighbours(Trial& trial) {
    const std::size_t n = middle_count(trial.rng());
    const auto [low, high] = two_below(n, trial.rng());
    const auto [inner, outer] = two_below(most_items - 2, trial.rng());
    expect_right_answers(trial, shuffle_tester,
                         ShuffleDemands{biased(n, Flaw::neighbours, high, low, -1),
                                        biased(most_items, Flaw::neighbours, inner + 1, outer + 1, -1),
                                        biased(most_items, Flaw::neighbours, 0, last_item, 1),
                                        biased(most_items, Flaw::neighbours, last_item, 0, 1)},
                         shuffle_detect);
}

const Check shuffle_neighbours_check{
    .id = "testing.shuffle-neighbours",
    .title = "shuffle_looks_fair rejects biased neighbours",
    .hint =
        "Each item can be at each position about equally often while neighbours are biased. The flaw may be at any two "
        "items, anywhere in the result, and too high or too low. \"a then b\" is another event than \"b then a\".",
    .section = "Choosing what to observe",
    .needs = {"testing.shuffle-positions"},
    .decisions = 1,
    .run = rejects_biased_neighbours};

// Each result passes some shortcut: {0, 3, 3, 0} has the right sum and exclusive or, and 2^32 vanishes in a narrow
// type.
void rejects_broken_results(Trial& trial) {
    const std::size_t n = 3 + trial.rng().below(2);
    std::vector<std::size_t> order(n);
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::shuffle(order.begin(), order.end(), trial.rng());
    const auto replacing = [&](std::size_t item, std::size_t other) {
        std::vector<std::size_t> result = order;
        std::ranges::replace(result, item, other);
        return broken(n, result);
    };
    std::vector<std::size_t> longer = order;
    longer.push_back(order.front());
    expect_right_answers(
        trial, shuffle_tester,
        ShuffleDemands{replacing(order.back(), order.front()), broken(4, {0, 3, 3, 0}), replacing(0, n),
                       replacing(1, (std::size_t{1} << 32) + 1), broken(2, {0}), broken(n, longer), broken(2, {})},
        broken_detect);
}

const Check shuffle_broken_check{.id = "testing.shuffle-broken",
                                 .title = "shuffle_looks_fair rejects a result that is no order of the items",
                                 .hint =
                                     "A fair shuffle never does this, so one such result settles it. Check every "
                                     "result before you use its numbers as indices: its length, the range of each "
                                     "number, and that none is repeated. A rare result shows only in enough shuffles.",
                                 .section = "First, avoid statistics",
                                 .needs = {"testing.shuffle-positions"},
                                 .decisions = 1,
                                 .run = rejects_broken_results};

}  // namespace

std::vector<Check> shuffle_task() { return {shuffle_positions_check, shuffle_neighbours_check, shuffle_broken_check}; }

}  // namespace coinflip::grader::testing_checks
