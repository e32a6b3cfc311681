// Each family's theorem: exactly, over all functions of a small family, and by experiment on a large one.
#pragma once

#include <cmath>
#include <set>

#include "checks/hashing/draws.hpp"
#include "checks/hashing/values.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::hashing_checks {

inline void verify(const Description& description, const Numbers& slots, std::size_t keys) {
    if (slots.size() != keys) {
        fail("{} keys gave {} values.", keys, slots.size());
    }
    for (const std::uint64_t slot : slots) {
        if (slot > description.largest_slot) {
            fail("A function from the family of {} returned {}; the last slot is {}.", description.draw, slot,
                 description.largest_slot);
        }
    }
}

template <class Family>
Inputs<Family> whole_domain(const Family& family) {
    const std::uint64_t size = describe(family).largest_key + 1;
    if constexpr (requires { family.blocks; }) {
        return every_choice(std::vector<Field>(family.blocks, {"", 0, size}));
    } else {
        std::vector<Key> keys(size);
        std::ranges::generate(keys, [key = Key{0}]() mutable { return key++; });
        return keys;
    }
}

// For each two keys, `judge(words, table)` sees how many functions send them to each pair of slots.
template <class Family, class Judge>
void enumerate(Trial& trial, const Family& family, Judge judge) {
    const Description description = describe(family);
    const Inputs<Family> keys = whole_domain(family);
    std::vector<Numbers> rows;
    for (const Numbers& choice : every_choice(description.fields)) {
        rows.push_back(trial.call<&evaluate<Family>>(member(family, choice), keys));
        verify(description, rows.back(), keys.size());
    }
    for (std::size_t y = 0; y < keys.size(); ++y) {
        for (std::size_t x = 0; x < y; ++x) {
            std::vector<Numbers> table(description.largest_slot + 1, Numbers(description.largest_slot + 1));
            for (const Numbers& row : rows) {
                ++table[row[x]][row[y]];
            }
            judge(fmt::format("Of the {} functions that {} chooses from, the keys {} and {}", rows.size(),
                              description.draw, literal(keys[x]), literal(keys[y])),
                  table, rows.size());
        }
    }
}

// At most factor / m of the functions make two keys collide.
template <class Family>
void expect_universal(Trial& trial, const Family& family, std::uint64_t factor) {
    enumerate(trial, family, [&](const std::string& words, const std::vector<Numbers>& table, std::size_t functions) {
        std::uint64_t colliding = 0;
        for (std::size_t slot = 0; slot < table.size(); ++slot) {
            colliding += table[slot][slot];
        }
        if (const std::uint64_t allowed = factor * functions / table.size(); colliding > allowed) {
            fail("{} collide under {}; the theorem allows {}.", words, colliding, allowed);
        }
    });
}

template <class Family>
void expect_pairwise_independent(Trial& trial, const Family& family) {
    enumerate(trial, family, [](const std::string& words, const std::vector<Numbers>& table, std::size_t functions) {
        const std::uint64_t share = functions / table.size() / table.size();
        for (std::size_t u = 0; u < table.size(); ++u) {
            for (std::size_t v = 0; v < table.size(); ++v) {
                if (table[u][v] != share) {
                    fail("{} go to the slots {} and {} under {}; the theorem says {}.", words, u, v, table[u][v],
                         share);
                }
            }
        }
    });
}

inline constexpr unsigned witness_bits = 10;
inline constexpr std::uint64_t witness_slots = std::uint64_t{1} << witness_bits;

// The first key against each of the others, modulo 1024. A trial is one fresh function, so each count is binomial, and
// the theorem bounds its rate by factor / 1024. Where p slots are folded onto 1024, the rate is higher by less than
// 1024 / p^2, far within the slack that the Trial allows for rounding.
template <class Family>
void expect_witnesses_apart(Trial& trial, const Family& family, const Inputs<Family>& keys, double factor) {
    const Description description = describe(family);
    Events<Numbers> events;
    for (std::size_t i = 1; i < keys.size(); ++i) {
        events.add({fmt::format("Under a function from {}, the keys {} and {} {}", description.draw, literal(keys[0]),
                                literal(keys[i]),
                                description.largest_slot < witness_slots ? "collided" : "agreed modulo 1024"),
                    at_most(factor / witness_slots), 0.015, "",
                    fmt::format("{}\nconst std::uint64_t slots[]{{h({}), h({})}};", test_of_draw(description),
                                as_argument(keys[0]), as_argument(keys[i]))},
                   EXPRESSION(slots, slots[0] % witness_slots == slots[1] % witness_slots, witness_slots),
                   [i](const Numbers& all) {
                       return std::array{all[0], all[i]};
                   });
    }
    trial.expect_events(call_of<&draw_and_evaluate<Family>>(family, keys), events,
                        [&](const Numbers& slots) -> const Numbers& {
                            verify(description, slots, keys.size());
                            return slots;
                        });
}

// By linearity of expectation the mean is at most factor * C(n, 2) / m for any fixed keys. The pairs under one function
// depend on each other and their count has a heavy tail, which the martingale allows for.
template <class Family>
void expect_few_collisions(Trial& trial, const Family& family, double factor) {
    const Description description = describe(family);
    const std::size_t m = description.largest_slot + 1;
    const std::size_t n = m;
    const Key stride = description.largest_key / n + 1;
    std::set<Key> random;
    while (random.size() < n) {
        random.insert(trial.rng().below(description.largest_key));
    }
    std::vector<Key> consecutive(n);
    std::vector<Key> strided(n);
    for (std::size_t i = 0; i < n; ++i) {
        consecutive[i] = i;
        strided[i] = i * stride;
    }
    const auto expect = [&](const std::string& name, const std::vector<Key>& keys) {
        trial.expect_mean(
            call_of<&draw_and_evaluate<Family>>(family, keys),
            {.quantity = fmt::format("Under a function from {}, the collisions among {} {}", description.draw, n, name),
             .at_most = factor * static_cast<double>(n * (n - 1)) / static_cast<double>(2 * m),
             .detect = 1.5,
             .spread = 2.5,
             .test = test_of_draw(description, fmt::format("pairs_under(h, {})", literal(keys)))},
            [&](const Numbers& slots) {
                verify(description, slots, n);
                Numbers loads(m);
                std::uint64_t collisions = 0;
                for (const std::uint64_t slot : slots) {
                    collisions += loads[slot]++;
                }
                return collisions;
            });
    };
    expect("random keys", {random.begin(), random.end()});
    expect("consecutive keys", consecutive);
    expect(fmt::format("keys {} apart", stride), strided);
}

// Each collides often with the first if the product overflows, the key is cut short or the modulus is not p.
inline const std::vector<Key> witnesses{
    0, Key{1} << 60, Key{1} << 32, witness_slots, (mersenne_61 + 2) / 3, mersenne_61 - 1};

}  // namespace coinflip::grader::hashing_checks
