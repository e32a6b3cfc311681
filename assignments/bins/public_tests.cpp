#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <set>
#include <vector>

#include "coinflip/bins/bins.hpp"
#include "coinflip/testing/testing.hpp"

using namespace coinflip;
using namespace coinflip::bins;
using namespace coinflip::testing;

namespace {

using Numbers = std::vector<std::uint64_t>;
using Rng = BitSource;  // As the tests that come with feedback call it.

std::uint64_t sum(const Numbers& loads) { return std::accumulate(loads.begin(), loads.end(), std::uint64_t{0}); }

// The numbers below `count`, shuffled.
Numbers deck(std::size_t count, BitSource& bits) {
    Numbers cards(count);
    std::iota(cards.begin(), cards.end(), 0);
    shuffle(cards, bits);
    return cards;
}

}  // namespace

TEST_CASE("task 1: uniform_below reaches every number below the bound, and no other") {
    BitSource bits(1);
    CHECK(uniform_below(1, bits) == 0);
    std::set<std::uint64_t> seen;
    for (int roll = 0; roll < 300; ++roll) {
        seen.insert(uniform_below(6, bits));
    }
    CHECK(seen == std::set<std::uint64_t>{0, 1, 2, 3, 4, 5});
}

TEST_CASE("task 1: the source decides each draw, and moves on") {
    const auto draw = [](BitSource& bits) { return uniform_below(100, bits); };
    CHECK(follows_its_generator<BitSource>(draw));
}

TEST_CASE("task 1: a coin and a die are fair") {
    BitSource bits(2);
    const auto heads = [&] { return uniform_below(2, bits) == 1; };
    CHECK(has_rate({"uniform_below(2) is 1", exactly(0.5), 0.02}, heads));

    const auto roll = [&] { return uniform_below(9, bits); };
    CHECK(has_distribution({"uniform_below(9)", equally_likely(Numbers{0, 1, 2, 3, 4, 5, 6, 7, 8}), 0.02}, roll));
}

TEST_CASE("task 1: a bound near the size of a word is fair too") {
    BitSource bits(2);
    const auto fifths = equally_likely(Numbers{0, 1, 2, 3, 4});
    for (const int shift : {13, 29, 61}) {
        const std::uint64_t bound = std::uint64_t{5} << shift;
        const std::string call = "uniform_below(5 * 2^" + std::to_string(shift) + ")";
        const auto fifth = [&] { return uniform_below(bound, bits) >> shift; };
        CHECK(has_distribution({"The fifth of its range that " + call + " falls in", fifths, 0.025}, fifth));
        const auto remainder = [&] { return uniform_below(bound, bits) % 5; };
        CHECK(has_distribution({call + " modulo 5", fifths, 0.025}, remainder));
    }
}

TEST_CASE("task 2: shuffle keeps the items and reaches every order") {
    BitSource bits(3);
    Numbers nothing;
    shuffle(nothing, bits);

    const Numbers original{10, 20, 30};
    std::set<Numbers> orders;
    for (int round = 0; round < 300; ++round) {
        Numbers items = original;
        shuffle(items, bits);
        REQUIRE(std::is_permutation(items.begin(), items.end(), original.begin(), original.end()));
        orders.insert(items);
    }
    CHECK(orders.size() == 6);
}

TEST_CASE("task 2: the source decides each shuffle, and moves on") {
    const auto deal = [](BitSource& bits) { return deck(5, bits); };
    CHECK(follows_its_generator<BitSource>(deal));
}

TEST_CASE("task 2: the six orders of three cards are equally likely") {
    BitSource bits(3);
    const auto orders = equally_likely<Numbers>({{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}});
    const auto deal = [&] { return deck(3, bits); };
    CHECK(has_distribution({"A shuffle of {0, 1, 2}", orders, 0.02}, deal));
}

TEST_CASE("task 2: large decks are mixed at both ends") {
    BitSource bits(3);
    for (const std::size_t place : {2U, 49U}) {
        const auto rises = [&] {
            const Numbers cards = deck(52, bits);
            return cards[place] < cards[place + 1];
        };
        const std::string event = "Of 52 cards, the one at " + std::to_string(place) + " is below the next";
        CHECK(has_rate({event, exactly(0.5), 0.08}, rises));
    }
    const Numbers cards = deck(70'000, bits);
    const auto stayed =
        std::count_if(cards.end() - 4000, cards.end(), [](std::uint64_t card) { return card >= 66'000; });
    CHECK(has_count({"Of the last 4,000 of 70,000 cards, those that stay there", 4000, 4.0 / 70}, stayed));
}

TEST_CASE("task 3: throw_balls puts every ball in a bin") {
    BitSource bits(4);
    CHECK(throw_balls(0, 3, bits) == Numbers{0, 0, 0});
    CHECK(throw_balls(5, 1, bits) == Numbers{5});

    const Numbers loads = throw_balls(1000, 10, bits);
    CHECK(loads.size() == 10);
    CHECK(sum(loads) == 1000);
    CHECK(std::count(loads.begin(), loads.end(), 0U) == 0);
}

TEST_CASE("task 3: the source decides each throw, and moves on") {
    const auto loads = [](BitSource& bits) { return throw_balls(7, 4, bits); };
    CHECK(follows_its_generator<BitSource>(loads));
}

TEST_CASE("task 3: each ball ignores the others") {
    BitSource bits(4);
    const auto loads = [&] { return throw_balls(3, 2, bits); };
    const Distribution<Numbers> binomial{"The loads of 3 balls in 2 bins",
                                         {{{0, 3}, 1.0 / 8}, {{1, 2}, 3.0 / 8}, {{2, 1}, 3.0 / 8}, {{3, 0}, 1.0 / 8}},
                                         0.03};
    CHECK(has_distribution(binomial, loads));

    const auto empty_bins = [&] {
        const Numbers six = throw_balls(6, 6, bits);
        return std::count(six.begin(), six.end(), 0U);
    };
    CHECK(has_mean({"The bins that 6 balls leave empty, of 6", exactly(6 * std::pow(5.0 / 6, 6)), 6, 0.2}, empty_bins));
}

TEST_CASE("task 3: the last of many bins get their share") {
    BitSource bits(4);
    const Numbers loads = throw_balls(100'000, 69'000, bits);
    REQUIRE(loads.size() == 69'000);
    const std::uint64_t late = sum({loads.end() - 3000, loads.end()});
    CHECK(has_count({"The balls in the last 3,000 of 69,000 bins", 100'000, 3.0 / 69}, late));
}

TEST_CASE("task 4: colliding_pairs counts pairs of balls") {
    CHECK(colliding_pairs(Numbers{3, 0, 1, 2}) == 4);
    CHECK(colliding_pairs(Numbers{1, 1, 1}) == 0);
    CHECK(colliding_pairs(Numbers{}) == 0);
}

TEST_CASE("task 4: max_load finds the fullest bin") {
    CHECK(max_load(Numbers{3, 0, 7, 2}) == 7);
    CHECK(max_load(Numbers{}) == 0);
}
