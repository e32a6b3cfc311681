// The words that stand for each enum in results and settings, in the order of its values.
#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "result/result.hpp"

namespace coinflip::grader {

constexpr auto names_of(Status /*any*/) {
    return std::to_array<std::string_view>({"graded", "no_submission", "compile_error", "grader_error"});
}
constexpr auto names_of(Verdict /*any*/) {
    return std::to_array<std::string_view>(
        {"passed", "failed", "not_implemented", "crashed", "timed_out", "out_of_memory", "skipped"});
}
constexpr auto names_of(Visibility /*any*/) {
    return std::to_array<std::string_view>({"visible", "after_due_date", "after_published", "hidden"});
}
constexpr auto names_of(Method /*any*/) {
    return std::to_array<std::string_view>({"binomial", "martingale", "coincidence", "chernoff"});
}
constexpr auto names_of(Relation /*any*/) {
    return std::to_array<std::string_view>({"exactly", "at_most", "at_least", "between"});
}

template <class Enum>
[[nodiscard]] std::string name_of(Enum value) {
    return std::string(names_of(value)[static_cast<std::size_t>(value)]);
}

// Throws UsageError, which calls the word a `kind`, if no value has that name.
template <class Enum>
[[nodiscard]] Enum named(std::string_view kind, std::string_view name) {
    constexpr auto names = names_of(Enum{});
    const auto found = std::ranges::find(names, name);
    if (found == names.end()) {
        throw UsageError(unknown_name(kind, name, {names.begin(), names.end()}));
    }
    return static_cast<Enum>(found - names.begin());
}

}  // namespace coinflip::grader
