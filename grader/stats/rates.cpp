#include "stats/rates.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <stdexcept>
#include <tuple>

#include "stats/binomial.hpp"

namespace coinflip::grader::stats {
namespace {

// One end of a claim, and the nearest rate beyond it that must be caught.
struct Deviation {
    double claimed = 0;
    double actual = 0;
};

struct ClaimOrder {
    bool operator()(const RateClaim& a, const RateClaim& b) const {
        return std::tie(a.least, a.most, a.detect) < std::tie(b.least, b.most, b.detect);
    }
};

// What one distinct claim contributes to a plan.
struct Verdict {
    CountRange accepted;
    double false_fail = 0;
};

[[noreturn]] void refuse(const RateClaim& claim, const char* reason) {
    throw std::invalid_argument(fmt::format("the claim of a rate in [{}, {}], to within {}, {}", claim.least,
                                            claim.most, claim.detect, reason));
}

void require_well_formed(const RateClaim& claim) {
    if (!(0 <= claim.least && claim.least <= claim.most && claim.most <= 1 && claim.detect > 0)) {
        refuse(claim, "needs 0 <= least <= most <= 1 and detect > 0");
    }
}

void add_deviations(const RateClaim& claim, std::vector<Deviation>& deviations) {
    // A deviation that is meant to land on 0 or 1 may overshoot by a rounding error.
    const double reach = claim.detect * (1 - 1e-9);
    const bool can_fall = reach <= claim.least;
    const bool can_rise = reach <= 1 - claim.most;
    if (!can_fall && !can_rise) {
        refuse(claim, "cannot be missed by that much");
    }
    if (can_fall) {
        deviations.push_back({claim.least, std::max(0.0, claim.least - claim.detect)});
    }
    if (can_rise) {
        deviations.push_back({claim.most, std::min(1.0, claim.most + claim.detect)});
    }
}

// An end at 0 or 1 never rejects a true claim, so it needs no share of the false-fail budget.
std::size_t ends_at_risk(const RateClaim& claim) {
    const auto at_risk = [](double rate) -> std::size_t { return rate > 0 && rate < 1 ? 1 : 0; };
    return at_risk(claim.least) + at_risk(claim.most);
}

// No test at all manages with fewer trials, because its verdicts cannot diverge more than the data that it reads.
double trials_needed(Deviation deviation, ErrorRates per_end) {
    const auto verdicts = [](double a, double b) { return std::max(0.0, -(1 - a) * std::log(b) - std::numbers::ln2); };
    return std::max(verdicts(per_end.false_fail, per_end.miss) / divergence(deviation.claimed, deviation.actual),
                    verdicts(per_end.miss, per_end.false_fail) / divergence(deviation.actual, deviation.claimed));
}

// A rate that is further out is missed less often, since a binomial tail is monotone in the rate.
double miss_chance(Deviation deviation, std::uint64_t trials, double false_fail) {
    const Binomial claimed{trials, deviation.claimed};
    const Binomial actual{trials, deviation.actual};
    return deviation.actual > deviation.claimed ? actual.at_most(claimed.upper_limit(false_fail))
                                                : actual.at_least(claimed.lower_limit(false_fail));
}

// Power is a sawtooth in the number of trials, so bisection would not do. This takes the first count that is enough on
// a fixed ladder with steps of under 1%, which also keeps the last bits of the lower bound out of the result.
std::uint64_t choose_trials(std::vector<Deviation> deviations, ErrorRates per_end) {
    double needed = 0;
    for (const Deviation deviation : deviations) {
        needed = std::max(needed, trials_needed(deviation, per_end));
    }
    for (std::uint64_t trials = 1; trials <= max_trials; trials += 1 + trials / 128) {
        if (static_cast<double>(trials) < needed) {
            continue;
        }
        const auto missed = std::find_if(deviations.begin(), deviations.end(), [&](Deviation deviation) {
            return miss_chance(deviation, trials, per_end.false_fail) > per_end.miss;
        });
        if (missed == deviations.end()) {
            return trials;
        }
        // The same deviation will probably fail the next step too, so try it first.
        std::iter_swap(deviations.begin(), missed);
    }
    throw std::invalid_argument(fmt::format("catching so small a change of rate takes over {} trials", max_trials));
}

// [accepted-range]
Verdict plan_verdict(const RateClaim& claim, std::uint64_t trials, double false_fail) {
    const Binomial lowest{trials, claim.least};
    const Binomial highest{trials, claim.most};
    const CountRange accepted{lowest.lower_limit(false_fail), highest.upper_limit(false_fail)};
    return {accepted, lowest.below(accepted.least) + highest.above(accepted.most)};
}
// [accepted-range]

}  // namespace

RatePlan plan_rates(std::span<const RateClaim> claims, ErrorRates allowed) {
    require_error_rate(allowed.false_fail);
    require_error_rate(allowed.miss);
    if (claims.empty()) {
        throw std::invalid_argument("a test of rates needs at least one claim");
    }

    std::map<RateClaim, Verdict, ClaimOrder> distinct;
    std::vector<Deviation> deviations;
    std::size_t ends = 0;
    for (const RateClaim& claim : claims) {
        require_well_formed(claim);
        ends += ends_at_risk(claim);
        if (distinct.try_emplace(claim).second) {
            add_deviations(claim, deviations);
        }
    }

    // A union bound needs no independence. The miss rate is not split: one count outside its range is enough.
    const ErrorRates per_end{allowed.false_fail / static_cast<double>(std::max<std::size_t>(ends, 1)), allowed.miss};

    RatePlan plan{.trials = choose_trials(deviations, per_end)};
    for (auto& [claim, verdict] : distinct) {
        verdict = plan_verdict(claim, plan.trials, per_end.false_fail);
    }
    for (const RateClaim& claim : claims) {
        const Verdict& verdict = distinct.at(claim);
        plan.accepted.push_back(verdict.accepted);
        plan.errors.false_fail += verdict.false_fail;
    }
    for (const Deviation deviation : deviations) {
        plan.errors.miss = std::max(plan.errors.miss, miss_chance(deviation, plan.trials, per_end.false_fail));
    }
    return plan;
}

std::vector<CountRange> accepted_early(std::span<const RateClaim> claims, std::uint64_t trials, std::uint64_t planned,
                                       double false_fail) {
    // A union bound over both ends of each claim, at each moment.
    const double per_end = false_fail / static_cast<double>(2 * claims.size() * planned);
    std::vector<CountRange> accepted;
    for (const RateClaim& claim : claims) {
        accepted.push_back(plan_verdict(claim, trials, per_end).accepted);
    }
    return accepted;
}

}  // namespace coinflip::grader::stats
