#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "coinflip/hashing/hashing.hpp"
#include "lab/experiment.hpp"
#include "stats/binomial.hpp"
#include "stats/mean.hpp"
#include "stats/rates.hpp"

namespace coinflip::lab {
namespace {

namespace stats = grader::stats;
using Kind = Column::Kind;

// [coin-test]
// Whether a coin that shows heads with probability `actual` passes the planned test.
bool passes(const stats::RatePlan& plan, double actual, Rng& rng) {
    std::uint64_t heads = 0;
    for (std::uint64_t trial = 0; trial < plan.trials; ++trial) {
        heads += rng.unit() < actual ? 1U : 0U;
    }
    return plan.accepted[0].contains(heads);
}
// [coin-test]

Report pass_chance(Rng& rng) {
    constexpr int repeats = 300;
    // [coin-plan]
    const std::array fair_coin{stats::RateClaim{.least = 0.5, .most = 0.5, .detect = 0.1}};
    const stats::RatePlan plan = stats::plan_rates(fair_coin, {.false_fail = 1e-11, .miss = 1e-6});
    // [coin-plan]
    const stats::CountRange accepted = plan.accepted[0];
    Report report{.method = fmt::format("Each point is {} tests of {} flips.", repeats, plan.trials),
                  .x = {"true chance of heads"},
                  .y = {"chance of passing"},
                  .columns = {{"measured", Kind::measured, 0}, {"exact", Kind::exact, 0}}};
    for (int step = 380; step <= 620; step += 4) {
        const stats::Binomial heads{plan.trials, step / 1000.0};
        double passed = 0;
        for (int repeat = 0; repeat < repeats; ++repeat) {
            passed += passes(plan, heads.rate, rng) ? 1 : 0;
        }
        report.rows.push_back(
            {heads.rate, passed / repeats, std::max(0.0, heads.at_most(accepted.most) - heads.below(accepted.least))});
    }
    const stats::Binomial hundred{100, 0.5};
    const stats::Binomial biased{100, 0.6};
    const double by_eye = hundred.below(40) + hundred.above(60);
    report.facts = {{"trials", std::to_string(plan.trials)},
                    {"least", std::to_string(accepted.least)},
                    {"most", std::to_string(accepted.most)},
                    {"eye-false-fail", fmt::format("{:.1f}%", 100 * by_eye)},
                    {"eye-students", fmt::format("{:.0f}", 300 * by_eye)},
                    {"eye-miss", fmt::format("{:.0f}%", 100 * (biased.at_most(60) - biased.below(40)))}};
    return report;
}

constexpr std::size_t keys = 64;
constexpr double collision_bound = (keys - 1) / 2.0;

double collisions_of_a_fresh_function(Rng& rng) {
    const hashing::CarterWegman hash = hashing::draw_carter_wegman(hashing::mersenne_61, keys, rng);
    std::array<unsigned, keys> loads{};
    double pairs = 0;
    for (Key key = 0; key < keys; ++key) {
        pairs += loads[hash(key)]++;
    }
    return pairs;
}

// How many standard errors the mean lies from the bound, with the deviation taken from the sample itself.
double z_score(const std::vector<double>& sample) {
    const auto n = static_cast<double>(sample.size());
    double sum = 0;
    double squares = 0;
    for (const double x : sample) {
        sum += x;
        squares += x * x;
    }
    return (sum / n - collision_bound) / std::sqrt((squares - sum * sum / n) / (n - 1) / n);
}

bool bet_wins(const std::vector<double>& sample, double alpha) {
    stats::MeanBet bet(collision_bound, alpha);
    for (const double x : sample) {
        bet.observe(x);
    }
    return bet.refuted();
}

Report false_alarms(Rng& rng) {
    constexpr int repeats = 5000;
    constexpr std::size_t draws = 100;
    constexpr std::array alphas{0.001, 0.003, 0.01, 0.03, 0.1, 0.3};
    std::array<double, alphas.size()> by_z{};
    std::array<double, alphas.size()> by_bet{};
    std::vector<double> sample(draws);
    for (int repeat = 0; repeat < repeats; ++repeat) {
        std::ranges::generate(sample, [&] { return collisions_of_a_fresh_function(rng); });
        const double normal_tails = std::erfc(std::abs(z_score(sample)) / std::sqrt(2.0));
        for (std::size_t i = 0; i < alphas.size(); ++i) {
            by_z[i] += normal_tails < alphas[i] ? 1.0 / repeats : 0;
            by_bet[i] += bet_wins(sample, alphas[i]) ? 1.0 / repeats : 0;
        }
    }
    Report report{
        .method = fmt::format("Each point is {} tests. A test draws {} correct Carter-Wegman functions and counts "
                              "the collisions of the keys 0 to {} in {} slots. A rate of 0 is not drawn.",
                              repeats, draws, keys - 1, keys),
        .x = {"promised chance of a false failure", true},
        .y = {"measured chance of a false failure", true},
        .legend = Report::Corner::bottom_right,
        .columns = {{"z-test", Kind::measured, 1}, {"the bet", Kind::measured, 0}, {"the promise", Kind::bound, 5}},
        .facts = {{"z-at-a-thousandth", fmt::format("{:.0f}%", 100 * by_z[0])}}};
    for (std::size_t i = 0; i < alphas.size(); ++i) {
        report.rows.push_back({alphas[i], by_z[i], by_bet[i] > 0 ? by_bet[i] : no_value, alphas[i]});
    }
    return report;
}

const Enrol power{Experiment{"pass-chance", "testing", "Which coins pass an exact binomial test", pass_chance}};
const Enrol alarms{Experiment{"false-alarms", "testing", "How often two tests fail correct code", false_alarms}};

}  // namespace
}  // namespace coinflip::lab
