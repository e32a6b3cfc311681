// Task 4. The rule for ties is free, and decides which bin gets a ball. It does not decide that bin's load, so every
// claim here is about the sorted loads, except with one choice, where there are no ties.
#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/loads.hpp"
#include "checks/kit/trial.hpp"
#include "checks/tails/formulas.hpp"
#include "checks/tails/operations.hpp"
#include "coinflip/tails/exact.hpp"

namespace coinflip::grader::tails_checks {
namespace {

constexpr std::size_t most_balls = 200'000;
constexpr std::size_t most_bins = 200'000;
constexpr std::size_t most_choices = 100;

struct Size {
    std::size_t balls = 0;
    std::size_t bins = 0;
    std::size_t choices = 0;

    [[nodiscard]] Call<Numbers> call() const { return call_of<tails::throw_with_choices>(balls, bins, choices); }
    [[nodiscard]] std::string name() const {
        return fmt::format("throw_with_choices({}, {}, {})", balls, bins, choices);
    }

    [[nodiscard]] std::string test(const std::string& rest = "") const {
        return fmt::format("const Numbers loads = throw_with_choices({}, {}, {}, rng);{}{}", balls, bins, choices,
                           rest.empty() ? "" : "\n", rest);
    }

    void verify(const Numbers& loads) const {
        expect_loads(loads, balls, bins, [this] { return name(); });
    }
};

struct Throw {
    Size size;
    Seed seed{};

    [[nodiscard]] Numbers loads(Trial& trial) const {
        Numbers result = trial.call_seeded<tails::throw_with_choices>(seed, size.balls, size.bins, size.choices);
        size.verify(result);
        return result;
    }

    [[nodiscard]] std::string test(const std::string& checks) const {
        return fmt::format("Rng rng({});\n{}", literal(seed), size.test(checks));
    }
};

void places_every_ball(Trial& trial) {
    std::vector<Throw> throws;
    for (const std::size_t balls : {0U, 1U, 2U, 3U, 10U, 301U}) {
        for (const std::size_t bins : {1U, 2U, 3U, 10U, 64U, 1000U}) {
            for (const std::size_t choices : {1U, 2U, 3U, 100U}) {
                throws.push_back({{balls, bins, choices}, trial.seed()});
            }
        }
    }
    throws.push_back({{most_balls, 1, 2}, trial.seed()});
    throws.push_back({{3, most_bins, most_choices}, trial.seed()});
    const auto paste = [](const Throw& each) {
        return each.test(
            fmt::format("CHECK(loads.size() == {});\nCHECK(sum(loads) == {});", each.size.bins, each.size.balls));
    };
    trial.expect_all(throws,
                     {.holds = [&](const Throw& each) { (void)each.loads(trial); },
                      .paste = paste,
                      .legal = [](const Throw& each) { return each.size.bins > 0 && each.size.choices > 0; },
                      .edge = [](const Throw& each) { return edge_of_throw(each.size.balls, each.size.bins); }});

    // Fixed loads can add up too, and must earn nothing. Given loads occupy at most 15 of the 300 bins. To repeat them,
    // each ball needs one of those among its two choices, which has probability at most 0.1.
    const Size size{15, 300, 2};
    const double repeat = std::pow(0.1, size.balls);
    trial.expect_seeded(size.call(), 1, repeat, size.test("return loads;"));
    const Throw twice{size, trial.seed()};
    trial.expect_no_coincidence(
        trial.call_seeded<throws_repeat>(twice.seed, size.balls, size.bins, size.choices), repeat,
        fmt::format("Two calls of {} in a row, with one generator, gave the same loads.", size.name()),
        twice.test(
            fmt::format("CHECK(loads != throw_with_choices({}, {}, {}, rng));", size.balls, size.bins, size.choices)));
}

Workload many_balls(std::size_t n, Rng& /*rng*/) { return {Size{n, n, 2}.call()}; }
Workload many_choices(std::size_t n, Rng& /*rng*/) { return {Size{200, 200, n}.call()}; }

const Cost balls_cost{
    .function = "throw_with_choices",
    .size = "balls and bins",
    .power = 1,
    .hint = "A ball looks only at the bins that it chose. Look for a loop over all bins, or a copy, for each ball.",
    .workload = many_balls};

const Cost choices_cost{.function = "throw_with_choices",
                        .size = "choices",
                        .power = 1,
                        .hint = "Compare each choice with the best so far, not with all the others.",
                        .workload = many_choices,
                        .least = 6,
                        .most = most_choices};

const Check throw_count_check{
    .id = "tails.throw-count",
    .title = "throw_with_choices places every ball, and the generator decides where",
    .hint =
        "Each ball adds 1 to one load, and there may be more choices than bins. Draw from the rng parameter itself: "
        "not from a copy, rand, time or std::random_device.",
    .section = "The power of two choices",
    .decisions = 2,
    .run = places_every_ball,
    .costs = {balls_cost, choices_cost}};

constexpr std::string_view many_choices_hint =
    "One and two choices look right, and more do not. Every choice needs a draw of its own, and is not computed from "
    "the others as in double hashing. Each must be compared with the best so far.";

void expect_every_bin(Trial& trial, std::size_t bins) {
    const Size size{1, bins, 1};
    std::vector<std::ptrdiff_t> numbers(bins);
    std::iota(numbers.begin(), numbers.end(), 0);
    Events<Numbers> events;
    events.add_outcomes(
        Distribution<std::ptrdiff_t>{
            "The bin that " + size.name() + " put its ball in", equally_likely(numbers), 0.02,
            "A single choice is uniform among all the bins. Return the loads in the bins' order.", size.test()},
        EXPRESSION(loads, std::find(loads.begin(), loads.end(), 1U) - loads.begin()));
    trial.expect_events(size.call(), events, [&](const Numbers& loads) -> const Numbers& {
        size.verify(loads);
        return loads;
    });
}

// Every way to share out the balls has a positive chance, so any loads that add up are among the outcomes.
void expect_sorted_loads(Trial& trial, const Size& size, double detect) {
    const auto chances = tails::chances_of_sorted_loads(size.balls, size.bins, size.choices);
    Events<Numbers> events;
    events.add_outcomes(Distribution<Numbers>{"The sorted list of loads from " + size.name(),
                                              {chances.begin(), chances.end()},
                                              detect,
                                              size.choices > 2 ? many_choices_hint : "",
                                              size.test("const Numbers in_order = sorted(loads);")},
                        EXPRESSION(in_order, in_order));
    trial.expect_events(size.call(), events, [&](Numbers loads) {
        size.verify(loads);
        std::ranges::sort(loads, std::greater<>());
        return loads;
    });
}

// A ball finds an empty bin unless all its choices are among the bins that are taken.
double chance_of_empty_bin(double taken, const Size& size) {
    return 1 - std::pow(taken / static_cast<double>(size.bins), static_cast<double>(size.choices));
}

void expect_all_apart(Trial& trial, const Size& size, double detect) {
    double chance = 1;
    for (std::size_t taken = 0; taken < size.balls; ++taken) {
        chance *= chance_of_empty_bin(static_cast<double>(taken), size);
    }
    trial.expect_rate(size.call(),
                      {.event = fmt::format("{} gave each ball a bin of its own", size.name()),
                       .chance = exactly(chance),
                       .detect = detect,
                       .hint = many_choices_hint,
                       .test = size.test("return sorted(loads).at(0) == 1;")},
                      [&](const Numbers& loads) {
                          size.verify(loads);
                          return std::ranges::max(loads) == 1;
                      });
}

void follows_the_distribution(Trial& trial) {
    Rng& rng = trial.rng();
    expect_every_bin(trial, between(3, 6, rng));
    expect_sorted_loads(trial, {between(2, 4, rng), 2, 2}, 0.01);
    expect_sorted_loads(trial, {between(4, 6, rng), 3, 2}, 0.02);
    expect_sorted_loads(trial, {between(3, 4, rng), between(3, 4, rng), 1}, 0.02);
    expect_sorted_loads(trial, {between(7, 9, rng), 8, 2}, 0.04);
    expect_sorted_loads(trial, {between(4, 5, rng), between(4, 5, rng), 3}, 0.02);
    expect_sorted_loads(trial, {3 * between(1, 2, rng), 3, between(4, 5, rng)}, 0.03);
    const std::size_t bins = between(40, 44, rng);
    expect_all_apart(trial, {bins, bins, most_choices}, 0.12);
}

const Check throw_distribution_check{
    .id = "tails.throw-distribution",
    .title = "Each ball joins the emptiest of its independent, uniform choices",
    .hint =
        "Each choice is a fresh draw among all the bins, and may repeat another. Look for choices that are kept apart "
        "or computed from each other, for a choice that is not compared, and for a ball that joins the fuller bin.",
    .section = "The power of two choices",
    .decisions = 8,
    .run = follows_the_distribution};

// Let X be the number of taken bins, and x the number that grows by its own chance_of_empty_bin with each ball. A step
// multiplies X - x by a factor in [0, 1], as d <= m, and adds a martingale difference with a range of 1. Summing by
// parts, X - x is at most twice the martingale's furthest stray, which the Azuma-Hoeffding inequality bounds.
void expect_empty_bins(Trial& trial, const Size& size) {
    constexpr double chance = 1e-12;
    double taken = 0;
    for (std::size_t ball = 0; ball < size.balls; ++ball) {
        taken += chance_of_empty_bin(taken, size);
    }
    const double expected = static_cast<double>(size.bins) - taken;
    const double reach = 2 * std::sqrt(static_cast<double>(size.balls) * std::log(2 / chance) / 2);
    const Allowed allowed{
        {static_cast<std::uint64_t>(expected - reach), static_cast<std::uint64_t>(std::ceil(expected + reach))}};
    const Throw large{size, trial.seed()};
    const auto empty = static_cast<std::uint64_t>(std::ranges::count(large.loads(trial), 0U));
    trial.expect_no_coincidence(
        !allowed.contains(empty), chance,
        fmt::format("{} left {} bins empty, where about {:.0f} are expected.", size.name(), empty, expected),
        large.test(allowed.test("empty_bins(loads)")));
}

// With two bins and two choices, a gap between the loads widens with probability 1/4 and narrows otherwise. Each time
// that it opens, it reaches g before it closes with probability 2 / (3^g - 1), as in the gambler's ruin.
void expect_level_loads(Trial& trial) {
    constexpr int wide = 40;
    const Throw large{{most_balls, 2, 2}, trial.seed()};
    const Numbers loads = large.loads(trial);
    const std::uint64_t fullest = std::ranges::max(loads);
    const Allowed allowed{{most_balls / 2, (most_balls + wide) / 2 - 1}};
    trial.expect_no_coincidence(!allowed.contains(fullest), most_balls * 2 / (std::pow(3.0, wide) - 1),
                                fmt::format("{} returned {}, where the loads should differ by less than {}.",
                                            large.size.name(), literal(loads), wide),
                                large.test(allowed.test("sorted(loads).at(0)")));
}

void scales_up(Trial& trial) {
    expect_level_loads(trial);
    for (const std::size_t choices : {2U, 1U, 3U}) {
        expect_empty_bins(trial, {between(most_balls - 10'000, most_balls, trial.rng()), most_bins, choices});
    }
}

const Check throw_large_check{
    .id = "tails.throw-large",
    .title = "Large throws are as even as their choices make them",
    .hint =
        "A ball joins the chosen bin with the fewest balls at that moment. If small throws are right, look for a "
        "type or a number of random bits that is too small for 200,000 bins, or for a load of 100,000.",
    .section = "The power of two choices",
    .decisions = 4,
    .run = scales_up};

}  // namespace

std::vector<Check> choices_task() { return {throw_count_check, throw_distribution_check, throw_large_check}; }

}  // namespace coinflip::grader::tails_checks
