/// \file
/// The assignment on testing: five tests, each for one kind of randomized program.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "coinflip/support/multigraph.hpp"

namespace coinflip::testing {

/// The most that a tester may risk: the chance of a wrong answer about any one program that it must get right.
inline constexpr double allowed_error = 0.05;

/// A probability that is this far from the right one, or further, must be noticed.
inline constexpr double least_bias = 0.15;

/// Each call is one flip, and `true` is heads.
using Coin = std::function<bool()>;

/// How often coin_looks_fair() may flip.
inline constexpr std::size_t coin_budget = 400;

/// Tests that the flips of a coin are fair and independent.
///
/// \return Except with probability #allowed_error: `true` for such a coin, and `false` for one with either flaw.
/// - Its flips are independent, but their chance of heads is #least_bias or more from 1/2.
/// - Each flip after the first equals the one before with one fixed chance, whatever came earlier. That chance is
///   #least_bias or more from 1/2.
[[nodiscard]] bool coin_looks_fair(const Coin& flip);

/// Each call should return the items 0 to \f$n - 1\f$ in a random order. The calls are independent, and all have the
/// same distribution.
using Shuffle = std::function<std::vector<std::size_t>()>;

/// How often shuffle_looks_fair() may shuffle.
inline constexpr std::size_t shuffle_budget = 500;

/// The largest \f$n\f$ for shuffle_looks_fair().
inline constexpr std::size_t most_items = 6;

/// Tests that a shuffle of \f$n\f$ = `item_count` items makes every order equally likely.
///
/// \return Except with probability #allowed_error: `true` for such a shuffle, and `false` for one with any of these
/// flaws.
/// - Some item is at some position with a chance that is #least_bias or more from \f$1/n\f$.
/// - Some item is directly followed by some other item with a chance that is #least_bias or more from \f$1/n\f$.
/// - With a chance of 1% or more, the result is not an order of the items.
/// \throws std::invalid_argument unless `item_count` is from 2 to #most_items.
[[nodiscard]] bool shuffle_looks_fair(const Shuffle& shuffle, std::size_t item_count);

/// The number of slots of a Hash. It is also the most keys that weak_pair() is asked about.
inline constexpr std::size_t slot_count = 16;

/// One function from the keys 0 to \f$k - 1\f$ to the slots below #slot_count.
using Hash = std::function<std::size_t(std::size_t key)>;

/// Each call draws a function from one family, independently of the other calls.
using Family = std::function<Hash()>;

/// How many functions weak_pair() may draw.
inline constexpr std::size_t family_budget = 64;

/// Two different keys.
struct KeyPair {
    std::size_t one = 0;    ///< One key.
    std::size_t other = 0;  ///< The other key.

    /// Compares the keys, in either order.
    [[nodiscard]] constexpr bool operator==(const KeyPair& pair) const {
        return std::minmax(one, other) == std::minmax(pair.one, pair.other);
    }
};

/// Tests that a family is universal on \f$k\f$ = `key_count` keys, by looking for two that collide too often.
///
/// \return Except with probability #allowed_error: nothing if every pair collides with a chance of at most 1/16. If
/// some pair collides with a chance of 1/2 or more, a pair whose chance is above 1/16.
/// \throws std::invalid_argument unless `key_count` is from 2 to #slot_count.
[[nodiscard]] std::optional<KeyPair> weak_pair(const Family& draw, std::size_t key_count);

/// Each call runs a program once, and returns whether it succeeded. The runs are independent, with one chance of
/// success.
using Program = std::function<bool()>;

/// How often usually_succeeds() may run the program.
inline constexpr std::size_t program_budget = 200;

/// How often usually_succeeds() may run it on average, if it is a program that the test must get right.
inline constexpr double mean_program_budget = 20;

/// Tests whether a program succeeds more often than it fails, and stops as soon as it knows.
///
/// \return Except with probability #allowed_error: `true` if the chance of success is #least_bias or more above 1/2,
/// and `false` if it is that far below.
[[nodiscard]] bool usually_succeeds(const Program& run);

/// The fewest vertices that telling_graph() is asked for.
inline constexpr std::size_t fewest_vertices = 5;

/// The most vertices that telling_graph() is asked for.
inline constexpr std::size_t most_vertices = 8;

/// How far apart telling_graph() keeps two rates of success.
inline constexpr double least_gap = 0.3;

/// An input on which a test can tell Karger's rule from each wrong Rule.
///
/// \return A connected graph with `vertex_count` vertices, and at most 100 edges with weights from 1 to 1000. On it,
/// the success_rate() of each wrong rule is #least_gap or more from that of Rule::karger.
/// \throws std::invalid_argument unless `vertex_count` is from #fewest_vertices to #most_vertices.
[[nodiscard]] Multigraph telling_graph(std::size_t vertex_count);

}  // namespace coinflip::testing
