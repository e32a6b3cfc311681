// Task 4: the dot product.
#include <set>

#include "checks/hashing/draws.hpp"
#include "checks/hashing/guarantees.hpp"
#include "checks/hashing/values.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::hashing_checks {
namespace {

struct Term {
    std::uint64_t multiplier = 0;
    std::uint64_t block = 0;
};

// A dot product with one key. Keeping each block beside its multiplier lets shrinking drop both at once.
struct BlockCase {
    using Of = DotProductFamily;
    std::vector<Term> terms;
    std::uint64_t b = 0;
    std::uint64_t p = 0;

    [[nodiscard]] Numbers column(std::uint64_t Term::*part) const {
        Numbers numbers(terms.size());
        std::ranges::transform(terms, numbers.begin(), part);
        return numbers;
    }
    [[nodiscard]] hashing::DotProduct function() const { return {column(&Term::multiplier), b, p}; }
    [[nodiscard]] Inputs<Of> inputs() const { return {column(&Term::block)}; }
};

void dot_product_values(Trial& trial) {
    Rng& rng = trial.rng();
    std::vector<BlockCase> cases;
    for (const DotProductFamily& family : dot_product_families()) {
        const std::uint64_t p = family.p;
        BlockCase random{std::vector<Term>(family.blocks), rng.below(p), p};
        std::ranges::generate(random.terms, [&] { return Term{rng.below(p), rng.below(p)}; });
        cases.push_back(random);

        // A zero among the blocks or multipliers must not end the key.
        for (Term& term : random.terms) {
            term = {rng.below(4) == 0 ? 0 : term.multiplier, rng.below(4) == 0 ? 0 : term.block};
        }
        random.b = 0;
        random.b = offset_for(random.function()(random.column(&Term::block)), 0, p);
        cases.push_back(random);

        // The largest products, and the largest remainders of products.
        cases.push_back({std::vector<Term>(family.blocks, {p - 1, p - 1}), p - 1, p});
        cases.push_back({std::vector<Term>(family.blocks, {p - 1, 1}), p - 1, p});
    }
    expect_values(trial, "DotProduct", cases);
}

Workload on_a_long_key(std::size_t n, Rng& rng) {
    const DotProductFamily family{mersenne_61, n};
    return {call_of<&evaluate<DotProductFamily>>(family.draw(rng), Inputs<DotProductFamily>(1, family.draw(rng).a))};
}

const Cost dot_product_cost{.function = "DotProduct::operator()",
                            .size = "blocks",
                            .power = 1,
                            .hint = "Look for a copy of the key or of the multipliers for each block.",
                            .workload = on_a_long_key,
                            .most = 4096};

const Check dot_product_value_check{
    .id = "hashing.dot-product-value",
    .title = "A dot product follows its formula",
    .hint =
        "Every block counts, and so does b, even with no blocks. A sum of products can overflow 128 bits, and "
        "a sum of two remainders can overflow 64.",
    .section = "Long keys",
    .run = dot_product_values,
    .costs = {dot_product_cost}};

void dot_product_seeded(Trial& trial) { expect_seeded_draws(trial, DotProductFamily{mersenne_61, 3}); }

const Check dot_product_seeded_check{.id = "hashing.dot-product-seeded",
                                     .title = "The generator alone decides what draw_dot_product returns",
                                     .hint = seed_hint,
                                     .section = "Long keys",
                                     .decisions = 1,
                                     .run = dot_product_seeded};

void dot_product_draws(Trial& trial) {
    expect_legal_draws(trial, dot_product_families());
    expect_every_function(trial, DotProductFamily{3, 2});
    expect_every_value(trial, DotProductFamily{3, 0}, 0.01);
    expect_every_value(trial, DotProductFamily{random_prime(5, 19, trial.rng()), 2}, 0.01);
    expect_even_spread(trial, DotProductFamily{mersenne_61, 1});
    expect_even_spread(trial, DotProductFamily{awkward_prime(trial.rng()), 3});

    // Two given multipliers are equal with probability 1/p. Add that up over all pairs.
    const DotProductFamily family{largest_prime, 2049 + trial.rng().below(50)};
    const hashing::DotProduct h = trial.call_seeded<&draw_from<DotProductFamily>>(trial.seed(), family);
    ranks_of(describe(family), values_of(h));
    const auto count = static_cast<double>(family.blocks);
    trial.expect_no_coincidence(
        std::set(h.a.begin(), h.a.end()).size() < family.blocks, count * count / 2 / static_cast<double>(family.p),
        describe(family).draw + " gave two blocks the same multiplier.",
        fmt::format("Rng rng(1);\nconst auto h = {};\nCHECK(std::set(h.a.begin(), h.a.end()).size() == {});",
                    describe(family).draw, family.blocks));
}

Workload one_long_draw(std::size_t n, Rng& /*rng*/) {
    return {call_of<&draw_from<DotProductFamily>>(DotProductFamily{mersenne_61, n})};
}

const Cost dot_product_draw_cost{.function = "draw_dot_product",
                                 .size = "blocks",
                                 .power = 1,
                                 .hint = "Look for a copy of the multipliers, or a search among them, for each block.",
                                 .workload = one_long_draw,
                                 .most = 4096};

const Check dot_product_draw_check{
    .id = "hashing.dot-product-draw",
    .title = "draw_dot_product picks each function equally often",
    .hint =
        "The offset and each multiplier need a draw of their own, and 0 is as good as any value. Reducing a "
        "random word modulo a large number is biased.",
    .section = "Long keys",
    .decisions = 6,
    .run = dot_product_draws,
    .costs = {dot_product_draw_cost}};

void dot_product_guarantee(Trial& trial) {
    expect_pairwise_independent(trial, DotProductFamily{3, 2});
    expect_pairwise_independent(trial, DotProductFamily{2, 3});
    expect_witnesses_apart(trial, DotProductFamily{mersenne_61, 3},
                           {{1, 0, 0}, {0, 1, 0}, {0, 0, 0}, {1, 0, 1}, {1, Key{1} << 32, 0}, {1, 0, Key{1} << 60}}, 1);
}

const Check dot_product_pairs_check{
    .id = "hashing.dot-product-pairs",
    .title = "Dot products are pairwise independent",
    .hint =
        "Keys that differ in any one block, or only in the order of their blocks, must be told apart. Without "
        "b, the key of zeros always goes to slot 0.",
    .section = "Long keys",
    .decisions = 1,
    .run = dot_product_guarantee};

}  // namespace

std::vector<Check> dot_product_task() {
    return {dot_product_value_check, dot_product_seeded_check, dot_product_draw_check, dot_product_pairs_check};
}

}  // namespace coinflip::grader::hashing_checks
