// Task 1. The task makes draws uniform and independent, so an event's chance is the share of numbers that it covers.
#include <array>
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
    trial.expect_all(cases, {holds, paste, [](const Draw& draw) { return draw.bound > 0; }});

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

std::string test_of_draw(std::uint64_t bound, const std::string& condition) {
    return fmt::format("const std::uint64_t draw = uniform_below({}, rng);\nreturn {};", literal(bound), condition);
}

// How many numbers below `bound` leave this remainder.
std::uint64_t with_remainder(std::uint64_t bound, std::uint64_t modulus, std::uint64_t remainder) {
    return bound / modulus + (remainder < bound % modulus ? 1 : 0);
}

void expect_uniform_values(Trial& trial) {
    const Numbers bounds{2, 3, 5, 6, 7, 8, 10, between(11, 20, trial.rng())};
    std::vector<Rate> rates;
    for (const std::uint64_t bound : bounds) {
        for (std::uint64_t value = 0; value < bound; ++value) {
            rates.push_back({fmt::format("uniform_below({}) returned {}", bound, value), exactly(share(1, bound)), 0.01,
                             "The bound is so small that 2^64 words share out almost evenly. Look at the edges of a "
                             "comparison, or at how few bits are used.",
                             test_of_draw(bound, fmt::format("draw == {}", value)),
                             fmt::format("The results of uniform_below({})", bound), literal(value)});
        }
    }
    trial.expect_rates(call_of<draw_each>(bounds), rates, [&](const Numbers& draws, Tally& tally) {
        verify(bounds, draws);
        std::size_t first = 0;
        for (std::size_t i = 0; i < bounds.size(); first += bounds[i++]) {
            tally.count(first + draws[i]);
        }
    });
}

// A method that skips the rejection is furthest off when the bound is 3/4 or 2/3 of the range that it draws from: a
// byte, 16, 31, 32, 53, 63 or 64 bits. Remainders favour a part of the range, and scaling favours residues.
void expect_uniform_cells(Trial& trial) {
    Numbers bounds{3 * power_of_two(62), largest / 3 * 2, power_of_two(63) + 1, largest, 1000, power_of_two(32) + 1};
    for (const int width : {8, 16, 31, 32, 53, 63}) {
        bounds.push_back(3 * power_of_two(width - 2));
    }
    constexpr std::uint64_t parts = 6;
    constexpr double detect = 0.01;
    const auto part_size = [](std::uint64_t bound) { return (bound - 1) / parts + 1; };
    std::vector<Rate> rates;
    for (const std::uint64_t bound : bounds) {
        for (std::uint64_t part = 0; part < parts; ++part) {
            const std::uint64_t first = part * part_size(bound);
            const std::uint64_t size = std::min(part_size(bound), bound - first);
            rates.push_back(
                {.event = fmt::format("uniform_below({}) fell between {} and {}", bound, first, first + size - 1),
                 .chance = exactly(share(size, bound)),
                 .detect = detect,
                 .test = test_of_draw(bound, fmt::format("draw / {} == {}", part_size(bound), part)),
                 .among = fmt::format("The results of uniform_below({}), by sixths of its range", bound),
                 .outcome = fmt::format("part {}", part + 1)});
        }
        for (const std::uint64_t modulus : {3U, 4U}) {
            for (std::uint64_t remainder = 0; remainder < modulus; ++remainder) {
                rates.push_back({.event = fmt::format("uniform_below({}) was {} modulo {}", bound, remainder, modulus),
                                 .chance = exactly(share(with_remainder(bound, modulus, remainder), bound)),
                                 .detect = detect,
                                 .test = test_of_draw(bound, fmt::format("draw % {} == {}", modulus, remainder)),
                                 .among = fmt::format("The results of uniform_below({}), modulo {}", bound, modulus),
                                 .outcome = literal(remainder)});
            }
        }
    }
    trial.expect_rates(call_of<draw_each>(bounds), rates, [&](const Numbers& draws, Tally& tally) {
        verify(bounds, draws);
        for (std::size_t i = 0; i < bounds.size(); ++i) {
            const std::size_t first = i * (parts + 3 + 4);
            tally.count(first + draws[i] / part_size(bounds[i]));
            tally.count(first + parts + draws[i] % 3);
            tally.count(first + parts + 3 + draws[i] % 4);
        }
    });
}

// With a bound between half the number of words and all of them, a method that skips the rejection gives two words to
// each of `spare` results: the lowest if it takes a remainder, and those whose first word comes early if it scales.
void expect_no_favourites(Trial& trial) {
    const Numbers bounds{between(largest / 10 * 6, largest / 4 * 3, trial.rng()),
                         between(power_of_two(32) / 10 * 6, power_of_two(30) * 3, trial.rng())};
    const Numbers spare{0 - bounds[0], power_of_two(32) - bounds[1]};
    std::vector<Rate> rates;
    for (std::size_t i = 0; i < bounds.size(); ++i) {
        const auto add = [&](const std::string& words, const std::string& number) {
            rates.push_back({.event = fmt::format("uniform_below({}) {}", bounds[i], words),
                             .chance = exactly(share(spare[i], bounds[i])),
                             .detect = 0.03,
                             .test = test_of_draw(bounds[i], fmt::format("{} < {}", number, spare[i]))});
        };
        add(fmt::format("was below {}", spare[i]), "draw");
        add(fmt::format("was a number that scaling reaches from two words of {} bits", i == 0 ? 64 : 32),
            fmt::format(fmt::runtime(i == 0 ? "wide_remainder({{{0} - draw, 0}}, {0})" : "(({0} - draw) << 32) % {0}"),
                        literal(bounds[i])));
    }
    trial.expect_rates(call_of<draw_each>(bounds), rates, [&](const Numbers& draws, Tally& tally) {
        verify(bounds, draws);
        const std::array numbers{draws[0], wide_remainder({bounds[0] - draws[0], 0}, bounds[0]), draws[1],
                                 ((bounds[1] - draws[1]) << 32) % bounds[1]};
        for (std::size_t event = 0; event < numbers.size(); ++event) {
            if (numbers[event] < spare[event / 2]) {
                tally.count(event);
            }
        }
    });
}

// Below 2^k + 1, a mask that was spread down from the top bit by too few shifts leaves a gap.
void expect_fair_bits(Trial& trial) {
    constexpr int width = 62;
    const Numbers bounds{power_of_two(width), power_of_two(width) + 1};
    std::vector<Rate> rates;
    for (const std::uint64_t bound : bounds) {
        for (int bit = 0; bit < width; ++bit) {
            rates.push_back(
                {fmt::format("Bit {} of uniform_below({}) was set", bit, bound),
                 exactly(share(power_of_two(width - 1), bound)), 0.08,
                 "Every bit of a large result must be random. An int, a double, or a mask with a gap keeps too few.",
                 test_of_draw(bound, fmt::format("(draw >> {}) % 2 == 1", bit))});
        }
    }
    trial.expect_rates(call_of<draw_each>(bounds), rates, [&](const Numbers& draws, Tally& tally) {
        verify(bounds, draws);
        for (std::size_t event = 0; event < rates.size(); ++event) {
            if (((draws[event / width] >> (event % width)) & 1) != 0) {
                tally.count(event);
            }
        }
    });
}

void expect_independent_draws(Trial& trial) {
    const std::uint64_t bound = between(3, 4, trial.rng());
    const Numbers bounds{bound, bound};
    std::vector<Rate> rates;
    for (std::uint64_t pair = 0; pair < bound * bound; ++pair) {
        rates.push_back(
            {fmt::format("Two calls of uniform_below({}) returned {} and then {}", bound, pair / bound, pair % bound),
             exactly(share(1, bound * bound)), 0.02,
             "Each call needs fresh words from the source itself, not from a copy.",
             test_of_draw(bound,
                          fmt::format("uniform_below({}, rng) == {} && draw == {}", bound, pair % bound, pair / bound)),
             fmt::format("Two results of uniform_below({}) in a row", bound),
             fmt::format("{}, {}", pair / bound, pair % bound)});
    }
    trial.expect_rates(call_of<draw_each>(bounds), rates, [&](const Numbers& draws, Tally& tally) {
        verify(bounds, draws);
        tally.count(draws[0] * bound + draws[1]);
    });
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
        "remainder or by scaling. An int or a double holds fewer than 64 bits.",
    .section = "A fair draw from raw bits",
    .decisions = 5,
    .run = draws_are_uniform};

}  // namespace

std::vector<Check> draw_task() { return {draw_range_check, seeded_check, draw_uniform_check}; }

}  // namespace coinflip::grader::bins_checks
