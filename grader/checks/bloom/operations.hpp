// What the bloom checks call, besides the assignment's own functions. It runs inside the probe.
#pragma once

#include <cstddef>
#include <vector>

#include "coinflip/bloom/bloom.hpp"
#include "probe/operation.hpp"

namespace coinflip::grader::bloom_checks {

struct Made {
    bloom::Filter filter;
    std::vector<HashFunction> drawn;
};

struct Recall {
    std::vector<bool> before;  // For each key, the answer of the empty filter,
    std::vector<bool> after;   // and the answer once all keys are in.
};

// Calls make_filter with a random source.
[[nodiscard]] bloom::Filter make_random(bloom::Shape shape, Rng& rng);

// Calls make_filter with a source that records its draws. If it `repeats`, they are all one function.
[[nodiscard]] Made make_recorded(bloom::Shape shape, bool repeats, Rng& rng);

[[nodiscard]] bloom::Filter insert_all(bloom::Filter filter, const std::vector<Key>& keys);

[[nodiscard]] std::vector<bool> ask_all(const bloom::Filter& filter, const std::vector<Key>& keys);

// Makes a filter, and asks for the keys before and after inserting them.
[[nodiscard]] Recall fill_and_ask(bloom::Shape shape, const std::vector<Key>& keys, Rng& rng);

// Makes a filter, inserts `key_count` keys, and asks for another. The positions of all these keys under all the
// functions are independent and uniform. The shape has at most four functions, and few bits.
[[nodiscard]] bool claims_absent_key(bloom::Shape shape, std::size_t key_count, Rng& rng);

[[nodiscard]] probe::Operations operations();

}  // namespace coinflip::grader::bloom_checks
