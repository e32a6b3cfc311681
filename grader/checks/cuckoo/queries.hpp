// What tasks 1 and 2 share: steps of one kind, on tables that the grader builds.
#pragma once

#include <string_view>

#include "checks/kit/history.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::cuckoo_checks {

// Every small shape of table, with and without decoys, and then one with positions above 2^16.
void expect_two_probes(Trial& trial, Step::Kind kind);

// One step of this kind for each of n stored keys, and as many for absent ones.
[[nodiscard]] Workload on_each_key(Step::Kind kind, std::size_t n, Rng& rng);

inline constexpr std::string_view copy_hint =
    "Look for a scan of the slots, or a copy of the table: a parameter without &, or a variable declared with plain "
    "auto.";

}  // namespace coinflip::grader::cuckoo_checks
