#include "stats/binomial.hpp"

#include <algorithm>
#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/erf.hpp>
#include <cmath>
#include <numbers>

namespace coinflip::grader::stats {
namespace {

// By default Boost works in long double, which differs between processors and is very slow on some.
using InDouble = boost::math::policies::policy<boost::math::policies::promote_double<false>>;

double round_up(double chance) { return std::min(1.0, chance * (1 + Binomial::rounding_margin)); }

// How many standard deviations out a normal tail has this chance.
double normal_deviations(double chance) { return std::numbers::sqrt2 * boost::math::erfc_inv(2 * chance, InDouble{}); }

// The Cornish-Fisher estimate of the count that lies z deviations out. It decides only where an exact search starts.
std::uint64_t estimate_count(const Binomial& law, double z) {
    const auto trials = static_cast<double>(law.trials);
    const double mean = trials * law.rate;
    const double count = mean + z * std::sqrt(mean * (1 - law.rate)) + (z * z - 1) * (1 - 2 * law.rate) / 6;
    return static_cast<std::uint64_t>(std::clamp(count, 0.0, trials));
}

}  // namespace

double Binomial::at_most(std::uint64_t count) const {
    if (count >= trials) {
        return 1;
    }
    return round_up(
        boost::math::ibetac(static_cast<double>(count + 1), static_cast<double>(trials - count), rate, InDouble{}));
}

double Binomial::at_least(std::uint64_t count) const {
    if (count == 0) {
        return 1;
    }
    if (count > trials) {
        return 0;
    }
    return round_up(
        boost::math::ibeta(static_cast<double>(count), static_cast<double>(trials - count + 1), rate, InDouble{}));
}

std::uint64_t Binomial::lower_limit(double chance) const {
    std::uint64_t count = estimate_count(*this, -normal_deviations(chance));
    while (below(count + 1) <= chance) {
        ++count;
    }
    while (below(count) > chance) {
        --count;
    }
    return count;
}

std::uint64_t Binomial::upper_limit(double chance) const {
    std::uint64_t count = estimate_count(*this, normal_deviations(chance));
    while (count > 0 && above(count - 1) <= chance) {
        --count;
    }
    while (above(count) > chance) {
        ++count;
    }
    return count;
}

}  // namespace coinflip::grader::stats
