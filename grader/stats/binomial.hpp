// Exact tails of the binomial distribution.
#pragma once

#include <cstdint>

#include "coinflip/testing/chernoff.hpp"

namespace coinflip::grader::stats {

using testing::divergence;

// The number of successes in `trials` independent trials, each a success with probability `rate` in [0, 1].
//
// The tails are rounded up by more than their numerical error, so each is an upper bound on the true chance.
struct Binomial {
    std::uint64_t trials = 0;
    double rate = 0;

    static constexpr double rounding_margin = 1e-5;  // Relative.

    [[nodiscard]] double at_most(std::uint64_t count) const;
    [[nodiscard]] double at_least(std::uint64_t count) const;
    [[nodiscard]] double below(std::uint64_t count) const { return count == 0 ? 0 : at_most(count - 1); }
    [[nodiscard]] double above(std::uint64_t count) const { return at_least(count + 1); }

    // The largest count with below(count) <= chance, for a chance in (0, 1/2).
    [[nodiscard]] std::uint64_t lower_limit(double chance) const;

    // The smallest count with above(count) <= chance, for a chance in (0, 1/2).
    [[nodiscard]] std::uint64_t upper_limit(double chance) const;
};

}  // namespace coinflip::grader::stats
