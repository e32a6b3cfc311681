// Entries, with scripts of functions that stage the draws which chance seldom brings.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "checks/fks/operations.hpp"
#include "checks/kit/call.hpp"

namespace coinflip::grader::fks_checks {

// The script serves draws of any range, so it stays meaningful while the entries shrink.
struct Staged {
    Entries entries;
    Functions script;
    Seed seed{};
};

// Distinct keys, and values of which some repeat and some might be used to mean "none".
[[nodiscard]] Entries awkward_entries(std::size_t count, Rng& rng);

[[nodiscard]] bool has_distinct_keys(const Entries& entries);

[[nodiscard]] inline std::string_view edge_of(const Entries& entries) {
    return entries.empty() ? "there are no entries" : entries.size() == 1 ? "there is only one entry" : "";
}

// Small cases first. The bad functions are constant, or have a single collision.
[[nodiscard]] std::vector<Staged> placement_cases(Rng& rng);

// Small cases first. The first top function is constant, or has n - 1 or n + 1 collisions. Constant functions for the
// buckets follow a good top function.
[[nodiscard]] std::vector<Staged> two_level_cases(Rng& rng);

// `count` evenly spaced keys, and a constant first function.
[[nodiscard]] Staged large_case(std::size_t count, Rng& rng);

// `count` entries, of which `copies` in random places have one key.
[[nodiscard]] Entries with_repeated_key(std::size_t count, std::size_t copies, bool same_value, Rng& rng);

}  // namespace coinflip::grader::fks_checks
