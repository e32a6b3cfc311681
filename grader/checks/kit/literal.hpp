// Writes a value as the C++ initializer that makes it, for messages and for code that a student pastes.
#pragma once

#include <fmt/format.h>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "coinflip/support/dictionary.hpp"
#include "probe/fields.hpp"

namespace coinflip::grader {

template <class T>
[[nodiscard]] std::string literal(const T& value) {
    if constexpr (std::is_enum_v<T>) {
        return literal(static_cast<std::underlying_type_t<T>>(value));
    } else if constexpr (std::is_same_v<T, std::uint64_t>) {
        return fmt::format("{}{}", value, value > std::numeric_limits<std::int64_t>::max() ? "U" : "");
    } else if constexpr (std::is_arithmetic_v<T>) {
        return fmt::format("{}", value);
    } else if constexpr (std::is_same_v<T, Slot>) {
        return value ? "Entry" + literal(*value) : "std::nullopt";
    } else if constexpr (probe::is_optional<T>) {
        return value ? literal(*value) : "std::nullopt";
    } else {
        std::string inside;
        const auto add = [&](const auto& part) { inside += (inside.empty() ? "" : ", ") + literal(part); };
        if constexpr (probe::is_vector<T>) {
            for (const typename T::value_type& element : value) {
                add(element);
            }
        } else {
            probe::for_each_member(value, add);
        }
        return "{" + inside + "}";
    }
}

inline constexpr std::size_t longest_in_brief = 12;

// For a message: the list itself if it is short, and otherwise its length, as in "70000 items".
template <class List>
[[nodiscard]] std::string in_brief(const List& list, std::string_view elements = "items") {
    return list.size() <= longest_in_brief ? literal(std::vector(list.begin(), list.end()))
                                           : fmt::format("{} {}", list.size(), elements);
}

}  // namespace coinflip::grader
