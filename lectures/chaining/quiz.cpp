// The quiz on hashing with chaining.
#include <fmt/format.h>

#include "chaining/chains.hpp"
#include "coinflip/chaining/chaining.hpp"
#include "lab/quiz/kit.hpp"

namespace coinflip::lab::quiz::chaining_kinds {
namespace {

// Those that are not empty.
Words chains_of(const chaining::Table& state) {
    Words chains;
    for (std::size_t bucket = 0; bucket < state.heads.size(); ++bucket) {
        if (const Numbers keys = chain_at(state, bucket); !keys.empty()) {
            chains.push_back(fmt::format("{}: {}", bucket, listed(keys, " ")));
        }
    }
    return chains;
}

// Three chains are in use throughout, and the lookup of the stored key stops before its chain ends.
Question fill_and_grow(Rng& rng) {
    RandomHashSource source(rng);
    const Numbers keys = distinct(8, 10, 99, rng);
    const Key absent = keys[7];
    while (true) {
        const Numbers first{keys[0], keys[1], keys[2], keys[3], keys[rng.below(3)]};
        const Numbers second{keys[4], keys[5], keys[6]};
        const Key removed = keys[rng.below(6)];
        const Key stored = keys[rng.below(6)];

        chaining::Table state;
        chaining::rehash(state, 4, source);
        for (const Key key : first) {
            chaining::insert(state, key, 0, source);
        }
        const chaining::Table full = state;
        if (chains_of(full).size() != 3 || comparisons(full, first[4]) != 2) {
            continue;
        }
        for (const Key key : second) {
            chaining::insert(state, key, 0, source);
        }
        const Words before_removal = chains_of(state);
        chaining::remove(state, removed);
        const Numbers costs{comparisons(state, stored), comparisons(state, absent)};
        if (before_removal.size() != 3 || chains_of(state).size() != 3 || stored == removed ||
            chain_at(state, state.hash(stored)).back() == stored || costs[1] == 0 || costs[0] == costs[1]) {
            continue;
        }
        const Numbers columns = sorted(keys);
        return {
            "A table starts with $m = 4$ empty chains and the function $h$. A new key goes to the front of its chain, "
            "and a key that is already stored stays where it is. If a new key would make more than $m$ keys, the table "
            "is first rehashed to 8 buckets, and uses $h′$ from then on: each stored key, from the oldest to the "
            "newest, is put at the front of its new chain. Write chains front first." +
                table({{"$x$", words(columns)},
                       {"$h(x)$", words(values_of(full.hash, columns))},
                       {"$h′(x)$", words(values_of(state.hash, columns))}}),
            {{2, fmt::format("Insert {}. Give the chains.", listed(first)), listed(chains_of(full), "; "),
              fmt::format("The second {} changes no chain, and causes no rehash", first[4]),
              blank_table({"Bucket", words(up_to(4))}, "Chain")},
             {2, fmt::format("Go on to insert {}, and then remove {}. Give the chains.", listed(second), removed),
              listed(chains_of(state), "; "),
              fmt::format("Rehash at {}. Before the removal, {}", keys[4], listed(before_removal, "; ")),
              blank_table({"Bucket", words(up_to(8))}, "Chain")},
             {1,
              fmt::format("A lookup compares keys from the front, up to and including a match. How many comparisons "
                          "does a lookup of {} now make? And a lookup of {}?",
                          stored, absent),
              listed(costs),
              fmt::format("Its place in chain {}; all of chain {}", state.hash(stored), state.hash(absent))}}};
    }
}

Question expected_chains(Rng& rng) {
    const std::uint64_t m = 10 * between(3, 9, rng);
    const std::uint64_t n = between(m / 2 + 1, m - 1, rng);
    const std::uint64_t stored = between(2, 9, rng);
    const std::uint64_t absent = between(2, 9, rng);
    const std::uint64_t limit = 10 * between(3, 6, rng);
    const Fraction own_chain = 1 + Fraction(n - 1, m);
    const Fraction total = stored * own_chain + absent * Fraction(n, m);
    return {fmt::format("A set of $n = {}$ keys is stored in $m = {}$ buckets under a truly random function $h$. We "
                        "look up {} stored keys and {} absent keys, all chosen before $h$ was drawn. For a key $x$, "
                        "let $L$ be the length of the whole chain $h(x)$. Let $T$ be the sum of $L$ over the lookups.",
                        n, m, stored, absent),
            {{2, "What is $E[L]$ for a stored key?", own_chain.answer(), fmt::format("1 + {}/{}", n - 1, m)},
             {2, "What is $E[T]$?", total.answer(),
              fmt::format("{} × {} + {} × {}/{}", stored, own_chain.text(), absent, n, m)},
             {1, fmt::format("What upper bound on $Pr[T ≥ {}]$ does Markov's inequality give, applied to $T$?", limit),
              (total / limit).answer(), fmt::format("$E[T]/{}$", limit)}}};
}

const Enrol enrolled{Quiz{"chaining",
                          "Hashing with chaining",
                          {{"chaining-grow", "A table fills and grows", fill_and_grow,
                            "(a) and (b): 1 for the right keys in each bucket, 1 for their order. (c) needs both."},
                           {"chaining-length", "Expected chains", expected_chains,
                            "(a) 1 for the key itself, 1 for the $n - 1$ others. (b) 1 for each term."}}}};

}  // namespace
}  // namespace coinflip::lab::quiz::chaining_kinds
