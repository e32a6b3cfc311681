// Exact binomial tests of how often some events happen in independent trials.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "stats/error_rates.hpp"

namespace coinflip::grader::stats {

// The claim that an event's probability lies in [least, most]. A rate `detect` or more outside it must be caught.
struct RateClaim {
    double least = 0;
    double most = 1;
    double detect = 0;
};

// The counts of an event that pass, both ends included.
struct CountRange {
    std::uint64_t least = 0;
    std::uint64_t most = 0;

    [[nodiscard]] bool contains(std::uint64_t count) const { return least <= count && count <= most; }
};

struct RatePlan {
    std::uint64_t trials = 0;
    std::vector<CountRange> accepted;  // One for each claim.
    ErrorRates errors;                 // What the plan achieves, from exact tails.
};

// Plans one experiment for several claims. The events may depend on each other within a trial.
//
// If every claim is true, some count falls outside its range with probability at most `allowed.false_fail`. If any one
// rate is off by its `detect`, all counts stay inside with probability at most `allowed.miss`.
// Throws std::invalid_argument for a claim that is malformed or that no rate in [0, 1] could miss by `detect`, and if
// there is no claim or the plan would exceed max_trials.
[[nodiscard]] RatePlan plan_rates(std::span<const RateClaim> claims, ErrorRates allowed);

// The counts that pass when an experiment was cut short after `trials`. However the moment of stopping was chosen among
// the first `planned` trials, true claims are rejected with probability at most `false_fail`.
[[nodiscard]] std::vector<CountRange> accepted_early(std::span<const RateClaim> claims, std::uint64_t trials,
                                                     std::uint64_t planned, double false_fail);

}  // namespace coinflip::grader::stats
