// Task 1: Carter-Wegman.
#include "checks/hashing/draws.hpp"
#include "checks/hashing/guarantees.hpp"
#include "checks/hashing/values.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::hashing_checks {
namespace {

void carter_wegman_values(Trial& trial) {
    expect_values(trial, "CarterWegman", word_cases(carter_wegman_families(trial.rng()), 2, trial.rng()));
}

const Check carter_wegman_value_check{
    .id = "hashing.carter-wegman-value",
    .title = "A Carter-Wegman function follows its formula",
    .hint =
        "Reduce modulo p first and modulo m last. Neither the product nor the sum need fit in 64 bits: see "
        "wide.hpp.",
    .section = "Carter-Wegman",
    .run = carter_wegman_values};

void carter_wegman_seeded(Trial& trial) { expect_seeded_draws(trial, CarterWegmanFamily{mersenne_61, 1024}); }

const Check carter_wegman_seeded_check{.id = "hashing.carter-wegman-seeded",
                                       .title = "The generator alone decides what draw_carter_wegman returns",
                                       .hint = seed_hint,
                                       .section = "Carter-Wegman",
                                       .decisions = 1,
                                       .run = carter_wegman_seeded};

void carter_wegman_draws(Trial& trial) {
    expect_legal_draws(trial, carter_wegman_families(trial.rng()));
    expect_every_function(trial, CarterWegmanFamily{5, 2});
    expect_every_value(trial, CarterWegmanFamily{random_prime(7, 23, trial.rng()), 2 + trial.rng().below(4)}, 0.01);
    expect_even_spread(trial, CarterWegmanFamily{mersenne_61, 1024});
    expect_even_spread(trial, CarterWegmanFamily{awkward_prime(trial.rng()), 1000});
}

const Check carter_wegman_draw_check{
    .id = "hashing.carter-wegman-draw",
    .title = "draw_carter_wegman picks each function equally often",
    .hint =
        "The ranges of a and b differ, and neither depends on m. Each needs a draw of its own, and reducing a "
        "random word modulo a large number is biased.",
    .section = "Carter-Wegman",
    .decisions = 4,
    .run = carter_wegman_draws};

void carter_wegman_guarantee(Trial& trial) {
    expect_universal(trial, CarterWegmanFamily{5, 2}, 1);
    expect_universal(trial, CarterWegmanFamily{7, 3}, 1);
    expect_witnesses_apart(trial, CarterWegmanFamily{mersenne_61, witness_slots}, witnesses, 1);
    expect_few_collisions(trial, CarterWegmanFamily{mersenne_61, 16}, 1);
}

const Check carter_wegman_collisions_check{
    .id = "hashing.carter-wegman-collisions",
    .title = "Under Carter-Wegman, keys collide at a rate of at most 1/m",
    .hint = "The proof needs exact arithmetic modulo p on the whole key, and a multiplier that may be anything but 0.",
    .section = "Carter-Wegman",
    .decisions = 4,
    .run = carter_wegman_guarantee};

}  // namespace

std::vector<Check> carter_wegman_task() {
    return {carter_wegman_value_check, carter_wegman_seeded_check, carter_wegman_draw_check,
            carter_wegman_collisions_check};
}

}  // namespace coinflip::grader::hashing_checks
