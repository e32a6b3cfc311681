// Task 1. The task makes draws uniform and independent, so an event's chance is the share of numbers that it covers.
#include <cmath>
#include <limits>

#include "checks/bins/first_word.hpp"
#include "checks/bins/operations.hpp"
#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/pasted_tests.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::bins_checks {
namespace {

constexpr std::uint64_t largest = std::numeric_limits<std::uint64_t>::max();

constexpr std::uint64_t power_of_two(int exponent) { return std::uint64_t{1} << exponent; }

struct Draw {
    std::uint64_t bound = 0;
    Seed seed{};
};

void verify(const Numbers& bounds, const Numbers& draws) {
    if (draws.size() != bounds.size()) {
        fail("{} calls of uniform_below gave {} results.", bounds.size(), draws.size());
    }
    for (std::size_t i = 0; i < bounds.size(); ++i) {
        if (draws[i] >= bounds[i]) {
            fail("uniform_below({}) returned {}, which is not below the bound.", bounds[i], draws[i]);
        }
    }
}

void draws_stay_in_range(Trial& trial) {
    // The range holds whatever the bits are, so the first word may be one that chance would never bring.
    std::vector<Draw> cases;
    for (const std::uint64_t bound :
         Numbers{1, 2, 3, 6, 8, 65, 257, 1000, 32769, 65537, power_of_two(31), power_of_two(31) + 1, power_of_two(32),
                 power_of_two(32) + 1, power_of_two(63), power_of_two(63) + 1, largest}) {
        for (int repeat = 0; repeat < 10; ++repeat) {
            cases.push_back({bound, trial.seed()});
        }
        for (const std::uint64_t word : Numbers{0, bound - 1, bound, largest / bound * bound, largest}) {
            cases.push_back({bound, seed_starting_with(word)});
        }
    }
    const auto holds = [&](const Draw& draw) {
        verify({draw.bound}, trial.call_seeded<draw_each>(draw.seed, Numbers{draw.bound}));
    };
    const auto paste = [](const Draw& draw) {
        return fmt::format("BitSource bits({0});\nCHECK(uniform_below({1}, bits) < {1});", literal(draw.seed),
                           literal(draw.bound));
    };
    trial.expect_all(cases, {.holds = holds,
                             .paste = paste,
                             .legal = [](const Draw& draw) { return draw.bound > 0; },
                             .edge = [](const Draw& draw) { return draw.bound == 1 ? "the bound is 1" : ""; }});

    // A constant is in range too, and must earn nothing.
    constexpr int flips = 64;
    const Numbers coins(flips, 2);
    const Numbers draws = trial.call_seeded<draw_each>(trial.seed(), coins);
    verify(coins, draws);
    trial.expect_no_coincidence(draws == Numbers(flips, draws[0]), std::pow(2, 1 - flips),
                                fmt::format("{} calls of uniform_below(2) all returned the same number.", flips),
                                pasted_test_of_seeding("return uniform_below(2, rng);", 0.5));
}

Workload draws_below(std::size_t n, Rng& /*rng*/) { return {call_of<draw_each>(Numbers(256, n + 1)), 256}; }

const Cost draw_cost{.function = "uniform_below",
                     .size = "as the bound",
                     .power = 0,
                     .hint = "A draw needs a few words, however large the bound is.",
                     .workload = draws_below};

const Check draw_range_check{
    .id = "bins.draw-range",
    .title = "uniform_below varies, and stays below its bound",
    .hint =
        "The bound itself is never a result, whichever word comes up. Think through the bounds 1 and "
        "2^64 - 1, and a word of all ones. Draw from the source itself, not from a copy.",
    .section = "A fair draw from raw bits",
    .decisions = 1,
    .run = draws_stay_in_range,
    .costs = {draw_cost}};

void draws_follow_their_seed(Trial& trial) {
    // Two seeds agree on a draw below n with probability 1/n. The odd counts leave bits over in any hidden buffer.
    constexpr int runs = 7;
    trial.expect_seeded(call_of<draw_each>(Numbers{2, 6, 1000, largest}), runs, std::pow(0x1p-64, runs),
                        "return Numbers{uniform_below(6, rng), uniform_below(1000, rng),\n"
                        "               uniform_below(2, rng), uniform_below(~0ULL, rng)};");
}

const Check seeded_check{
    .id = "bins.seeded",
    .title = "The bit source decides the draw, and nothing else does",
    .hint =
        "Take all randomness from the bits parameter: not from rand, time or std::random_device. Keep nothing "
        "in static or global variables.",
    .section = "A fair draw from raw bits",
    .decisions = 1,
    .run = draws_follow_their_seed};

double share(std::uint64_t part, std::uint64_t whole) { return static_cast<double>(part) / static_cast<double>(whole); }

std::string test_of_draw(std::uint64_t bound) {
    return fmt::format("const std::uint64_t draw = uniform_below({}, rng);", literal(bound));
}

// One trial draws below each of the bounds, and an event speaks of one of those draws.
auto draw_number(std::size_t index) {
    return [index](const Numbers& draws) { return draws[index]; };
}

void expect_of_draws(Trial& trial, const Numbers& bounds, const Events<Numbers>& events) {
    trial.expect_events(call_of<draw_each>(bounds), events, [&](const Numbers& draws) -> const Numbers& {
        verify(bounds, draws);
        return draws;
    });
}

// How many numbers below `bound` leave this remainder.
std::uint64_t with_remainder(std::uint64_t bound, std::uint64_t modulus, std::uint64_t remainder) {
    return bound / modulus + (remainder < bound % modulus ? 1 : 0);
}

void expect_uniform_values(Trial& trial) {
    const Numbers bounds{2, 3, 5, 6, 7, 8, 10, between(11, 20, trial.rng())};
    Events<Numbers> events;
    for (std::size_t i = 0; i < bounds.size(); ++i) {
        events.add_outcomes(
            Distribution<std::uint64_t>{
                fmt::format("The result of uniform_below({})", bounds[i]), equally_likely_below(bounds[i]), 0.01,
                "The bound is so small that 2^64 words share out almost evenly. Look at the edges of a "
                "comparison, or at how few bits are used.",
                test_of_draw(bounds[i])},
            EXPRESSION(draw, draw), draw_number(i));
    }
    expect_of_draws(trial, bounds, events);
}

// A method that skips the rejection is furthest off when the bound is 3/4 or 2/3 of the range that it draws from: a
// byte, 16, 31, 32, 53, 63 or 64 bits. Remainders favour a part of the range, and scaling favours residues.
void expect_uniform_cells(Trial& trial) {
    Numbers bounds{3 * power_of_two(62), largest / 3 * 2, power_of_two(63) + 1, largest, 1000, power_of_two(32) + 1};
    for (const int width : {8, 16, 31, 32, 53, 63}) {
        bounds.push_back(3 * power_of_two(width - 2));
    }
    Events<Numbers> events;
    for (std::size_t i = 0; i < bounds.size(); ++i) {
        const std::uint64_t bound = bounds[i];
        const auto claim = [&](const std::string& of) {
            return Distribution<std::uint64_t>{.of = of, .detect = 0.01, .test = test_of_draw(bound)};
        };
        const std::uint64_t sixth = (bound - 1) / 6 + 1;
        auto parts = claim(fmt::format("The sixth of its range, from 0 to 5, that uniform_below({}) fell in", bound));
        for (std::uint64_t part = 0; part < 6; ++part) {
            parts.chances.emplace_back(part, share(std::min(sixth, bound - part * sixth), bound));
        }
        events.add_outcomes(parts, EXPRESSION(draw, draw / sixth, sixth), draw_number(i));
        for (const std::uint64_t modulus : {3U, 4U}) {
            auto remainders = claim(fmt::format("The result of uniform_below({}) modulo {}", bound, modulus));
            for (std::uint64_t remainder = 0; remainder < modulus; ++remainder) {
                remainders.chances.emplace_back(remainder, share(with_remainder(bound, modulus, remainder), bound));
            }
            events.add_outcomes(remainders, EXPRESSION(draw, draw % modulus, modulus), draw_number(i));
        }
    }
    expect_of_draws(trial, bounds, events);
}

// With a bound between half the number of words and all of them, a method that skips the rejection gives two words to
// each of `spare` results: the lowest if it takes a remainder, and those whose first word comes early if it scales.
void expect_no_favourites(Trial& trial) {
    const Numbers bounds{between(largest / 10 * 6, largest / 4 * 3, trial.rng()),
                         between(power_of_two(32) / 10 * 6, power_of_two(30) * 3, trial.rng())};
    Events<Numbers> events;
    for (std::size_t i = 0; i < bounds.size(); ++i) {
        const std::uint64_t bound = bounds[i];
        const std::uint64_t spare = (i == 0 ? 0 : power_of_two(32)) - bound;
        const auto add = [&](const std::string& words, const auto& happened) {
            events.add({fmt::format("uniform_below({}) was {}", bound, words), exactly(share(spare, bound)), 0.03, "",
                        test_of_draw(bound)},
                       happened, draw_number(i));
        };
        add(fmt::format("below {}", spare), EXPRESSION(draw, draw < spare, spare));
        if (i == 0) {
            add("a number that scaling reaches from two words of 64 bits",
                EXPRESSION(draw, wide_remainder({bound - draw, 0}, bound) < spare, bound, spare));
        } else {
            add("a number that scaling reaches from two words of 32 bits",
                EXPRESSION(draw, ((bound - draw) << 32) % bound < spare, bound, spare));
        }
    }
    expect_of_draws(trial, bounds, events);
}

// Below 2^k + 1, a mask that was spread down from the top bit by too few shifts leaves a gap.
void expect_fair_bits(Trial& trial) {
    constexpr int width = 62;
    const Numbers bounds{power_of_two(width), power_of_two(width) + 1};
    Events<Numbers> events;
    for (std::size_t i = 0; i < bounds.size(); ++i) {
        for (int bit = 0; bit < width; ++bit) {
            events.add(
                {fmt::format("Bit {} of uniform_below({}) was set", bit, bounds[i]),
                 exactly(share(power_of_two(width - 1), bounds[i])), 0.08,
                 "Every bit of a large result must be random. An int, a double, or a mask with a gap keeps too few.",
                 test_of_draw(bounds[i])},
                EXPRESSION(draw, (draw >> bit) % 2 == 1, bit), draw_number(i));
        }
    }
    expect_of_draws(trial, bounds, events);
}

void expect_independent_draws(Trial& trial) {
    const std::uint64_t bound = between(3, 4, trial.rng());
    std::vector<Numbers> pairs;
    for (std::uint64_t pair = 0; pair < bound * bound; ++pair) {
        pairs.push_back({pair / bound, pair % bound});
    }
    Events<Numbers> events;
    events.add_outcomes(
        Distribution<Numbers>{
            fmt::format("The pair from two calls of uniform_below({})", bound), equally_likely(pairs), 0.02,
            "Each call needs fresh words from the source itself, not from a copy.",
            fmt::format("const Numbers draws{{uniform_below({0}, rng), uniform_below({0}, rng)}};", bound)},
        EXPRESSION(draws, draws));
    expect_of_draws(trial, {bound, bound}, events);
}

void draws_are_uniform(Trial& trial) {
    expect_uniform_values(trial);
    expect_uniform_cells(trial);
    expect_no_favourites(trial);
    expect_fair_bits(trial);
    expect_independent_draws(trial);
}

const Check draw_uniform_check{
    .id = "bins.draw-uniform",
    .title = "Every number below the bound is equally likely",
    .hint =
        "Count the words that lead to each result: 2^64 words cannot be shared equally among 3 results, by a "
        "remainder or by scaling. Reject as often as it takes. An int or a double holds fewer than 64 bits, and so "
        "does a mask with a gap.",
    .section = "A fair draw from raw bits",
    .decisions = 5,
    .run = draws_are_uniform};

}  // namespace

std::vector<Check> draw_task() { return {draw_range_check, seeded_check, draw_uniform_check}; }

}  // namespace coinflip::grader::bins_checks
