// Filters that the grader builds. Each case is a recipe, so that it stays well formed while it shrinks.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "coinflip/bloom/bloom.hpp"

namespace coinflip::grader::bloom_checks {

using bloom::Filter;
using bloom::Shape;

struct Goal {
    std::uint64_t key_count = 0;
    double rate = 0;
};

[[nodiscard]] inline bool is_legal(const Shape& shape) { return shape.bit_count > 0 && shape.function_count > 0; }

// "a filter with m = 64 and k = 3"
[[nodiscard]] std::string describe(const Shape& shape);
[[nodiscard]] std::string describe(const Filter& filter);

// A filter with no bit set. The ranges of the functions are ignored.
struct Blank {
    std::size_t bit_count = 0;
    std::vector<HashFunction> functions;

    [[nodiscard]] bool legal() const { return bit_count > 0 && !functions.empty(); }
    [[nodiscard]] std::string_view edge() const { return bit_count == 1 ? "the filter has only one bit" : ""; }
    [[nodiscard]] bloom::Filter filter() const;
};

struct Insertion {
    Blank blank;
    std::vector<Key> earlier;  // The grader sets the bits of these keys,
    std::vector<Key> keys;     // and the submission inserts these.

    [[nodiscard]] bloom::Filter before() const;
    [[nodiscard]] bloom::Filter after() const;
};

struct Query {
    Blank blank;
    Key key = 0;
    bool others_set = false;           // The value of every bit that is not the key's.
    std::vector<std::size_t> cleared;  // The key's bits are set, except under the functions with these indices.

    [[nodiscard]] bool legal() const;
    [[nodiscard]] bloom::Filter filter() const;
};

// An empty filter of n words and three functions, and n random keys.
[[nodiscard]] std::pair<Filter, std::vector<Key>> filter_and_keys(std::size_t n, Rng& rng);

// Small ones come first in each list.
[[nodiscard]] std::vector<bloom::Shape> assorted_shapes();
[[nodiscard]] std::vector<Insertion> assorted_insertions(Rng& rng);
[[nodiscard]] std::vector<Query> assorted_queries(Rng& rng);

inline constexpr std::string_view copy_hint =
    "Look for a pass over all the words, or a copy of the filter: a parameter without &, or a variable declared with "
    "plain auto.";

}  // namespace coinflip::grader::bloom_checks
