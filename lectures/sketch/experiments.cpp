#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "coinflip/sketch/sketch.hpp"
#include "lab/experiment.hpp"

namespace coinflip::lab::sketch_lecture {
namespace {

using Kind = Column::Kind;

double mean_of_counters(int counters, int ticks, Rng& rng) {
    double sum = 0;
    for (int made = 0; made < counters; ++made) {
        sketch::Morris counter;
        for (int done = 0; done < ticks; ++done) {
            sketch::tick(counter, rng);
        }
        sum += static_cast<double>(sketch::estimate_ticks(counter));
    }
    return sum / counters;
}

Report morris_error(Rng& rng) {
    constexpr int ticks = 100;
    constexpr int runs = 2000;
    Report report{.method = fmt::format("Each point is {} runs of {} ticks. The error is the root of the mean squared "
                                        "error, as a share of the true count.",
                                        runs, ticks),
                  .x = {"counters averaged s", true},
                  .y = {"relative error", true},
                  .legend = Report::Corner::top_right,
                  .columns = {{"measured", Kind::measured, 0}, {"exact", Kind::exact, 0}}};
    for (int counters = 1; counters <= 64; counters *= 2) {
        double squares = 0;
        for (int run = 0; run < runs; ++run) {
            squares += std::pow(mean_of_counters(counters, ticks, rng) / ticks - 1, 2);
        }
        report.rows.push_back({static_cast<double>(counters), std::sqrt(squares / runs),
                               std::sqrt((ticks - 1.0) / (2.0 * ticks * counters))});
    }
    return report;
}

constexpr std::size_t width = 28;
constexpr double error = std::numbers::e / width;
constexpr Key keys = 500;
constexpr int tables = 1000;

// The share of estimates that are too high by more than the error allows. Entry x of `counts` is that of the key x.
double share_too_high(const std::vector<std::uint64_t>& counts, std::size_t depth, bool one_function, Rng& rng) {
    const double allowed = error * static_cast<double>(std::reduce(counts.begin(), counts.end()));
    RandomHashSource source(rng);
    double too_high = 0;
    for (int made = 0; made < tables; ++made) {
        sketch::CountMin table = sketch::make_count_min({width, depth}, source);
        if (one_function) {
            table.functions.assign(depth, source.draw(width));
        }
        for (Key key = 0; key < keys; ++key) {
            sketch::add(table, key, counts[key]);
        }
        for (Key key = 0; key < keys; ++key) {
            too_high += static_cast<double>(sketch::estimate_count(table, key) - counts[key]) > allowed ? 1 : 0;
        }
    }
    return too_high > 0 ? too_high / (tables * keys) : no_value;
}

Report count_min_error(Rng& rng) {
    Report report{.method = fmt::format("Each point is {} sketches of width {}, each asked about {} keys. The error "
                                        "allowed is {:.1f}% of the total. Where no estimate was that bad, there is no "
                                        "point.",
                                        tables, width, keys, 100 * error),
                  .x = {"depth d"},
                  .y = {"share of bad estimates", true},
                  .legend = Report::Corner::bottom_left,
                  .columns = {{"one function", Kind::measured, 1},
                              {"bound", Kind::bound, 0},
                              {"ten heavy", Kind::measured, 0},
                              {"Zipf", Kind::measured, 2}}};
    std::vector<std::uint64_t> heavy(keys);
    std::fill_n(heavy.begin(), 10, 1);
    std::vector<std::uint64_t> zipf(keys);
    for (Key key = 0; key < keys; ++key) {
        zipf[key] = 1'000'000 / (key + 1);
    }
    for (std::size_t depth = 1; depth <= 6; ++depth) {
        const auto d = static_cast<double>(depth);
        report.rows.push_back({d, share_too_high(heavy, depth, true, rng), std::exp(-d),
                               share_too_high(heavy, depth, false, rng), share_too_high(zipf, depth, false, rng)});
    }
    return report;
}

// In increasing order.
std::vector<double> relative_errors(std::size_t capacity, Key key_count, std::size_t runs, Rng& rng) {
    RandomHashSource source(rng);
    std::vector<double> errors(runs);
    for (double& off : errors) {
        sketch::Smallest smallest = sketch::make_smallest(capacity, source);
        for (Key key = 0; key < key_count; ++key) {
            sketch::observe(smallest, key);
        }
        off = std::abs(sketch::estimate_distinct(smallest) / static_cast<double>(key_count) - 1);
    }
    std::ranges::sort(errors);
    return errors;
}

Report distinct_error(Rng& rng) {
    constexpr Key key_count = 20'000;
    constexpr std::size_t runs = 200;
    Report report{
        .method = fmt::format("Each point is {} sketches of {} consecutive keys. It is the error that nine in ten "
                              "of them stay within.",
                              runs, key_count),
        .x = {"values kept k", true},
        .y = {"relative error", true},
        .legend = Report::Corner::top_right,
        .columns = {{"measured", Kind::measured, 0}, {"bound", Kind::bound, 0}}};
    for (std::size_t capacity = 32; capacity <= 1024; capacity *= 2) {
        const std::vector<double> errors = relative_errors(capacity, key_count, runs, rng);
        const auto k = static_cast<double>(capacity);
        report.rows.push_back({k, errors[runs * 9 / 10 - 1], std::sqrt(2 / ((k - 1) * 0.1))});
    }
    report.facts = {{"measured", fmt::format("{:.1f}%", 100 * report.rows.back()[1])},
                    {"proved", fmt::format("{:.0f}%", 100 * report.rows.back()[2])}};
    return report;
}

const Enrol morris{Experiment{"morris-error", "sketch", "The error of Morris's counters, averaged", morris_error}};
const Enrol count_min{
    Experiment{"count-min-error", "sketch", "Count-Min's bad estimates against its depth", count_min_error}};
const Enrol distinct{Experiment{"distinct-error", "sketch", "The error of a distinct count against k", distinct_error}};

}  // namespace
}  // namespace coinflip::lab::sketch_lecture
