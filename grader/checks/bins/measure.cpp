// Task 4, on loads that the grader supplies.
#include <algorithm>
#include <limits>

#include "checks/bins/blocks.hpp"
#include "checks/bins/operations.hpp"
#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::bins_checks {
namespace {

constexpr std::uint64_t most_balls = std::uint64_t{1} << 32;

// Lists of at most `most_balls` balls, small ones first. The fullest bin comes first, last and in between.
std::vector<Numbers> assorted_loads(Rng& rng) {
    std::vector<Numbers> all{{}, {0}, {1}, {2}, {3}, {0, 0}, {1, 1}, {2, 2}, {4, 0, 1}, {1, 0, 4}, {2, 1, 5, 3}};
    for (const std::uint64_t balls : Numbers{20, 1000, 1 << 20, most_balls}) {
        for (const std::size_t size : {1U, 2U, 3U, 7U, 16U, 101U}) {
            Numbers& loads = all.emplace_back(size);
            for (std::uint64_t& load : loads) {
                load = rng.below(balls / size + 1);
            }
        }
    }
    all.insert(all.end(), {{most_balls}, {most_balls - 1, 1}, {most_balls / 2 + 3, 0, most_balls / 2 - 5}});
    all.emplace_back(large_size, 2).back() = 9;
    return all;
}

template <auto Measure>
void expect_as_reference(Trial& trial, std::string_view name, const std::vector<Numbers>& cases) {
    const auto holds = [&](const Numbers& loads) {
        if (const std::uint64_t result = trial.call<Measure>(loads); result != Measure(loads)) {
            fail("{} returned {} for {}; the answer is {}.", name, result, in_brief(loads, "loads"), Measure(loads));
        }
    };
    const auto paste = [&](const Numbers& loads) {
        return fmt::format("CHECK({}(Numbers{}) == {});", name, literal(loads), literal(Measure(loads)));
    };
    const auto large = [](const Numbers& loads) { return bins::max_load(loads) > 1000; };
    trial.expect_all(cases, {.holds = holds, .paste = paste, .large = large, .edge = [](const Numbers& loads) {
                                 return loads.empty() ? "there are no bins" : "";
                             }});
}

template <auto Measure>
Workload on_many_bins(std::size_t n, Rng& rng) {
    Numbers loads(n);
    std::ranges::generate(loads, [&] { return rng.below(16); });
    loads.back() = 16;
    return {call_of<Measure>(loads)};
}

void counts_colliding_pairs(Trial& trial) {
    // Shrinking only takes balls away, so every list stays legal.
    expect_as_reference<bins::colliding_pairs>(trial, "colliding_pairs", assorted_loads(trial.rng()));
}

Workload on_full_bins(std::size_t n, Rng& /*rng*/) { return {call_of<bins::colliding_pairs>(Numbers(16, n))}; }

const Cost pairs_cost_in_balls{.function = "colliding_pairs",
                               .size = "balls in each bin",
                               .power = 0,
                               .hint = "A bin's number of pairs follows from its load by a formula.",
                               .workload = on_full_bins};

const Cost pairs_cost_in_bins{.function = "colliding_pairs",
                              .size = "bins",
                              .power = 1,
                              .hint = "Each load needs to be read once.",
                              .workload = on_many_bins<bins::colliding_pairs>};

const Check colliding_pairs_check{
    .id = "bins.colliding-pairs",
    .title = "colliding_pairs counts the pairs of balls that share a bin",
    .hint =
        "Count pairs of balls, each pair once, not bins or extra balls. The answer can be too large for an "
        "int, and too long for a double.",
    .section = "Collisions and birthdays",
    .run = counts_colliding_pairs,
    .costs = {pairs_cost_in_balls, pairs_cost_in_bins}};

void finds_the_max_load(Trial& trial) {
    std::vector<Numbers> cases = assorted_loads(trial.rng());
    constexpr std::uint64_t largest = std::numeric_limits<std::uint64_t>::max();
    cases.insert(cases.end(), {{5, most_balls + 1, 7}, {1, largest - 2, largest - 1}, {largest, 0}});
    cases.push_back(awkward_keys(20, trial.rng()));
    expect_as_reference<bins::max_load>(trial, "max_load", cases);
}

const Cost max_load_cost{.function = "max_load",
                         .size = "bins",
                         .power = 1,
                         .hint = "Each load needs to be read once.",
                         .workload = on_many_bins<bins::max_load>};

const Check max_load_check{
    .id = "bins.max-load",
    .title = "max_load finds the load of the fullest bin",
    .hint = "Return the load, not the bin's index. The list may be empty, and loads are unsigned 64-bit numbers.",
    .section = "The maximum load",
    .run = finds_the_max_load,
    .costs = {max_load_cost}};

}  // namespace

std::vector<Check> measure_task() { return {colliding_pairs_check, max_load_check}; }

}  // namespace coinflip::grader::bins_checks
