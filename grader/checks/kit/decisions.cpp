// The members of Trial that decide from random data.
#include <algorithm>
#include <cmath>

#include "base/errors.hpp"
#include "checks/kit/pasted_tests.hpp"
#include "checks/kit/trial.hpp"
#include "stats/chernoff.hpp"
#include "stats/early_pass.hpp"
#include "stats/mean.hpp"
#include "stats/rates.hpp"

namespace coinflip::grader {
namespace {

// The part of a decision's budget that is kept for judging code too slow to finish its trials.
constexpr double early_false_fail = error_budget.false_fail / 100;

// A computed probability carries rounding error. Widening the claim by far more than that keeps the bound a proof.
stats::RateClaim widened(const Rate& rate) {
    constexpr double slack = 1e-12;
    const auto [least, most] = rate.chance;
    return {least == 1 ? 1 : least * (1 - slack), std::min(1.0, most * (1 + slack)), rate.detect};
}

void describe_claim(Figure& figure, Interval chance) {
    if (chance.least == chance.most) {
        figure.relation = Relation::exactly;
        figure.expected = chance.least;
    } else if (chance.least == 0) {
        figure.relation = Relation::at_most;
        figure.expected = chance.most;
    } else if (chance.most == 1) {
        figure.relation = Relation::at_least;
        figure.expected = chance.least;
    } else {
        figure.relation = Relation::between;
        figure.expected = (chance.least + chance.most) / 2;
    }
}

double deviation_of(double rate, Interval chance) { return rate - std::clamp(rate, chance.least, chance.most); }

// The event that has gone the greatest part of the way from its claim to failing. Among equals, the most frequent.
std::size_t furthest_off(std::span<const Rate> rates, const stats::RatePlan& plan, const Tally& tally) {
    const auto rank = [&](std::size_t event) {
        const double off = deviation_of(tally.rate(event), rates[event].chance) * static_cast<double>(plan.trials);
        const stats::CountRange accepted = plan.accepted[event];
        const double failing =
            off < 0 ? static_cast<double>(accepted.least) - 1 : static_cast<double>(accepted.most) + 1;
        const double claimed = static_cast<double>(tally[event]) - off;
        return std::tuple(!accepted.contains(tally[event]), off / (failing - claimed), tally[event]);
    };
    std::size_t furthest = 0;
    for (std::size_t event = 1; event < rates.size(); ++event) {
        furthest = rank(event) > rank(furthest) ? event : furthest;
    }
    return furthest;
}

std::vector<Share> shares_among(const std::string& distribution, std::span<const Rate> rates,
                                const stats::RatePlan& plan, const Tally& tally) {
    std::vector<Share> shares;
    for (std::size_t event = 0; event < rates.size() && !distribution.empty(); ++event) {
        if (const Rate& rate = rates[event]; rate.among == distribution) {
            shares.push_back(
                {rate.outcome, rate.chance.least, tally.rate(event), plan.accepted[event].contains(tally[event])});
        }
    }
    return shares;
}

Failure failure_of(std::string message, std::string_view hint, std::string test, Picture picture = {}) {
    Failure failure(Verdict::failed, std::move(message), std::string(hint));
    failure.reproduction = std::move(test);
    failure.picture = std::move(picture);
    return failure;
}

}  // namespace

void Trial::conclude(Figure figure, Failure failure) {
    latest_test_ = failure.reproduction;
    if (!figures_.emplace_back(std::move(figure)).passed) {
        throw std::move(failure);
    }
}

void Trial::decide_rates(const AnyCall& call, std::span<const Rate> rates,
                         const std::function<void(probe::Reader&, Tally&)>& mark) {
    if (skips_decision()) {
        return;
    }
    std::vector<stats::RateClaim> claims(rates.size());
    std::ranges::transform(rates, claims.begin(), widened);
    stats::RatePlan plan = stats::plan_rates(claims, {error_budget.false_fail - early_false_fail, error_budget.miss});
    const Seed shared_seed = seed();
    Tally tally(rates.size());
    std::optional<stats::RatePlan> shorter;
    sample(call, shared_seed, plan.trials, [&](probe::Reader& reader) {
        tally.begin_trial();
        mark(reader, tally);
        shorter = stats::early_pass(plan, tally.trials(), tally.counts(), error_budget.miss);
        return !shorter;
    });
    Tally of_reference(rates.size());
    sample_reference(call, shared_seed, tally.trials(), [&](probe::Reader& reader) {
        of_reference.begin_trial();
        mark(reader, of_reference);
        return true;
    });
    if (shorter) {
        plan = *shorter;
    } else if (tally.trials() < plan.trials) {
        plan = {.trials = tally.trials(),
                .accepted = stats::accepted_early(claims, tally.trials(), plan.trials, early_false_fail),
                .errors = {.false_fail = plan.errors.false_fail, .miss = 1}};
    }
    const std::size_t event = furthest_off(rates, plan, tally);
    const Rate& rate = rates[event];
    const stats::CountRange accepted = plan.accepted[event];
    const auto trials = static_cast<double>(plan.trials);

    Figure figure{
        .claim = rate.event,
        .method = Method::binomial,
        .trials = plan.trials,
        .observed = tally.rate(event),
        .reference = of_reference.rate(event),
        .reference_trials = of_reference.trials(),
        .accepted = Interval{static_cast<double>(accepted.least) / trials, static_cast<double>(accepted.most) / trials},
        .events = rates.size(),
        .detects = rate.detect,
        .false_fail = plan.errors.false_fail + early_false_fail,
        .miss = plan.errors.miss,
        .passed = accepted.contains(tally[event])};
    describe_claim(figure, rate.chance);
    if (!figure.passed) {
        figure.distribution = rate.among;
        figure.shares = shares_among(rate.among, rates, plan, tally);
    }
    const double deviation = std::abs(deviation_of(figure.observed, rate.chance));
    conclude(figure, failure_of(fmt::format("{} in {} of {} trials.", rate.event, tally[event], plan.trials), rate.hint,
                                pasted_test(rate, deviation, shared_seed), rate.picture));
}

void Trial::decide_mean(const AnyCall& call, const Mean& mean, const std::function<double(probe::Reader&)>& measure) {
    if (skips_decision()) {
        return;
    }
    const stats::MeanPlan plan = stats::plan_mean({mean.at_most, mean.detect, mean.spread}, error_budget);
    const Seed shared_seed = seed();
    Figure figure{.claim = mean.quantity,
                  .method = Method::martingale,
                  .relation = Relation::at_most,
                  .expected = mean.at_most,
                  .detects = mean.at_most * (mean.detect - 1),
                  .false_fail = plan.errors.false_fail,
                  .miss = plan.errors.miss};

    double largest = 0;
    stats::MeanBet bet(mean.at_most, error_budget.false_fail);
    sample(call, shared_seed, plan.trials, [&](probe::Reader& reader) {
        const double value = measure(reader);
        bet.observe(value);
        largest = std::max(largest, value);
        figure.observed += value;
        ++figure.trials;
        return !bet.refuted();
    });
    figure.observed /= static_cast<double>(figure.trials);
    figure.passed = !bet.refuted();
    if (figure.passed && figure.trials < plan.trials) {
        figure.miss = 1;
    }

    figure.reference_trials = plan.trials;
    sample_reference(call, shared_seed, figure.reference_trials, [&](probe::Reader& reader) {
        figure.reference += measure(reader);
        return true;
    });
    figure.reference /= static_cast<double>(figure.reference_trials);

    conclude(figure,
             failure_of(fmt::format("{} averaged {:.4g} over {} trials.", figure.claim, figure.observed, figure.trials),
                        "", pasted_test(mean, figure.observed - mean.at_most, largest, shared_seed)));
}

void Trial::decide_counts(const AnyCall& call, const std::function<std::vector<Count>(probe::Reader&)>& count) {
    if (skips_decision()) {
        return;
    }
    const Seed shared_seed = seed();
    const std::string result = run(call, shared_seed, 1);
    probe::Reader reader(result);
    const std::vector<Count> counts = count(reader);
    reader.expect_end();
    std::vector<Count> of_reference;
    sample_reference(call, shared_seed, 1, [&](probe::Reader& reference) {
        of_reference = count(reference);
        return true;
    });

    const stats::ErrorRates each{error_budget.false_fail / static_cast<double>(counts.size()), error_budget.miss};
    Figure figure;
    std::size_t furthest = 0;
    double greatest = -1;
    double false_fail = 0;
    for (std::size_t index = 0; index < counts.size(); ++index) {
        const Count& one = counts[index];
        const stats::CountPlan plan = stats::plan_count(one.tries, one.chance, each);
        false_fail += plan.false_fail;
        const auto share = [&](std::uint64_t number) {
            return static_cast<double>(number) / static_cast<double>(one.tries);
        };
        // As a multiple of the distance to the limit on its side.
        const double limit = share(share(one.seen) < one.chance ? plan.accepted.least : plan.accepted.most);
        if (const double distance = (share(one.seen) - one.chance) / (limit - one.chance); distance > greatest) {
            greatest = distance;
            furthest = index;
            figure = {.claim = fmt::format("{}, as a share of {}", one.what, one.tries),
                      .method = Method::chernoff,
                      .trials = one.tries,
                      .observed = share(one.seen),
                      .reference = share(of_reference.at(index).seen),
                      .reference_trials = one.tries,
                      .expected = one.chance,
                      .accepted = Interval{share(plan.accepted.least), share(plan.accepted.most)},
                      .events = counts.size(),
                      .detects = plan.detects,
                      .miss = each.miss,
                      .passed = plan.accepted.contains(one.seen)};
        }
    }
    figure.false_fail = false_fail;
    const Count& worst = counts[furthest];
    conclude(figure,
             failure_of(fmt::format("{} was {}, where about {:.0f} is expected.", worst.what, worst.seen,
                                    static_cast<double>(worst.tries) * worst.chance),
                        "Small inputs look right and a large one does not. Look for a type, a table or a number "
                        "of random bits that is too small for the largest size in the task.",
                        pasted_test(worst, shared_seed)));
}

void Trial::expect_no_coincidence(bool happened, double chance, const std::string& message, const std::string& paste) {
    if (skips_decision()) {
        return;
    }
    if (!(chance <= error_budget.false_fail)) {
        throw GraderError(fmt::format("a coincidence of probability {} is too likely to grade by", chance));
    }
    conclude({.claim = message,
              .method = Method::coincidence,
              .trials = 1,
              .observed = happened ? 1.0 : 0.0,
              .relation = Relation::at_most,
              .expected = chance,
              .detects = 1,
              .false_fail = chance,
              .passed = !happened},
             failure_of(message, "", paste));
}

}  // namespace coinflip::grader
