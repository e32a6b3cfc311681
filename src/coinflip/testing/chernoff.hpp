/// \file
/// The one bound behind every claim, and the number of trials that follows from it.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <stdexcept>

namespace coinflip::testing {

/// Where a probability or a mean is claimed to lie, both ends included.
struct Range {
    double least = 0;  ///< The lower end.
    double most = 0;   ///< The upper end.
};

/// The claim that a number is `value`.
[[nodiscard]] constexpr Range exactly(double value) { return {value, value}; }

/// The claim that a number is between 0 and `value`.
[[nodiscard]] constexpr Range at_most(double value) { return {0, value}; }

/// The claim that a number is `value` or more.
[[nodiscard]] constexpr Range at_least(double value) { return {value, std::numeric_limits<double>::infinity()}; }

/// The two ways in which a test can be wrong, and how likely each may be.
struct Risks {
    double false_alarm = 1e-9;  ///< Of rejecting a true claim.
    double miss = 1e-3;         ///< Of passing a claim that is off by its `detect` or more.
};

// [surprise]
/// The Kullback-Leibler divergence of a coin with bias `x` from one with bias `p`. It may be infinite.
[[nodiscard]] inline double divergence(double x, double p) {
    const double heads = x > 0 ? x * std::log(x / p) : 0;
    const double tails = x < 1 ? (1 - x) * (std::log1p(-x) - std::log1p(-p)) : 0;
    return std::abs(heads + tails);
}

/// Whether an average of independent numbers in [0, 1] is too far from the claim to be chance.
///
/// If the claim is true, that happens with probability at most `alarm` on each side.
[[nodiscard]] inline bool refutes(double average, std::uint64_t trials, Range claim, double alarm) {
    const double nearest = std::clamp(average, claim.least, claim.most);
    return static_cast<double>(trials) * divergence(average, nearest) >= -std::log(alarm);
}
// [surprise]

// [trials]
/// Enough trials to tell the mean `claimed` from the mean `actual`. Any limit between the two gives a valid number.
[[nodiscard]] inline double trials_to_tell(double claimed, double actual, double alarm, double miss) {
    double fewest = std::numeric_limits<double>::infinity();
    for (int percent = 1; percent < 100; ++percent) {
        const double limit = claimed + (actual - claimed) * percent / 100;
        fewest = std::min(fewest, std::max(-std::log(alarm) / divergence(limit, claimed),
                                           -std::log(miss) / divergence(limit, actual)));
    }
    return std::ceil(fewest);
}
// [trials]

/// Enough trials for refutes() to miss a mean that is `detect` or more outside the claim with probability at most
/// `miss`. It is 0 if no mean in [0, 1] is that far outside.
///
/// \throws std::invalid_argument if the claim does not meet [0, 1], a risk is not strictly between 0 and 1, `detect` is
/// not positive, or more than \f$10^{12}\f$ trials are needed.
[[nodiscard]] inline std::uint64_t trials_for(Range claim, double detect, double alarm, double miss) {
    if (!(0 <= claim.least && claim.least <= std::min(claim.most, 1.0) && detect > 0)) {
        throw std::invalid_argument("a claim needs a range of possible values, and a `detect` above 0");
    }
    if (!(alarm > 0 && alarm < 1 && miss > 0 && miss < 1)) {
        throw std::invalid_argument("a risk must lie strictly between 0 and 1");
    }
    const double below = claim.least - detect;
    const double above = claim.most + detect;
    const double trials = std::max(below < 0 ? 0 : trials_to_tell(claim.least, below, alarm, miss),
                                   above > 1 ? 0 : trials_to_tell(claim.most, above, alarm, miss));
    if (trials > 1e12) {
        throw std::invalid_argument("so small a `detect` takes more than 10^12 trials");
    }
    return static_cast<std::uint64_t>(trials);
}

}  // namespace coinflip::testing
