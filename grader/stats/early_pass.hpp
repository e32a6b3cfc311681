// Ends a test of rates once the trials that are left could hardly make it fail.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "stats/rates.hpp"

namespace coinflip::grader::stats {

// Ask after each trial, with the count of each event so far. If the test may end here as a pass, it returns the plan
// cut down to these trials, with the same accepted rates.
//
// It never fails a test, so the false-fail bound stays. Whatever the true rates are, it passes an experiment that all
// the planned trials would have failed with probability at most `allowed_miss - plan.errors.miss`.
[[nodiscard]] std::optional<RatePlan> early_pass(const RatePlan& plan, std::uint64_t trials,
                                                 std::span<const std::uint64_t> counts, double allowed_miss);

}  // namespace coinflip::grader::stats
