// Inputs that several assignments' checks need.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "base/draws.hpp"
#include "coinflip/support/dictionary.hpp"
#include "coinflip/support/rng.hpp"

namespace coinflip::grader {

// std::shuffle draws differently on each standard library, and a seed must give the same inputs on all of them.
template <class T>
void shuffle(std::vector<T>& items, Rng& rng) {
    for (std::size_t left = items.size(); left > 1; --left) {
        std::swap(items[left - 1], items[rng.below(left)]);
    }
}

// The numbers below `count`, shuffled.
[[nodiscard]] std::vector<std::size_t> random_order(std::size_t count, Rng& rng);

// `count` uniform words.
[[nodiscard]] std::vector<Key> random_keys(std::size_t count, Rng& rng);

// `count` distinct keys in random order. About half are the kind that breaks shortcuts: values that might be used to
// mean "empty", and keys that agree in their low or their high 32 bits.
[[nodiscard]] std::vector<Key> awkward_keys(std::size_t count, Rng& rng);

}  // namespace coinflip::grader
