// Limits on one count by Chernoff's bound, for events that are independent or negatively associated.
#pragma once

#include <cstdint>

#include "stats/error_rates.hpp"
#include "stats/rates.hpp"

namespace coinflip::grader::stats {

struct CountPlan {
    CountRange accepted;
    double false_fail = 0;  // The bound on both tails together.
    double detects = 0;     // A chance this far from the claimed one is caught, but for the allowed miss rate.
};

// For the number of `tries` events that happen, each with probability `chance`.
// Throws std::invalid_argument unless tries > 0 and 0 < chance < 1.
[[nodiscard]] CountPlan plan_count(std::uint64_t tries, double chance, ErrorRates allowed);

}  // namespace coinflip::grader::stats
