// The members of Trial that decide from random data.
#include <algorithm>
#include <cmath>

#include "base/errors.hpp"
#include "checks/kit/trial.hpp"
#include "stats/chernoff.hpp"
#include "stats/mean.hpp"
#include "stats/rates.hpp"

namespace coinflip::grader {
namespace {

// The part of a decision's budget that is kept for judging code too slow to finish its trials.
constexpr double early_false_fail = error_budget.false_fail / 100;

// The reference's figure is only shown, so a part of the trials will do.
std::uint64_t reference_share(std::uint64_t trials) {
    return std::min(trials, std::max<std::uint64_t>(1000, trials / 10));
}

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

// The event whose count lies furthest outside its accepted range, or the most frequent if all lie inside.
std::size_t furthest_off(const stats::RatePlan& plan, const Tally& tally) {
    std::size_t furthest = 0;
    std::uint64_t greatest = 0;
    for (std::size_t event = 0; event < plan.accepted.size(); ++event) {
        const std::uint64_t count = tally[event];
        const std::uint64_t nearest = std::clamp(count, plan.accepted[event].least, plan.accepted[event].most);
        const std::uint64_t distance = std::max(count, nearest) - std::min(count, nearest);
        if (distance > greatest || (greatest == 0 && count > tally[furthest])) {
            greatest = distance;
            furthest = event;
        }
    }
    return furthest;
}

}  // namespace

void Trial::decide_rates(const AnyCall& call, std::span<const Rate> rates,
                         const std::function<void(probe::Reader&, Tally&)>& mark) {
    std::vector<stats::RateClaim> claims(rates.size());
    std::ranges::transform(rates, claims.begin(), widened);
    stats::RatePlan plan = stats::plan_rates(claims, {error_budget.false_fail - early_false_fail, error_budget.miss});
    const auto tally_into = [&](Tally& tally) {
        return [&](probe::Reader& reader) {
            tally.begin_trial();
            mark(reader, tally);
            return true;
        };
    };
    const Seed shared_seed = seed();
    Tally tally(rates.size());
    sample(call, shared_seed, plan.trials, tally_into(tally));
    Tally of_reference(rates.size());
    sample_reference(call, shared_seed, reference_share(tally.trials()), tally_into(of_reference));
    if (tally.trials() < plan.trials) {
        plan = {.trials = tally.trials(),
                .accepted = stats::accepted_early(claims, tally.trials(), plan.trials, early_false_fail),
                .errors = {.false_fail = plan.errors.false_fail, .miss = 1}};
    }
    const std::size_t event = furthest_off(plan, tally);
    const stats::CountRange accepted = plan.accepted[event];
    const auto trials = static_cast<double>(plan.trials);

    Figure figure{
        .claim = rates[event].event,
        .method = Method::binomial,
        .trials = plan.trials,
        .observed = tally.rate(event),
        .reference = of_reference.rate(event),
        .reference_trials = of_reference.trials(),
        .accepted = Interval{static_cast<double>(accepted.least) / trials, static_cast<double>(accepted.most) / trials},
        .events = rates.size(),
        .detects = rates[event].detect,
        .false_fail = plan.errors.false_fail + early_false_fail,
        .miss = plan.errors.miss,
        .passed = accepted.contains(tally[event])};
    describe_claim(figure, rates[event].chance);
    figures_.push_back(figure);
    if (!figure.passed) {
        fail(Hint{rates[event].hint}, "{} in {} of {} trials.", figure.claim, tally[event], plan.trials);
    }
}

void Trial::decide_mean(const AnyCall& call, const Mean& mean, const std::function<double(probe::Reader&)>& measure) {
    const stats::MeanPlan plan = stats::plan_mean({mean.at_most, mean.detect, mean.spread}, error_budget);
    const Seed shared_seed = seed();
    Figure figure{.claim = mean.quantity,
                  .method = Method::martingale,
                  .relation = Relation::at_most,
                  .expected = mean.at_most,
                  .detects = mean.at_most * (mean.detect - 1),
                  .false_fail = plan.errors.false_fail,
                  .miss = plan.errors.miss};

    stats::MeanBet bet(mean.at_most, error_budget.false_fail);
    sample(call, shared_seed, plan.trials, [&](probe::Reader& reader) {
        const double value = measure(reader);
        bet.observe(value);
        figure.observed += value;
        ++figure.trials;
        return !bet.refuted();
    });
    figure.observed /= static_cast<double>(figure.trials);
    figure.passed = !bet.refuted();
    if (figure.passed && figure.trials < plan.trials) {
        figure.miss = 1;
    }

    figure.reference_trials = reference_share(plan.trials);
    sample_reference(call, shared_seed, figure.reference_trials, [&](probe::Reader& reader) {
        figure.reference += measure(reader);
        return true;
    });
    figure.reference /= static_cast<double>(figure.reference_trials);

    figures_.push_back(figure);
    if (!figure.passed) {
        fail("{} averaged {:.4g} over {} trials.", figure.claim, figure.observed, figure.trials);
    }
}

void Trial::decide_counts(const AnyCall& call, const std::function<std::vector<Count>(probe::Reader&)>& count) {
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
    figures_.push_back(figure);
    if (const Count& worst = counts[furthest]; !figure.passed) {
        fail(Hint{"Small inputs look right and a large one does not. Look for a type, a table or a number of random "
                  "bits that is too small for the largest size in the task."},
             "{} was {}, where about {:.0f} is expected.", worst.what, worst.seen,
             static_cast<double>(worst.tries) * worst.chance);
    }
}

void Trial::expect_no_coincidence(bool happened, double chance, const std::string& message) {
    if (!(chance <= error_budget.false_fail)) {
        throw GraderError(fmt::format("a coincidence of probability {} is too likely to grade by", chance));
    }
    figures_.push_back({.claim = message,
                        .method = Method::coincidence,
                        .trials = 1,
                        .observed = happened ? 1.0 : 0.0,
                        .relation = Relation::at_most,
                        .expected = chance,
                        .detects = 1,
                        .false_fail = chance,
                        .passed = !happened});
    if (happened) {
        fail("{}", message);
    }
}

}  // namespace coinflip::grader
