#include <fmt/format.h>

#include <algorithm>

#include "coinflip/fks/fks.hpp"
#include "lab/experiment.hpp"

namespace coinflip::lab::fks_lecture {
namespace {

using Kind = Column::Kind;

Report space(Rng& rng) {
    constexpr int builds = 200;
    Report report{.method = fmt::format("For each n, {} tables of the keys 0 to n - 1.", builds),
                  .x = {"keys n", true},
                  .y = {"second-level slots for each key"},
                  .legend = Report::Corner::bottom_right,
                  .columns = {{"mean", Kind::measured, 0},
                              {"bound on the mean, 2 - 1/n", Kind::exact, 0},
                              {"largest", Kind::measured, 1},
                              {"guarantee, 3", Kind::bound, 1}}};
    RandomHashSource source(rng);
    std::vector<Entry> entries;
    for (std::size_t n = 2; n <= 16384; n *= 2) {
        while (entries.size() < n) {
            entries.push_back({entries.size(), 0});
        }
        const auto keys = static_cast<double>(n);
        double mean = 0;
        double largest = 0;
        for (int build = 0; build < builds; ++build) {
            const double slots = static_cast<double>(fks::build(entries, source).slots.size()) / keys;
            mean += slots / builds;
            largest = std::max(largest, slots);
        }
        report.rows.push_back({keys, mean, 2 - 1 / keys, largest, 3});
        report.facts = {{"keys", std::to_string(n)},
                        {"mean", fmt::format("{:.3f}", mean)},
                        {"largest", fmt::format("{:.3f}", largest)}};
    }
    return report;
}

Report draws(Rng& rng) {
    constexpr int trials = 4000;
    Report report{.method = fmt::format("For each n, {} functions are tried on the keys 0 to n - 1.", trials),
                  .x = {"keys n", true},
                  .y = {"share of draws that are perfect"},
                  .legend = Report::Corner::top_right,
                  .columns = {{"measured", Kind::measured, 0},
                              {"truly random functions", Kind::exact, 0},
                              {"guarantee, 1/2 + 1/(2n)", Kind::bound, 1}}};
    RandomHashSource source(rng);
    for (std::size_t n = 1; n <= 128; n *= 2) {
        double perfect = 0;
        std::vector<std::size_t> places(n);
        for (int trial = 0; trial < trials; ++trial) {
            const HashFunction function = source.draw(n * n);
            for (Key key = 0; key < n; ++key) {
                places[key] = function(key);
            }
            std::ranges::sort(places);
            perfect += std::ranges::adjacent_find(places) == places.end() ? 1 : 0;
        }
        const auto keys = static_cast<double>(n);
        double exact = 1;
        for (std::size_t taken = 0; taken < n; ++taken) {
            exact *= 1 - static_cast<double>(taken) / (keys * keys);
        }
        report.rows.push_back({keys, perfect / trials, exact, 0.5 + 0.5 / keys});
        report.facts = {{"keys", std::to_string(n)}, {"draws", fmt::format("{:.2f}", trials / perfect)}};
    }
    return report;
}

const Enrol fks_draws{Experiment{"fks-draws", "fks", "How often a function into n^2 slots is perfect", draws}};
const Enrol fks_space{Experiment{"fks-space", "fks", "The space of a two-level table", space}};

}  // namespace
}  // namespace coinflip::lab::fks_lecture
