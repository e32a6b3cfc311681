// The quiz on universal hashing.
#include <fmt/format.h>

#include <algorithm>

#include "coinflip/hashing/hashing.hpp"
#include "lab/quiz/kit.hpp"

namespace coinflip::lab::quiz::hashing_kinds {
namespace {

Part chance_of_collision(const hashing::CarterWegman& h, Key x, Key y) {
    std::uint64_t colliding = 0;
    for (std::uint64_t a = 1; a < h.p; ++a) {
        for (std::uint64_t b = 0; b < h.p; ++b) {
            colliding += hashing::count_collisions(Numbers{x, y}, hashing::CarterWegman{a, b, h.p, h.m});
        }
    }
    const std::uint64_t size = h.p / h.m;
    return {2,
            fmt::format("Now $a$ is drawn uniformly from ${{1, …, p - 1}}$ and $b$ uniformly from ${{0, …, p - 1}}$, "
                        "independently. With exactly what probability do the keys {} and {} collide? Hint: their "
                        "values of $(ax + b) mod p$ are a uniform pair $r ≠ s$.",
                        x, y),
            Fraction(colliding, h.p * (h.p - 1)).answer(),
            fmt::format("Ordered pairs within a slot: ({} × {}·{} + {} × {}·{})/({}·{})", h.p % h.m, size + 1, size,
                        h.m - h.p % h.m, size, size - 1, h.p, h.p - 1)};
}

Question carter_wegman_by_hand(Rng& rng) {
    const std::uint64_t p = one_of({11, 13, 17, 19}, rng);
    const std::uint64_t m = between(3, 5, rng);
    while (true) {
        const hashing::CarterWegman h{between(3, 9, rng), between(1, 9, rng), p, m};
        const Numbers keys = sorted(distinct(5, 2, 10, rng));
        Numbers remainders;
        Numbers slots;
        int reduced = 0;
        for (const Key key : keys) {
            remainders.push_back(hashing::Affine{h.a, h.b, p}(key));
            slots.push_back(h(key));
            reduced += h.a * key + h.b >= p ? 1 : 0;
        }
        const std::uint64_t collisions = hashing::count_collisions(keys, h);
        if (reduced != 5 || collisions == 0) {
            continue;
        }
        Numbers loads;
        for (const std::uint64_t slot : up_to(m)) {
            loads.push_back(count_of(slots, slot));
        }
        return {fmt::format("Let $h(x) = ((ax + b) mod p) mod m$, with $p = {}$, $m = {}$, $a = {}$ and $b = {}$.", p,
                            m, h.a, h.b),
                {{2, "Give the slot of each key.", listed(slots), fmt::format("Modulo {}: {}", p, listed(remainders)),
                  blank_table({"$x$", words(keys)}, "$h(x)$")},
                 {1, "How many unordered pairs of these keys collide?", std::to_string(collisions),
                  "The slots hold " + listed(loads)},
                 chance_of_collision(h, keys[0], keys[4])}};
    }
}

Question small_family(Rng& rng) {
    constexpr std::uint64_t m = 3;
    constexpr std::uint64_t function_count = 6;
    const std::uint64_t worst = between(3, 5, rng);
    while (true) {
        std::vector<Numbers> slots;
        std::vector<Row> rows{{"Key", {"$h_1$", "$h_2$", "$h_3$", "$h_4$", "$h_5$", "$h_6$"}}};
        const Words names = letters(up_to(4), 'P');
        for (const std::string& name : names) {
            rows.push_back({name, words(slots.emplace_back(several(function_count, 0, m - 1, rng)))});
        }
        Words pairs;
        Numbers counts;
        for (Key x = 0; x < names.size(); ++x) {
            for (Key y = x + 1; y < names.size(); ++y) {
                pairs.push_back(names[x] + ", " + names[y]);
                counts.push_back(0);
                for (std::size_t i = 0; i < function_count; ++i) {
                    counts.back() += hashing::count_collisions(Numbers{x, y}, [&](Key key) { return slots[key][i]; });
                }
            }
        }
        if (sorted(counts).back() != worst || count_of(counts, worst) != 1) {
            continue;
        }
        return {"A family has six functions from four keys to $m = 3$ slots, and $h$ is drawn uniformly from it." +
                    table(rows),
                {{2, "Under how many of the functions does each pair of keys collide?", listed(counts),
                  "Equal entries in the two rows", blank_table({"Pair", pairs}, "Functions")},
                 {1,
                  "What is the least $c$ for which the family is $c$-almost universal, so that $Pr[h(x) = h(y)] ≤ c/m$ "
                  "for all $x ≠ y$?",
                  Fraction(worst * m, function_count).answer(), fmt::format("3 × {}/6, from the worst pair", worst)},
                 {2, "$C$ counts the unordered pairs of keys that collide under $h$. What is $E[C]$?",
                  Fraction(sum_of(counts), function_count).answer(), fmt::format("({})/6", listed(counts, " + "))}}};
    }
}

const Enrol enrolled{Quiz{
    "hashing",
    "Universal hashing",
    {{"hashing-carter-wegman", "Carter-Wegman", carter_wegman_by_hand,
      "(a) 1 if one slot is wrong. (c) 1 for the colliding pairs, 1 for $p(p - 1)$; the bound $1/m$ earns nothing."},
     {"hashing-family", "A small family", small_family,
      "(a) 1 if one count is wrong. (c) 1 for a sum over the pairs or over the functions, 1 for its value."}}}};

}  // namespace
}  // namespace coinflip::lab::quiz::hashing_kinds
