// What the testing checks call, besides the assignment's own functions. It runs inside the probe.
#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "coinflip/testing/suspects.hpp"
#include "probe/operation.hpp"

namespace coinflip::grader::testing_checks {

template <class Suspect>
using RunOn = decltype(testing::try_on(std::declval<Suspect>(), std::declval<Rng&>()));

// One run for each suspect, or nothing where the tester went over its budget.
template <class Suspect>
using Runs = std::vector<std::optional<RunOn<Suspect>>>;

// The order is random, so that a tester learns nothing from counting how often it was called.
template <class Suspect>
[[nodiscard]] Runs<Suspect> try_each(const std::vector<Suspect>& suspects, Rng& rng) {
    std::vector<std::size_t> order(suspects.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::shuffle(order.begin(), order.end(), rng);
    Runs<Suspect> runs(suspects.size());
    for (const std::size_t index : order) {
        try {
            runs[index] = testing::try_on(suspects[index], rng);
        } catch (const testing::OverBudget&) {
            runs[index] = std::nullopt;
        }
    }
    return runs;
}

[[nodiscard]] probe::Operations operations();

}  // namespace coinflip::grader::testing_checks
