#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "base/text.hpp"
#include "coinflip/bins/bins.hpp"
#include "coinflip/tails/tails.hpp"
#include "lab/figure.hpp"
#include "lab/pinned.hpp"

namespace coinflip::lab::tails_lecture {
namespace {

// Positions are in points, and the true mean is at 0.
Drawing outvoted(Rng& /*rng*/) {
    constexpr std::array<double, 9> estimates{-128, -72, -48, -24, 14, 40, 62, 84, 250};
    constexpr double error = 98;
    const double median = tails::median_of_means(estimates, estimates.size());
    std::string dot =
        "digraph { layout=neato; inputscale=72; node [shape=none, fixedsize=true, height=0.3, fontsize=16];\n";
    dot += pinned::node(
        "band", {0, 0}, "",
        pinned::painted(pinned::green, fmt::format("shape=box, width={:.2f}, height=0.7", 2 * error / 72)));
    dot += pinned::node("low", {-error, -42}, "μ − ε");
    dot += pinned::node("mean", {0, -42}, "μ");
    dot += pinned::node("high", {error, -42}, "μ + ε");
    dot += pinned::node("median", {median, 62}, "median", "width=1");
    for (std::size_t index = 0; index < estimates.size(); ++index) {
        const double estimate = estimates.at(index);
        const std::string_view ink = std::abs(estimate) < error ? colour::blue : colour::red;
        dot += pinned::node(fmt::format("y{}", index), {estimate, 0}, "",
                            pinned::painted({ink, ink}, "shape=circle, width=0.24, height=0.24, penwidth=1.5"));
        if (estimate == median) {
            dot += fmt::format("median -> y{};\n", index);
        }
    }
    return {{{dot + "}", ""}}, {}};
}

void add_poll(Facts& facts, const std::string& name, double error, double failure) {
    facts[name] = grouped(tails::samples_needed(error, failure));
    facts[name + "-chebyshev"] = grouped(static_cast<std::uint64_t>(std::ceil(1 / (4 * error * error * failure))));
}

void add_loads(Facts& facts, Rng& rng) {
    constexpr std::size_t million = 1'000'000;
    const double logarithm = 2 * std::log(1000.0);
    facts["load-bound"] = grouped(static_cast<std::uint64_t>(1000 + std::sqrt(2000 * logarithm) + logarithm));
    facts["load-one"] = grouped(bins::max_load(tails::throw_with_choices(million, 1000, 1, rng)));
    facts["load-two"] = grouped(bins::max_load(tails::throw_with_choices(million, 1000, 2, rng)));
    for (const std::size_t choices : {1U, 2U}) {
        const std::vector<std::uint64_t> loads = tails::throw_with_choices(million, million, choices, rng);
        for (std::uint64_t level = 2; level <= 6; ++level) {
            const auto reached = std::ranges::count_if(loads, [&](std::uint64_t load) { return load >= level; });
            facts[fmt::format("{}-{}", choices, level)] = grouped(static_cast<std::uint64_t>(reached));
        }
    }
}

Drawing numbers(Rng& rng) {
    // [usage]
    const auto in_circle = [&] {
        const double x = rng.unit();
        const double y = rng.unit();
        return x * x + y * y < 1 ? 1.0 : 0.0;
    };
    const double pi = 4 * tails::estimate_mean(in_circle, 0.001, 0.01);
    // [usage]
    Facts facts{{"pi", fmt::format("{:.4f}", pi)}, {"pi-samples", grouped(tails::samples_needed(0.001, 0.01))}};
    add_poll(facts, "poll", 0.03, 0.05);
    add_poll(facts, "surer", 0.03, 1e-6);
    add_poll(facts, "finer", 0.003, 0.05);
    add_loads(facts, rng);
    return {{}, facts};
}

const Enrol tails_median{Figure{"tails-median", outvoted}};
const Enrol tails_numbers{Figure{"tails-numbers", numbers}};

}  // namespace
}  // namespace coinflip::lab::tails_lecture
