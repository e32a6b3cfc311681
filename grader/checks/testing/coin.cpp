// Task 1.
#include <cmath>

#include "checks/testing/demands.hpp"

namespace coinflip::grader::testing_checks {
namespace {

using testing::CoinSuspect;
using CoinDemands = std::vector<Demand<CoinSuspect>>;

constexpr Tester coin_tester{"coin_looks_fair", testing::coin_budget, "flips"};
constexpr double coin_detect = 0.03;

Demand<CoinSuspect> of_coin(CoinSuspect coin, std::string words, bool is_fair, std::string_view hint) {
    return {coin, std::move(words), "CoinSuspect" + literal(coin), other_than(is_fair), hint};
}

// The two coins at the edge of the class, the two at its far ends, and one between.
std::vector<double> unfair_chances(Rng& rng) {
    return {0.35, 0.65, 0, 1, rng.coin() ? percent_between(1, 34, rng) : percent_between(66, 99, rng)};
}

void rejects_leaning_coins(Trial& trial) {
    CoinDemands demands{of_coin({}, "a fair coin", true,
                                "A fair coin is a little off in every run, so the accepted range must be wide enough. "
                                "Each rate that you test, each of its two sides, and each look before the end is one "
                                "more chance of a false alarm. Together they may add up to 5%.")};
    for (const double heads : unfair_chances(trial.rng())) {
        demands.push_back(of_coin({heads, heads, heads},
                                  fmt::format("a coin that shows heads with probability {}", heads), false, ""));
    }
    expect_right_answers(trial, coin_tester, demands, coin_detect);
}

const Check coin_leans_check{.id = "testing.coin-leans",
                             .title = "coin_looks_fair accepts a fair coin, and rejects one that leans",
                             .hint =
                                 "A coin may lean to either side, and its own rate varies from run to run. So the "
                                 "accepted range must end well before 0.35 and 0.65. More flips give you more room.",
                             .section = "Testing a rate",
                             .decisions = 1,
                             .run = rejects_leaning_coins};

void rejects_repeating_coins(Trial& trial) {
    CoinDemands demands;
    for (const double same : unfair_chances(trial.rng())) {
        demands.push_back(of_coin({same, std::round(100 - 100 * same) / 100, percent_between(0, 100, trial.rng())},
                                  fmt::format("a coin that repeats its last flip with probability {}", same), false,
                                  ""));
    }
    expect_right_answers(trial, coin_tester, demands, coin_detect);
}

const Check coin_repeats_check{.id = "testing.coin-repeats",
                               .title = "coin_looks_fair rejects a coin that repeats too often or too seldom",
                               .hint =
                                   "Such a coin can show heads half of the time, so single flips do not show the flaw. "
                                   "Count an event that it changes, test both sides, and use every flip for it.",
                               .section = "Choosing what to observe",
                               .needs = {"testing.coin-leans"},
                               .decisions = 1,
                               .run = rejects_repeating_coins};

}  // namespace

std::vector<Check> coin_task() { return {coin_leans_check, coin_repeats_check}; }

}  // namespace coinflip::grader::testing_checks
