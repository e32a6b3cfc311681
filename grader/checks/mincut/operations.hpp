// What the mincut checks call, besides the assignment's own functions. It runs inside the probe.
#pragma once

#include <cstdint>
#include <vector>

#include "coinflip/mincut/mincut.hpp"
#include "probe/operation.hpp"

namespace coinflip::grader::mincut_checks {

struct Repetition {
    Cut returned;
    std::vector<std::uint64_t> first_draws;  // For each call of the run, the first word its generator gave.
};

// Calls min_cut with a run that returns `best` at call number `lucky`, counted from 0, and cycles through `others` at
// the rest.
[[nodiscard]] Repetition repeat_scripted(const Multigraph& graph, double failure, const Cut& best, std::uint64_t lucky,
                                         const std::vector<Cut>& others, Rng& rng);

// Calls min_cut with a run that is as unlucky as the theorem allows: it returns `best` once in n(n-1)/2 times.
[[nodiscard]] Cut repeat_unlucky(const Multigraph& graph, double failure, const Cut& best, const Cut& other, Rng& rng);

[[nodiscard]] probe::Operations operations();

}  // namespace coinflip::grader::mincut_checks
