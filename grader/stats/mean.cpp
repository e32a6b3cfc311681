#include "stats/mean.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>

namespace coinflip::grader::stats {
namespace {

void require_bound(double bound) {
    if (!(bound > 0 && std::isfinite(bound))) {
        throw std::invalid_argument(fmt::format("the bound on a mean must be positive and finite, not {}", bound));
    }
}

// [payoff]
double goal_for(double false_fail) { return static_cast<double>(MeanBet::stakes.size()) / false_fail; }

double payoff(double stake, double ratio) { return 1 - stake + stake * ratio; }
// [payoff]

// Why the cap is enough. Let Y = X / bound have mean m = detect and E[Y^2] <= M = m^2 + spread^2. Fix a stake s and an
// exponent t > 0, and let f(y) = (1 - s + s y)^(-t).
//
// The bet passes only if this gambler's wealth W after all n trials is below the goal G. The trials are independent,
// so Markov's inequality for W^(-t) bounds that chance by G^t (E f(Y))^n.
//
// Let b = M / m, and let q be the quadratic that meets f at 0 and touches it at b. The error of this interpolation is
// f(y) - q(y) = f'''(z) y (y - b)^2 / 6 for some z >= 0, and f''' < 0, so f <= q on y >= 0. The leading coefficient of
// q is positive because f is convex, so E q(Y) is largest when E[Y^2] = M. The law on {0, b} with mean m has that
// second moment, and f = q on both its points. Hence no Y has a larger E f(Y) than this law does.
//
// Returns an upper bound on log E f(Y).
double log_worst_moment(const MeanClaim& claim, double stake, double exponent) {
    const double variance = claim.spread * claim.spread;
    const double second_moment = claim.detect * claim.detect + variance;
    const double at_zero = variance / second_moment;
    const double at_peak = claim.detect * claim.detect / second_moment;
    const double moment = at_zero * std::pow(payoff(stake, 0), -exponent) +
                          at_peak * std::pow(payoff(stake, second_moment / claim.detect), -exponent);
    const double rounding_margin = 1e-14 * (1 + exponent);
    return std::log(std::max(moment, std::numeric_limits<double>::min())) + rounding_margin;
}

}  // namespace

MeanPlan plan_mean(const MeanClaim& claim, ErrorRates allowed) {
    require_error_rate(allowed.false_fail);
    require_error_rate(allowed.miss);
    require_bound(claim.bound);
    if (!(claim.detect > 1 && claim.spread >= 0 && std::isfinite(claim.detect + claim.spread))) {
        throw std::invalid_argument(
            fmt::format("a claim about a mean needs a finite detect > 1 and spread >= 0, not {} and {}", claim.detect,
                        claim.spread));
    }

    // Every stake and exponent gives a valid bound, so a grid is enough. Its exponents run from 256 down to 0.0001.
    const double log_goal = std::log(goal_for(allowed.false_fail));
    double fewest = std::numeric_limits<double>::infinity();
    double log_miss = 0;
    for (const double stake : MeanBet::stakes) {
        for (int step = 0; step <= 170; ++step) {
            const double exponent = std::exp2(8 - step / 8.0);
            const double log_moment = log_worst_moment(claim, stake, exponent);
            const double trials = (std::log(allowed.miss) - exponent * log_goal) / log_moment;
            if (log_moment < 0 && trials < fewest) {
                fewest = trials;
                log_miss = exponent * log_goal + std::ceil(trials) * log_moment;
            }
        }
    }
    if (fewest > static_cast<double>(max_trials)) {
        throw std::invalid_argument(
            fmt::format("no stake is sure to catch a mean of {} times the bound with a spread of {} in {} trials",
                        claim.detect, claim.spread, max_trials));
    }
    return {.trials = static_cast<std::uint64_t>(std::ceil(fewest)),
            .errors = {.false_fail = allowed.false_fail, .miss = std::exp(log_miss)}};
}

MeanBet::MeanBet(double bound, double false_fail) : bound_(bound), goal_(goal_for(false_fail)) {
    require_bound(bound);
    require_error_rate(false_fail);
}

void MeanBet::observe(double x) {
    if (!(x >= 0)) {
        throw std::invalid_argument(fmt::format("a bet on a mean needs non-negative observations, not {}", x));
    }
    if (refuted_) {
        return;
    }
    // [observe]
    const double ratio = x / bound_;
    double total = 0;
    for (std::size_t i = 0; i < stakes.size(); ++i) {
        wealth_[i].multiply(payoff(stakes[i], ratio));
        total += wealth_[i].value();
    }
    refuted_ = total >= goal_;
    // [observe]
}

void MeanBet::Wealth::multiply(double factor) {
    recent_ *= factor;
    if (recent_ < 1e-50 || recent_ > 1e50) {
        log_settled_ += std::log(recent_);
        settled_ = std::exp(log_settled_);
        recent_ = 1;
    }
}

}  // namespace coinflip::grader::stats
