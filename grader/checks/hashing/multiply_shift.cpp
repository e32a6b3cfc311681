// Task 2: multiply-shift.
#include "checks/hashing/draws.hpp"
#include "checks/hashing/guarantees.hpp"
#include "checks/hashing/values.hpp"
#include "checks/kit/inputs.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::hashing_checks {
namespace {

void multiply_shift_values(Trial& trial) {
    expect_values(trial, "MultiplyShift", word_cases(multiply_shift_families(trial.rng()), 1, trial.rng()));
}

const Check multiply_shift_value_check{
    .id = "hashing.multiply-shift-value",
    .title = "A multiply-shift function follows its formula",
    .hint =
        "The word has word_bits bits, which may be fewer than 64, and its top bits are the ones to keep. A "
        "shift by 64 is undefined, and the literal 1 is only an int.",
    .section = "Multiply-shift",
    .run = multiply_shift_values};

void multiply_shift_seeded(Trial& trial) { expect_seeded_draws(trial, MultiplyShiftFamily{64, 10}); }

const Check multiply_shift_seeded_check{.id = "hashing.multiply-shift-seeded",
                                        .title = "The generator alone decides what draw_multiply_shift returns",
                                        .hint = seed_hint,
                                        .section = "Multiply-shift",
                                        .decisions = 1,
                                        .run = multiply_shift_seeded};

void multiply_shift_draws(Trial& trial) {
    const auto from = [&](unsigned least, unsigned most) {
        return static_cast<unsigned>(between(least, most, trial.rng()));
    };
    expect_legal_draws(trial, multiply_shift_families(trial.rng()));
    expect_every_value(trial, MultiplyShiftFamily{from(3, 5), from(1, 3)}, 0.01);
    expect_even_spread(trial, MultiplyShiftFamily{64, 10});
    expect_even_spread(trial, MultiplyShiftFamily{from(36, 60), from(1, 30)});
}

const Check multiply_shift_draw_check{
    .id = "hashing.multiply-shift-draw",
    .title = "draw_multiply_shift picks each function equally often",
    .hint = "Every odd number of word_bits bits must be equally likely, for words of 1 bit and of 64 bits too.",
    .section = "Multiply-shift",
    .decisions = 3,
    .run = multiply_shift_draws};

void multiply_shift_guarantee(Trial& trial) {
    expect_universal(trial, MultiplyShiftFamily{4, 2}, 2);
    expect_universal(trial, MultiplyShiftFamily{5, 3}, 2);
    expect_witnesses_apart(trial, MultiplyShiftFamily{64, witness_bits}, {0, Key{1} << 63, Key{1} << 32, 1, ~Key{0}},
                           2);
    expect_few_collisions(trial, MultiplyShiftFamily{64, 4}, 2);
}

const Check multiply_shift_collisions_check{
    .id = "hashing.multiply-shift-collisions",
    .title = "Under multiply-shift, keys collide at a rate of at most 2/m",
    .hint =
        "The low bits of a product ignore the high bits of the key, and an even multiplier loses the key's "
        "top bit.",
    .section = "Multiply-shift",
    .decisions = 4,
    .run = multiply_shift_guarantee};

}  // namespace

std::vector<Check> multiply_shift_task() {
    return {multiply_shift_value_check, multiply_shift_seeded_check, multiply_shift_draw_check,
            multiply_shift_collisions_check};
}

}  // namespace coinflip::grader::hashing_checks
