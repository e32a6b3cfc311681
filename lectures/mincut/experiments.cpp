#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "coinflip/mincut/mincut.hpp"
#include "lab/experiment.hpp"

namespace coinflip::lab::mincut_lecture {
namespace {

using Kind = Column::Kind;

// A ring of heavy edges with two slightly lighter ones, which form its only minimum cut.
Multigraph nearly_even_ring(std::size_t n) {
    Multigraph ring{n, {}};
    for (Vertex vertex = 0; vertex < n; ++vertex) {
        ring.edges.push_back({vertex, (vertex + 1) % n, vertex < 2 ? 99U : 100U});
    }
    return ring;
}

// With i vertices left, the ring has i - 2 heavy edges, and the cut survives if one of them is picked.
double survival_on_ring(std::size_t n, std::size_t target) {
    double rate = 1;
    for (std::size_t left = n; left > target; --left) {
        const double heavy = 100.0 * static_cast<double>(left - 2);
        rate *= heavy / (heavy + 2 * 99);
    }
    return rate;
}

// A ring in which the cut has survived is a smaller ring of the same kind, so the recurrence is exact.
double karger_stein_on_ring(std::size_t n) {
    if (n <= 6) {
        return 1;
    }
    const auto target = static_cast<std::size_t>(std::ceil(1 + static_cast<double>(n) / std::sqrt(2.0)));
    const double branch = survival_on_ring(n, target) * karger_stein_on_ring(target);
    return 1 - (1 - branch) * (1 - branch);
}

double success_rate(const mincut::SingleRun& run, const Multigraph& ring, int trials, Rng& rng) {
    int successes = 0;
    for (int trial = 0; trial < trials; ++trial) {
        successes += run(ring, rng).weight == 2 * 99 ? 1 : 0;
    }
    return static_cast<double>(successes) / trials;
}

Report contraction_success(Rng& rng) {
    constexpr int single_runs = 40000;
    constexpr int recursive_runs = 300;
    Report report{.method = fmt::format("Rings in which two edges weigh 99 and the rest 100. Each point is {} runs of "
                                        "contraction or {} of Karger-Stein.",
                                        single_runs, recursive_runs),
                  .x = {"vertices n", true},
                  .y = {"chance of finding the minimum cut", true},
                  .legend = Report::Corner::bottom_left,
                  .columns = {{"Karger-Stein", Kind::measured, 2},
                              {"its exact rate", Kind::exact, 2},
                              {"one contraction run", Kind::measured, 0},
                              {"exact for one run", Kind::exact, 0},
                              {"bound 2/(n(n-1))", Kind::bound, 1}}};
    for (const std::size_t n : {4U, 6U, 8U, 10U, 14U, 18U, 22U, 26U, 32U, 40U}) {
        const Multigraph ring = nearly_even_ring(n);
        const auto size = static_cast<double>(n);
        report.rows.push_back({size, success_rate(mincut::karger_stein, ring, recursive_runs, rng),
                               karger_stein_on_ring(n), success_rate(mincut::contract, ring, single_runs, rng),
                               survival_on_ring(n, 2), 2 / (size * (size - 1))});
    }
    const std::vector<double>& last = report.rows.back();
    report.facts = {{"n", fmt::format("{:.0f}", last[0])},
                    {"karger-stein-percent", fmt::format("{:.0f}", 100 * last[2])},
                    {"one-in", fmt::format("{:.0f}", 1 / last[4])}};
    return report;
}

Report repetition(Rng& rng) {
    constexpr std::size_t n = 10;
    constexpr int pairs = n * (n - 1) / 2;
    constexpr int trials = 5000;
    const Multigraph ring = nearly_even_ring(n);
    std::vector<int> misses_before_success(trials);
    for (int& misses : misses_before_success) {
        while (mincut::contract(ring, rng).weight != 2 * 99) {
            ++misses;
        }
    }
    Report report{
        .method = fmt::format("A ring of {} vertices in which two edges weigh 99 and the rest 100. All "
                              "points come from the same {} sequences of runs.",
                              n, trials),
        .x = {"runs r"},
        .y = {"chance that every run misses", true},
        .legend = Report::Corner::bottom_left,
        .columns = {{"measured", Kind::measured, 0}, {"exact", Kind::exact, 0}, {"bound exp(-r/N)", Kind::bound, 1}},
        .facts = {{"pairs", std::to_string(pairs)}}};
    for (int runs = 0; runs <= 200; runs += 20) {
        const auto failed = std::ranges::count_if(misses_before_success, [&](int misses) { return misses >= runs; });
        const auto r = static_cast<double>(runs);
        report.rows.push_back(
            {r, static_cast<double>(failed) / trials, std::pow(1 - survival_on_ring(n, 2), r), std::exp(-r / pairs)});
    }
    return report;
}

const Enrol repeated{
    Experiment{"mincut-repetition", "mincut", "How repetition drives the failure rate down", repetition}};
const Enrol contraction{
    Experiment{"contraction-success", "mincut", "How often one run finds the minimum cut", contraction_success}};

}  // namespace
}  // namespace coinflip::lab::mincut_lecture
