#include <fmt/format.h>

#include <cmath>

#include "coinflip/bins/bins.hpp"
#include "coinflip/bins/exact.hpp"
#include "lab/experiment.hpp"

namespace coinflip::lab::bins_lecture {
namespace {

using Kind = Column::Kind;

// The mean of `measure(loads)` over fresh throws.
template <class Measure>
double average(std::size_t ball_count, std::size_t bin_count, int trials, Rng& rng, Measure measure) {
    double total = 0;
    for (int trial = 0; trial < trials; ++trial) {
        total += static_cast<double>(measure(bins::throw_balls(ball_count, bin_count, rng.bits())));
    }
    return total / trials;
}

double asymptotic_max_load(double m) { return std::log(m) / std::log(std::log(m)); }

Report max_load(Rng& rng) {
    constexpr int trials = 400;
    constexpr std::size_t exact_up_to = 1000;
    Report report{.method = fmt::format("m balls in m bins. Each point is the mean of {} throws. The exact mean is "
                                        "computed up to m = {}.",
                                        trials, exact_up_to),
                  .x = {"balls and bins m", true},
                  .y = {"maximum load"},
                  .columns = {{"measured mean", Kind::measured, 0},
                              {"exact mean", Kind::exact, 0},
                              {"bound 3 log2 m", Kind::bound, 1},
                              {"growth rate ln m / ln ln m", Kind::bound, 2}}};
    for (const std::size_t m : {16U, 32U, 64U, 125U, 250U, 500U, 1000U, 3000U, 10000U, 30000U, 100000U}) {
        const auto size = static_cast<double>(m);
        const double measured = average(m, m, trials, rng, bins::max_load);
        const double exact = m <= exact_up_to ? bins::mean_max_load(m, m) : no_value;
        report.rows.push_back({size, measured, exact, 3 * std::log2(size), asymptotic_max_load(size)});
        if (m == 1000) {
            report.facts = {{"measured-at-1000", fmt::format("{:.2f}", measured)},
                            {"exact-at-1000", fmt::format("{:.2f}", exact)},
                            {"bound-at-1000", fmt::format("{:.1f}", 3 * std::log2(size))},
                            {"asymptotic-at-1000", fmt::format("{:.2f}", asymptotic_max_load(size))}};
        }
    }
    return report;
}

Report birthday(Rng& rng) {
    constexpr int trials = 10000;
    constexpr std::size_t days = 365;
    Report report{.method = fmt::format("n balls in {} bins. Each point is {} throws.", days, trials),
                  .x = {"people n"},
                  .y = {"chance that two share a birthday"},
                  .legend = Report::Corner::bottom_right,
                  .columns = {{"measured", Kind::measured, 0},
                              {"exact", Kind::exact, 0},
                              {"upper bound C(n,2)/m", Kind::bound, 1},
                              {"lower bound 1 - exp(-C(n,2)/m)", Kind::bound, 2}}};
    const auto collides = [](std::span<const std::uint64_t> loads) { return bins::colliding_pairs(loads) > 0; };
    for (std::size_t n = 1; n < 70; n += 2) {
        const double measured = average(n, days, trials, rng, collides);
        const double exact = 1 - bins::chance_of_no_collision(n, days);
        const double pairs = bins::mean_colliding_pairs(n, days);
        report.rows.push_back(
            {static_cast<double>(n), measured, exact, pairs <= 1 ? pairs : no_value, 1 - std::exp(-pairs)});
        if (n == 23) {
            report.facts = {{"measured-at-23", fmt::format("{:.3f}", measured)},
                            {"exact-at-23", fmt::format("{:.3f}", exact)}};
        }
    }
    return report;
}

const Enrol fullest_bin{Experiment{"max-load", "bins", "How full the fullest bin gets", max_load}};
const Enrol shared_birthday{Experiment{"birthday", "bins", "How soon two balls share a bin", birthday}};

}  // namespace
}  // namespace coinflip::lab::bins_lecture
