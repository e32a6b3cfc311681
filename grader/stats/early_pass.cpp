// Why the bound holds. Fix the results of all planned trials, but not their order, and suppose that they fail: some
// event's count is too high, say. Independent trials come in every order equally often, so the count among the first of
// them is hypergeometric. We pass only on a count that is very low for the smallest total that fails, and a larger
// total makes so low a count rarer still. A total that is too low is the same case, for the event's complement.
#include "stats/early_pass.hpp"

#include <algorithm>
#include <boost/math/special_functions/gamma.hpp>
#include <cmath>

namespace coinflip::grader::stats {
namespace {

// The counts are looked at after each such part of the trials, and the looks share the risk.
constexpr std::uint64_t parts = 16;

double log_choose(double n, double k) {
    return boost::math::lgamma(n + 1) - boost::math::lgamma(k + 1) - boost::math::lgamma(n - k + 1);
}

// Of `all` trials, `marked` had the event. Bounds the chance that at most `seen` of those are among the first `drawn`.
double chance_of_so_few(double all, double marked, double drawn, double seen) {
    const double unmarked_left = all - marked - (drawn - seen);
    if (unmarked_left < 0) {
        return 0;
    }
    // From one count to the next lower, the probability falls by this factor or more.
    const double ratio = seen * unmarked_left / ((marked - seen + 1) * (drawn - seen + 1));
    if (seen >= marked || ratio >= 1) {
        return 1;
    }
    constexpr double rounding_margin = 1.001;
    const double log_chance =
        log_choose(marked, seen) + log_choose(all - marked, drawn - seen) - log_choose(all, drawn);
    return rounding_margin * std::exp(log_chance) / (1 - ratio);
}

}  // namespace

std::optional<RatePlan> early_pass(const RatePlan& plan, std::uint64_t trials, std::span<const std::uint64_t> counts,
                                   double allowed_miss) {
    if (trials % (plan.trials / parts + 1) != 0 || trials >= plan.trials) {
        return std::nullopt;
    }
    const double risk = (allowed_miss - plan.errors.miss) / parts;
    const auto stays_within = [&](std::uint64_t seen, std::uint64_t most) {
        return most >= plan.trials || chance_of_so_few(static_cast<double>(plan.trials), static_cast<double>(most + 1),
                                                       static_cast<double>(trials), static_cast<double>(seen)) <= risk;
    };
    RatePlan shorter{.trials = trials, .errors = {.false_fail = plan.errors.false_fail, .miss = allowed_miss}};
    for (std::size_t event = 0; event < counts.size(); ++event) {
        const auto [least, most] = plan.accepted[event];
        if (!stays_within(counts[event], most) || !stays_within(trials - counts[event], plan.trials - least)) {
            return std::nullopt;
        }
        shorter.accepted.push_back({std::min(counts[event], least * trials / plan.trials),
                                    std::max(counts[event], (most * trials + plan.trials - 1) / plan.trials)});
    }
    return shorter;
}

}  // namespace coinflip::grader::stats
