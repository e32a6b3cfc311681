// What most rows of a table agree on.
#pragma once

#include <algorithm>
#include <cstddef>
#include <map>
#include <utility>

namespace coinflip::grader {

// The value with the most rows, and their number. Among equals it is the least. There must be a value.
template <class Value>
[[nodiscard]] std::pair<Value, std::size_t> most_frequent(const std::map<Value, std::size_t>& rows_by_value) {
    return *std::ranges::max_element(rows_by_value, {}, [](const auto& one) { return one.second; });
}

}  // namespace coinflip::grader
