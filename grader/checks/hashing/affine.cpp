// Task 3: ax + b modulo a prime.
#include "checks/hashing/draws.hpp"
#include "checks/hashing/guarantees.hpp"
#include "checks/hashing/values.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::hashing_checks {
namespace {

void affine_values(Trial& trial) { expect_values(trial, "Affine", word_cases(affine_families(), 8, trial.rng())); }

const Check affine_value_check{.id = "hashing.affine-value",
                               .title = "An affine function follows its formula",
                               .hint = "Neither the product nor the sum need fit in 64 bits: see wide.hpp.",
                               .section = "Pairwise independence",
                               .run = affine_values};

void affine_seeded(Trial& trial) { expect_seeded_draws(trial, AffineFamily{mersenne_61}); }

const Check affine_seeded_check{.id = "hashing.affine-seeded",
                                .title = "The generator alone decides what draw_affine returns",
                                .hint = seed_hint,
                                .section = "Pairwise independence",
                                .decisions = 1,
                                .run = affine_seeded};

void affine_draws(Trial& trial) {
    expect_legal_draws(trial, affine_families());
    expect_every_function(trial, AffineFamily{5});
    expect_every_value(trial, AffineFamily{random_prime(7, 23, trial.rng())}, 0.01);
    expect_even_spread(trial, AffineFamily{mersenne_61});
    expect_even_spread(trial, AffineFamily{awkward_prime(trial.rng())});
}

const Check affine_draw_check{
    .id = "hashing.affine-draw",
    .title = "draw_affine picks each function equally often",
    .hint =
        "Unlike Carter-Wegman, this family needs its constant functions. Each of a and b needs a draw of its "
        "own, and reducing a random word modulo a large number is biased.",
    .section = "Pairwise independence",
    .decisions = 4,
    .run = affine_draws};

void affine_guarantee(Trial& trial) {
    expect_pairwise_independent(trial, AffineFamily{2});
    expect_pairwise_independent(trial, AffineFamily{7});
    expect_witnesses_apart(trial, AffineFamily{mersenne_61}, witnesses, 1);
}

const Check affine_pairs_check{
    .id = "hashing.affine-pairs",
    .title = "Affine functions are pairwise independent",
    .hint =
        "Two keys and their two slots must determine a and b. That needs both of them, and exact arithmetic "
        "modulo p.",
    .section = "Pairwise independence",
    .decisions = 1,
    .run = affine_guarantee};

}  // namespace

std::vector<Check> affine_task() {
    return {affine_value_check, affine_seeded_check, affine_draw_check, affine_pairs_check};
}

}  // namespace coinflip::grader::hashing_checks
