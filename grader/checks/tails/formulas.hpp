// The counts that the task text allows. Its formulas are evaluated in double, so each may round either of two ways.
#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>

#include "stats/rates.hpp"

namespace coinflip::grader::tails_checks {

struct Allowed : stats::CountRange {
    [[nodiscard]] std::string name() const {
        return least == most ? std::to_string(least) : fmt::format("{} to {}", least, most);
    }

    // A line for a test to paste.
    [[nodiscard]] std::string test(const std::string& count) const {
        return fmt::format("check_count({}, {}, {});", count, least, most);
    }
};

// No count is below 1.
[[nodiscard]] inline Allowed rounded_up(double value) {
    const auto count = [](double near) { return static_cast<std::uint64_t>(std::max(1.0, std::ceil(near))); };
    constexpr double slack = 1e-12;
    return {{count(value * (1 - slack)), count(value * (1 + slack))}};
}

[[nodiscard]] inline Allowed allowed_samples(double error, double failure) {
    return rounded_up(std::log(2 / failure) / (2 * error * error));
}

// With this failure probability, error_for(n) asks for about n samples.
inline constexpr double plain_failure = 0.25;
[[nodiscard]] inline double error_for(std::size_t n) { return 1 / std::sqrt(static_cast<double>(n)); }

}  // namespace coinflip::grader::tails_checks
