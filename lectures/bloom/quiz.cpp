// The quiz on Bloom filters.
#include <fmt/format.h>

#include <bit>

#include "coinflip/bloom/bloom.hpp"
#include "lab/quiz/kit.hpp"

namespace coinflip::lab::quiz::bloom_kinds {
namespace {

// These filters fit in one word.
bloom::Filter with_keys(bloom::Filter filter, const Numbers& keys) {
    for (const Key key : keys) {
        bloom::insert(filter, key);
    }
    return filter;
}

std::uint64_t ones(std::uint64_t word) { return static_cast<std::uint64_t>(std::popcount(word)); }

Numbers bits_of(const bloom::Filter& filter) {
    Numbers bits;
    for (std::size_t i = 0; i < filter.bit_count; ++i) {
        bits.push_back(filter.words[0] >> i & 1);
    }
    return bits;
}

Numbers positions_of(const bloom::Filter& filter, Key key) {
    Numbers positions;
    for (const HashFunction& function : filter.functions) {
        positions.push_back(function(key));
    }
    return positions;
}

Numbers answered(bool claimed, const bloom::Filter& filter, const Numbers& keys) {
    Numbers some;
    for (const Key key : keys) {
        if (bloom::may_contain(filter, key) == claimed) {
            some.push_back(key);
        }
    }
    return some;
}

Question filter_by_hand(Rng& rng) {
    constexpr std::size_t m = 16;
    const Numbers keys = up_to(11);
    const Numbers inserted(keys.begin(), keys.begin() + 5);
    const Numbers absent(keys.begin() + 5, keys.end());
    RandomHashSource source(rng);
    while (true) {
        const bloom::Filter empty = bloom::make_filter({m, 3}, source);
        const bloom::Filter filter = with_keys(empty, inserted);
        const Numbers claimed = answered(true, filter, absent);
        const Key removed = one_of(inserted, rng);
        bloom::Filter damaged = filter;
        damaged.words[0] &= ~with_keys(empty, {removed}).words[0];
        Numbers denied = answered(false, damaged, inserted);
        std::erase(denied, removed);
        if (ones(filter.words[0]) != 10 || claimed.size() != 2 || denied.size() != 2) {
            continue;
        }
        Numbers clear;
        for (const std::uint64_t bit : up_to(m)) {
            if (bits_of(filter)[bit] == 0) {
                clear.push_back(bit);
            }
        }
        std::vector<Row> rows{{"Key $x$", letters(keys)}};
        for (const HashFunction& function : filter.functions) {
            rows.push_back({fmt::format("$h_{}(x)$", rows.size()), words(values_of(function, keys))});
        }
        return {
            "A Bloom filter has $m = 16$ bits, numbered 0 to 15 and all clear, and these $k = 3$ functions. The keys "
            "A, B, C, D and E are inserted." +
                table(rows),
            {{1, "Which bits are still clear?", listed(clear), "They are in none of the columns A to E"},
             {2, "Which of the keys F to K are false positives?", listed(letters(claimed)),
              fmt::format("The bits {} and {} are all set", listed(positions_of(filter, claimed[0]), " "),
                          listed(positions_of(filter, claimed[1]), " "))},
             {2,
              fmt::format("Somebody tries to remove {} by clearing its bits. Which of the other four inserted keys "
                          "become false negatives?",
                          letters({removed})[0]),
              listed(letters(denied)), "Each has one of the bits " + listed(positions_of(filter, removed))}}};
    }
}

Question two_filters(Rng& rng) {
    constexpr std::uint64_t m = 20;
    const std::uint64_t set = between(6, 13, rng);
    RandomHashSource source(rng);
    while (true) {
        const bloom::Filter empty = bloom::make_filter({m, 2}, source);
        const bloom::Filter a = with_keys(empty, several(set * 2 / 3, 0, 999, rng));
        const bloom::Filter b = with_keys(empty, several(6, 0, 999, rng));
        const std::uint64_t only_a = ones(a.words[0] & ~b.words[0]);
        const std::uint64_t only_b = ones(b.words[0] & ~a.words[0]);
        if (ones(a.words[0]) != set || only_a < 2 || only_b < 2 || only_a == set) {
            continue;
        }
        const Fraction stays_clear = Fraction(m - 1, m) * Fraction(m - 1, m);
        return {
            "Two filters of $m = 20$ bits share $k = 2$ truly random, independent functions. The key $y$ is in "
            "neither, so its two positions are uniform and independent, and may be equal. A filter claims a key if it "
            "answers “perhaps”." +
                table({{"Bit", words(up_to(m))}, {"$A$", words(bits_of(a))}, {"$B$", words(bits_of(b))}}),
            {{1, "With what probability does $A$ claim $y$?", Fraction(set * set, m * m).answer(),
              fmt::format("({}/20)²", set)},
             {2, "With what probability does the bitwise OR of $A$ and $B$ claim $y$, while neither $A$ nor $B$ does?",
              Fraction(2 * only_a * only_b, m * m).answer(),
              fmt::format("2 × {}/20 × {}/20: one bit set in $A$ alone, and one in $B$ alone", only_a, only_b)},
             {2, "Now $y$ is inserted into $A$. What is the expected number of bits that change?",
              ((m - set) * (1 - stays_clear)).answer(), fmt::format("{} clear bits × (1 − (19/20)²)", m - set)}}};
    }
}

const Enrol enrolled{
    Quiz{"bloom",
         "Bloom filters",
         {{"bloom-trace", "Insertions and queries", filter_by_hand,
           "(b) and (c): 1 for each right key, less 1 for each wrong one, and at least 0."},
          {"bloom-chances", "Two filters", two_filters,
           "(b) 1 without the factor 2. (c) 1 for $2/20$ a bit, which forgets that the positions may be equal."}}}};

}  // namespace
}  // namespace coinflip::lab::quiz::bloom_kinds
