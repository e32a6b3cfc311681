// Task 1.
#include <algorithm>
#include <bit>
#include <cmath>

#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"
#include "checks/sketch/operations.hpp"
#include "coinflip/sketch/exponents.hpp"

namespace coinflip::grader::sketch_checks {
namespace {

using sketch::Morris;

// Above this exponent, the task allows any chance up to that of this one.
constexpr unsigned last_exact = 50;

void estimates_from_the_exponent(Trial& trial) {
    std::vector<Morris> counters;
    for (unsigned x = 0; x <= sketch::top_exponent; ++x) {
        counters.push_back({x});
    }
    const auto holds = [&](const Morris& counter) {
        const std::uint64_t seen = trial.call<sketch::estimate_ticks>(counter);
        if (const std::uint64_t expected = sketch::estimate_ticks(counter); seen != expected) {
            fail("For X = {}, estimate_ticks returned {}; it must be {}.", counter.exponent, seen, expected);
        }
    };
    const auto paste = [](const Morris& counter) {
        return fmt::format("CHECK(estimate_ticks({}) == {});", literal(counter), sketch::estimate_ticks(counter));
    };
    trial.expect_all(counters, {.holds = holds, .paste = paste});
}

const Check morris_estimate_check{
    .id = "sketch.morris-estimate",
    .title = "estimate_ticks is exactly 2^X - 1",
    .hint =
        "A new counter has counted nothing. The literal 1 is an int, which is too narrow for a long shift, and a "
        "double holds only 53 bits.",
    .section = "Counting in a few bits",
    .run = estimates_from_the_exponent};

void follows_its_seed(Trial& trial) {
    // Whatever one seed gives, each call on the other agrees with it with at most the chance of the likeliest exponent.
    constexpr std::uint64_t ticks = 20;
    constexpr std::uint64_t calls = 64;
    const double likeliest = std::ranges::max(sketch::exponent_chances(ticks));
    trial.expect_seeded(call_of<tick_often>(ticks), calls, std::pow(likeliest, calls),
                        fmt::format("return exponent_after({}, {{}}, rng);", ticks));
}

const Check morris_seeded_check{
    .id = "sketch.morris-seeded",
    .title = "The generator decides the ticks, and nothing else does",
    .hint =
        "Whether a tick counts is a matter of chance. Take it all from the rng parameter: not from rand, time or "
        "std::random_device, nor from a generator of your own.",
    .section = "Counting in a few bits",
    .decisions = 1,
    .run = follows_its_seed};

double chance_of_rise(unsigned exponent) { return std::ldexp(1.0, -static_cast<int>(exponent)); }

// The task fixes each tick's chance and makes ticks independent, so each exponent's count of rises is binomial.
template <class Claim>
void expect_rises(Trial& trial, unsigned first, unsigned last, Claim claim_at) {
    Events<Rises> events;
    for (unsigned x = first; x <= last; ++x) {
        Rate rate = claim_at(x);
        rate.event = fmt::format("One tick raised X from {} to {}", x, x + 1);
        rate.test = fmt::format("const unsigned exponent = exponent_after(1, {{{}}}, rng);", x);
        events.add(rate, EXPRESSION(exponent, exponent == x + 1, x),
                   [x](const Rises& rises) { return x + (rises.rose >> x) % 2; });
    }
    trial.expect_events(call_of<tick_each>(first, last), events, [&](const Rises& rises) {
        if (rises.strayed != 0) {
            fail(Hint{"A tick either adds 1 to the exponent or leaves it alone."},
                 "One tick took X from {0} to neither {0} nor {1}.", std::countr_zero(rises.strayed),
                 std::countr_zero(rises.strayed) + 1);
        }
        return rises;
    });
}

// A counter at x stays there for c 2^x ticks with probability (1 - 2^-x)^(c 2^x), which is below e^-c.
void expect_no_stall(Trial& trial, unsigned first, unsigned last) {
    constexpr std::uint64_t patience = 32;
    const std::optional<unsigned> stuck = trial.call_seeded<first_stuck>(trial.seed(), first, last, patience);
    const unsigned x = std::clamp(stuck.value_or(last), first, last);
    trial.expect_no_coincidence(
        stuck.has_value(), (last - first + 1) * std::exp(-static_cast<double>(patience)),
        fmt::format("A counter stayed at X = {} for {} ticks, which is {} times the mean wait.", x, patience << x,
                    patience),
        fmt::format("Rng rng(1);\nCHECK(exponent_after({}, {{{}}}, rng) > {});", patience << x, x, x));
}

// Low exponents rise often enough to be measured from both sides. Of the others, none may rise too often, and those
// for which the wait is affordable must rise at all.
void rises_with_its_chance(Trial& trial) {
    constexpr unsigned last_measured = 9;
    constexpr unsigned last_awaited = 17;
    expect_rises(trial, 0, last_measured, [](unsigned x) {
        return Rate{.chance = exactly(chance_of_rise(x)), .detect = std::min(0.01, chance_of_rise(x + 1))};
    });
    expect_rises(trial, last_measured + 1, sketch::top_exponent - 1, [](unsigned x) {
        return Rate{.chance = at_most(chance_of_rise(std::min(x, last_exact))),
                    .detect = std::max(0.002, 5 * chance_of_rise(x)),
                    .hint =
                        "Low exponents are right and a high one is not. Look for a type that is too narrow for 2^X, "
                        "such as that of the literal 1."};
    });
    expect_no_stall(trial, last_measured + 1, last_awaited);
}

const Check morris_chance_check{
    .id = "sketch.morris-chance",
    .title = "A tick raises X with probability 2^-X",
    .hint =
        "Exactly one of 2^X equally likely cases counts, at every X. Count the cases that your draw has, and those "
        "that you accept.",
    .section = "Counting in a few bits",
    .decisions = 3,
    .run = rises_with_its_chance};

// Words that are all 0 or all 1, but for a few bits at one end. It is an enum so that shrinking leaves it alone.
enum class Extreme { low_bits_clear, high_bits_clear, low_bits_set, high_bits_set };

// No sample can tell a chance of 2^-32 from one of 2^-50, but a list of witnesses can. A tick that draws one word and
// no more is a function of that word. If it rises on c different words, its chance is at least c / 2^64. Code that
// makes further draws yields no witness, and passes.
void has_enough_bits(Trial& trial) {
    constexpr unsigned exponent = sketch::top_exponent - 1;
    constexpr std::uint64_t allowed = std::uint64_t{1} << (64 - last_exact);
    constexpr std::uint64_t tried = 2 * allowed;
    const auto first_and_step = [](Extreme words) {
        const bool set = words == Extreme::low_bits_set || words == Extreme::high_bits_set;
        const bool low = words == Extreme::low_bits_clear || words == Extreme::low_bits_set;
        const std::uint64_t step = low ? std::uint64_t{1} << (last_exact - 1) : 1;
        return set ? std::pair(~std::uint64_t{0}, 0 - step) : std::pair(std::uint64_t{0}, step);
    };
    const auto holds = [&](Extreme words) {
        const auto [first, step] = first_and_step(words);
        if (const std::uint64_t seen = trial.call<rising_words>(exponent, first, step, tried); seen > allowed) {
            fail(
                "At X = {}, a tick made one draw, and rose on {} different values of it. The task allows a probability "
                "of 2^-{}, which is {} of the 2^64 values.",
                exponent, seen, last_exact, allowed);
        }
    };
    const auto paste = [&](Extreme words) {
        const auto [first, step] = first_and_step(words);
        return fmt::format("CHECK(rises_on_chosen_draws({}, {}) <= {});", literal(first), literal(step), allowed);
    };
    trial.expect_all(
        std::vector{Extreme::low_bits_clear, Extreme::high_bits_clear, Extreme::low_bits_set, Extreme::high_bits_set},
        {.holds = holds, .paste = paste});
}

const Check morris_bits_check{
    .id = "sketch.morris-bits",
    .title = "A tick uses enough random bits for the highest exponents",
    .hint =
        "b random bits cannot make an event rarer than 2^-b. Look for a draw that is cut down to 32 bits or a float.",
    .section = "Counting in a few bits",
    .needs = {"sketch.morris-chance"},
    .run = has_enough_bits};

// Independent ticks with the stated chances give the exponent one distribution, whatever the method.
void has_the_exact_distribution(Trial& trial) {
    const std::uint64_t ticks = between(5, 9, trial.rng());
    const std::vector<double> chances = sketch::exponent_chances(ticks);
    Distribution<unsigned> claim{
        .of = fmt::format("X after {} ticks", ticks),
        .detect = 0.02,
        .test = fmt::format("const unsigned exponent = exponent_after({}, {{}}, rng);", ticks)};
    for (unsigned x = 0; x < chances.size(); ++x) {
        claim.chances.emplace_back(x, chances[x]);
    }
    Events<unsigned> events;
    events.add_outcomes(claim, EXPRESSION(exponent, exponent));
    trial.expect_events(call_of<tick_often>(ticks), events);
}

const Check morris_distribution_check{
    .id = "sketch.morris-distribution",
    .title = "After several ticks, X has its exact distribution",
    .hint =
        "Each tick needs the right chance, and fresh random bits. A copy of the generator gives the next tick the "
        "same bits again.",
    .section = "The mean and the variance",
    .decisions = 1,
    .run = has_the_exact_distribution};

}  // namespace

std::vector<Check> morris_task() {
    return {morris_estimate_check, morris_seeded_check, morris_chance_check, morris_bits_check,
            morris_distribution_check};
}

}  // namespace coinflip::grader::sketch_checks
