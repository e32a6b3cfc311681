#include "stats/chernoff.hpp"

#include <algorithm>
#include <cmath>

#include "stats/binomial.hpp"

namespace coinflip::grader::stats {
namespace {

// Bounds the chance that the share of events is `share` or further from `chance`, on that side.
double chernoff_tail(double tries, double share, double chance) { return std::exp(-tries * divergence(share, chance)); }

// The point nearest to `inside` at which `is_beyond` holds, or `outside` if there is none before it.
template <class Predicate>
double boundary(double inside, double outside, Predicate is_beyond) {
    for (int step = 0; step < 50; ++step) {
        const double middle = (inside + outside) / 2;
        (is_beyond(middle) ? outside : inside) = middle;
    }
    return outside;
}

}  // namespace

CountPlan plan_count(std::uint64_t tries, double chance, ErrorRates allowed) {
    require_error_rate(allowed.false_fail);
    require_error_rate(allowed.miss);
    if (tries == 0 || !(chance > 0 && chance < 1)) {
        throw std::invalid_argument("a claim about a count needs some tries, and a chance above 0 and below 1");
    }
    const auto n = static_cast<double>(tries);
    CountPlan plan;
    for (const double end : {0.0, 1.0}) {
        const double limit = boundary(
            chance, end, [&](double share) { return chernoff_tail(n, share, chance) <= allowed.false_fail / 2; });
        const double count = end == 0 ? std::floor(limit * n) : std::ceil(limit * n);
        (end == 0 ? plan.accepted.least : plan.accepted.most) = static_cast<std::uint64_t>(count);
        if (count / n != end) {
            plan.false_fail += chernoff_tail(n, count / n, chance);
            const double caught = boundary(
                count / n, end, [&](double actual) { return chernoff_tail(n, count / n, actual) <= allowed.miss; });
            plan.detects = std::max(plan.detects, std::abs(caught - chance));
        }
    }
    return plan;
}

}  // namespace coinflip::grader::stats
