// The command `sketch`.
#include "coinflip/sketch/sketch.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <tuple>
#include <unordered_map>

#include "base/text.hpp"
#include "lab/data_command.hpp"
#include "lab/text_items.hpp"
#include "lab/word_keys.hpp"

namespace coinflip::lab {
namespace {

// These keep the table within a few hundred megabytes, and the changes to the sorted values within seconds.
constexpr double least_error = 1e-5;
constexpr std::uint64_t most_values = 100'000;

struct Counted {
    std::string item;
    std::uint64_t count = 0;
    std::uint64_t estimate = 0;
};

struct Truth {
    std::uint64_t total = 0;
    std::unordered_map<std::string, std::uint64_t> counts;
};

struct Findings {
    std::uint64_t total = 0;
    std::size_t distinct = 0;
    sketch::Shape shape;
    std::vector<Counted> shown;
    double allowed_excess = 0;
    std::size_t over_allowed = 0;  // Among all the different items, not only those shown.
    std::uint64_t largest_excess = 0;
    double distinct_estimate = 0;
    std::optional<double> distinct_error;  // The relative error that is guaranteed, if one below 1 is.
};

void for_each_item(const SketchOptions& options, std::string_view text, const ItemSink& take) {
    (options.items == "words" ? for_each_word : for_each_line)(text, take);
}

// Each is cut as the file is, so that "Whale" finds "whale".
std::vector<std::string> asked_items(const SketchOptions& options) {
    std::vector<std::string> items;
    for (const std::string& asked : options.asked) {
        const std::size_t before = items.size();
        for_each_item(options, asked, [&](const std::string& item) { items.push_back(item); });
        if (items.size() != before + 1) {
            throw UsageError(
                fmt::format("'{}' is not one {}", asked,
                            options.items == "words" ? "word. For whole lines, give --items lines" : "line"));
        }
    }
    return items;
}

// The choice does not depend on the sketch, so the theorem holds for each item that is chosen.
std::vector<Counted> items_to_show(const Truth& truth, std::uint64_t top, const std::vector<std::string>& asked) {
    std::vector<Counted> shown;
    shown.reserve(truth.counts.size());
    for (const auto& [item, count] : truth.counts) {
        shown.push_back({item, count});
    }
    std::ranges::sort(shown, [](const Counted& one, const Counted& other) {
        return std::tie(other.count, one.item) < std::tie(one.count, other.item);
    });
    shown.resize(static_cast<std::size_t>(std::min<std::uint64_t>(top, shown.size())));
    for (const std::string& item : asked) {
        if (std::ranges::count(shown, item, &Counted::item) == 0) {
            shown.push_back({item, truth.counts.contains(item) ? truth.counts.at(item) : 0});
        }
    }
    return shown;
}

// Half of the failure probability is shared among the counts that are shown. The other half is for the distinct count,
// once it has paid for the chance that two items share a key or a hash value.
Findings run_sketches(const SketchOptions& options, std::string_view text, const Truth& truth,
                      std::vector<Counted> shown, std::uint64_t seed) {
    const double half = options.data.failure / 2;
    const auto items = static_cast<double>(truth.counts.size() + options.asked.size());
    const double clash =
        items * items * (1 / static_cast<double>(sketch::value_range) + 1 / static_cast<double>(hashing::mersenne_61));
    if (clash >= half) {
        throw UsageError(fmt::format("--failure: with {} different {}, it must be above {:.1e}",
                                     grouped(truth.counts.size()), options.items, 2.1 * clash));
    }
    const double for_each_count = half / std::max(1.0, static_cast<double>(shown.size()));
    Findings found{.total = truth.total,
                   .distinct = truth.counts.size(),
                   .shape = sketch::shape_for(options.error, for_each_count),
                   .shown = std::move(shown),
                   .allowed_excess = std::floor(options.error * static_cast<double>(truth.total))};

    Rng rng(seed);
    RandomHashSource source(rng);
    sketch::CountMin table = sketch::make_count_min(found.shape, source);
    sketch::Smallest smallest = sketch::make_smallest(static_cast<std::size_t>(options.values), source);
    WordKeys keys(rng);
    for_each_item(options, text, [&](const std::string& item) {
        const Key key = keys(item);
        sketch::add(table, key);
        sketch::observe(smallest, key);
    });

    for (Counted& counted : found.shown) {
        counted.estimate = sketch::estimate_count(table, keys(counted.item));
    }
    for (const auto& [item, count] : truth.counts) {
        const std::uint64_t excess = sketch::estimate_count(table, keys(item)) - count;
        found.largest_excess = std::max(found.largest_excess, excess);
        found.over_allowed += static_cast<double>(excess) > found.allowed_excess ? 1U : 0U;
    }
    found.distinct_estimate = sketch::estimate_distinct(smallest);
    const double error = std::sqrt(2 / (static_cast<double>(options.values - 1) * (half - clash)));
    if (found.distinct < options.values) {
        found.distinct_error = 0;
    } else if (error < 1) {
        found.distinct_error = error;
    }
    return found;
}

Json as_json(const Findings& found, const SketchOptions& options) {
    Json counts = Json::array();
    for (const auto& [item, count, estimate] : found.shown) {
        counts.push_back({{"item", item}, {"count", count}, {"estimate", estimate}});
    }
    return {{"items", options.items},
            {"total", found.total},
            {"count_min",
             {{"width", found.shape.width},
              {"depth", found.shape.depth},
              {"allowed_excess", static_cast<std::uint64_t>(found.allowed_excess)},
              {"largest_excess", found.largest_excess},
              {"over_allowed", found.over_allowed},
              {"counts", counts}}},
            {"distinct",
             {{"values", options.values},
              {"count", found.distinct},
              {"estimate", found.distinct_estimate},
              {"allowed_error", found.distinct_error ? Json(*found.distinct_error) : Json()}}}};
}

std::string count_min_text(const Findings& found, const SketchOptions& options) {
    std::string text =
        fmt::format("Count-Min, with w = {} and d = {} ({} bytes):\n", grouped(found.shape.width), found.shape.depth,
                    grouped(sizeof(std::uint64_t) * found.shape.width * found.shape.depth));
    text += found.shown.empty() ? "" : fmt::format("{:>12}{:>12}\n", "exact", "estimate");
    for (const auto& [item, count, estimate] : found.shown) {
        text += fmt::format("{:>12}{:>12}  {}\n", grouped(count), grouped(estimate), printable_line(item));
    }
    return text + fmt::format(
                      "  Bound: an estimate shown is never too low, and at most {} too high.\n"
                      "  Of all the different {}, {} went over that. The worst was {} too high.\n",
                      grouped(static_cast<std::uint64_t>(found.allowed_excess)), options.items,
                      grouped(found.over_allowed), grouped(found.largest_excess));
}

std::string distinct_text(const Findings& found, const SketchOptions& options) {
    const std::string bound = !found.distinct_error        ? "none. Raise --values or --failure to get one"
                              : *found.distinct_error == 0 ? "the estimate is exact, since there are fewer than k"
                                                           : fmt::format("the estimate is off by at most {:.1f}%",
                                                                         std::ceil(1000 * *found.distinct_error) / 10);
    return fmt::format(
        "Different {}, from the k = {} smallest hash values ({} bytes):\n{:>12}{:>12}\n"
        "{:>12}{:>12}  {:+.1f}%\n  Bound: {}.\n",
        options.items, grouped(options.values), grouped(sizeof(std::uint64_t) * options.values), "exact", "estimate",
        grouped(found.distinct), grouped(static_cast<std::uint64_t>(std::round(found.distinct_estimate))),
        100 * (found.distinct_estimate / static_cast<double>(found.distinct) - 1), bound);
}

}  // namespace

int sketch_text(const SketchOptions& options) {
    if (!(options.error >= least_error && options.error < 1)) {
        throw UsageError(fmt::format("--error: the share must be at least {} and below 1", least_error));
    }
    if (options.values > most_values) {
        throw UsageError(fmt::format("--values: at most {} can be kept", grouped(most_values)));
    }
    const std::vector<std::string> asked = asked_items(options);
    DataCommand command(options.data);
    const TextFile file = command.read([&](std::string_view bytes) { return read_text(bytes, options.data.file); });
    Truth truth;
    for_each_item(options, file.text, [&](const std::string& item) {
        ++truth.total;
        ++truth.counts[item];
    });
    if (truth.total == 0) {
        throw UsageError(fmt::format("{} holds no {}", options.data.file, options.items));
    }
    const Findings found =
        run_sketches(options, file.text, truth, items_to_show(truth, options.top, asked), command.seed());
    command.answer(as_json(found, options),
                   fmt::format("Number of {}: {}\n\n{}\n{}\n", options.items, grouped(found.total),
                               count_min_text(found, options), distinct_text(found, options)),
                   {"sketches", "two sketches, each with the bound above", options.data.failure});
    return 0;
}

}  // namespace coinflip::lab
