// The lists of items that tasks 1 and 2 are tried on.
#pragma once

#include <cstddef>
#include <vector>

#include "checks/treap/operations.hpp"

namespace coinflip::grader::treap_checks {

// `count` items, each one of `kinds` awkward values.
[[nodiscard]] Items repeating_items(std::size_t count, std::size_t kinds, Rng& rng);

// Short ones first, from one item to a few hundred: distinct, repeated and all equal, and in random or sorted order.
[[nodiscard]] std::vector<Items> assorted_lists(Rng& rng);

[[nodiscard]] Items in_order(Items items);

}  // namespace coinflip::grader::treap_checks
