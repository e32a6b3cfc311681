#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "coinflip/treap/exact.hpp"
#include "coinflip/treap/quicksort.hpp"
#include "lab/experiment.hpp"

namespace coinflip::lab::treap_lecture {
namespace {

using Kind = Column::Kind;

// The mean number of comparisons for each item, when `run` gets the sorted items below n and a counting partition.
template <class Run>
double comparisons_per_item(std::size_t n, int runs, Run run) {
    std::size_t comparisons = 0;
    const treap::Partitioner counting = [&](std::span<treap::Item> range, treap::Item pivot) {
        comparisons += range.size() - 1;
        return treap::partition(range, pivot);
    };
    std::vector<treap::Item> items(n);
    for (int done = 0; done < runs; ++done) {
        std::iota(items.begin(), items.end(), 0);
        run(items, counting);
    }
    return static_cast<double>(comparisons) / static_cast<double>(n) / runs;
}

Report pivot_comparisons(Rng& rng) {
    constexpr int sorts = 100;
    constexpr int selections = 500;
    Report report{.method = fmt::format("The input is 0, 1, ..., n - 1. Each point is the mean of {} sorts or of {} "
                                        "selections of the median.",
                                        sorts, selections),
                  .x = {"items n", true},
                  .y = {"comparisons for each item"},
                  .columns = {{"quicksort", Kind::measured, 1},
                              {"exact for quicksort", Kind::exact, 1},
                              {"quickselect", Kind::measured, 0},
                              {"exact for quickselect", Kind::exact, 0},
                              {"bound for quickselect", Kind::bound, 0}}};
    for (std::size_t n = 4; n <= 4096; n *= 2) {
        const double sort = comparisons_per_item(
            n, sorts, [&](auto& items, const auto& split) { treap::quicksort(items, rng, split); });
        const double select = comparisons_per_item(
            n, selections, [&](auto& items, const auto& split) { (void)treap::quickselect(items, n / 2, rng, split); });
        const auto size = static_cast<double>(n);
        report.rows.push_back({size, sort, treap::quicksort_comparisons(n) / size, select,
                               treap::quickselect_comparisons(n, n / 2) / size, 4 * (size - 1) / size});
        report.facts = {
            {"n", std::to_string(n)}, {"sort", fmt::format("{:.1f}", sort)}, {"select", fmt::format("{:.1f}", select)}};
    }
    return report;
}

std::vector<std::size_t> depths_after_ascending_keys(std::size_t n, Rng& rng) {
    treap::Treap tree;
    for (Key key = 0; key < n; ++key) {
        treap::insert(tree, key, 0, rng);
    }
    return treap::depths(tree);
}

Report depth_by_rank(Rng& rng) {
    constexpr std::size_t n = 100;
    constexpr int treaps = 4000;
    Report report{.method = fmt::format("Each point is the mean over {} treaps of {} keys.", treaps, n),
                  .x = {"rank k"},
                  .y = {"depth"},
                  .legend = Report::Corner::bottom_right,
                  .columns = {{"measured", Kind::measured, 0}, {"exact H(k) + H(n-k+1) - 2", Kind::exact, 0}}};
    std::vector<double> means(n);
    for (int done = 0; done < treaps; ++done) {
        const std::vector<std::size_t> depths = depths_after_ascending_keys(n, rng);
        for (std::size_t rank = 0; rank < n; ++rank) {
            means[rank] += static_cast<double>(depths[rank]) / treaps;
        }
    }
    for (std::size_t rank = 0; rank < n; rank += 3) {
        report.rows.push_back({static_cast<double>(rank + 1), means[rank], treap::expected_depth(n, rank)});
    }
    report.facts = {{"end", fmt::format("{:.1f}", treap::expected_depth(n, 0))},
                    {"middle", fmt::format("{:.1f}", treap::expected_depth(n, n / 2))}};
    return report;
}

Report height_by_size(Rng& rng) {
    constexpr int treaps = 100;
    Report report{.method = fmt::format("For each n, {} treaps got their keys in ascending order.", treaps),
                  .x = {"keys n", true},
                  .y = {"height"},
                  .columns = {{"bound 10 ln n", Kind::bound, 1},
                              {"greatest seen", Kind::measured, 1},
                              {"mean", Kind::measured, 0},
                              {"perfectly balanced", Kind::exact, 2}}};
    for (std::size_t n = 4; n <= 4096; n *= 2) {
        std::size_t total = 0;
        std::size_t highest = 0;
        for (int done = 0; done < treaps; ++done) {
            const std::size_t height = std::ranges::max(depths_after_ascending_keys(n, rng));
            total += height;
            highest = std::max(highest, height);
        }
        const auto size = static_cast<double>(n);
        const double bound = 10 * std::log(size);
        report.rows.push_back(
            {size, bound, static_cast<double>(highest), static_cast<double>(total) / treaps, std::log2(size)});
        report.facts = {
            {"n", std::to_string(n)}, {"bound", fmt::format("{:.0f}", bound)}, {"highest", std::to_string(highest)}};
    }
    return report;
}

const Enrol comparisons_experiment{
    Experiment{"pivot-comparisons", "treap", "Comparisons in quicksort and quickselect", pivot_comparisons}};
const Enrol depth_experiment{Experiment{"treap-depth", "treap", "The depth of each key in a treap", depth_by_rank}};
const Enrol height_experiment{Experiment{"treap-height", "treap", "The height of a treap", height_by_size}};

}  // namespace
}  // namespace coinflip::lab::treap_lecture
