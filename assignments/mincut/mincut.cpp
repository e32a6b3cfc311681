#include "coinflip/mincut/mincut.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <utility>

#include "coinflip/support/not_implemented.hpp"

namespace coinflip::mincut {

namespace {

// Your own helper functions go here.

}  // namespace

Weight cut_weight(const Multigraph& graph, const std::vector<bool>& side) {
    // Task 1: Add up the weights of the edges that cross the cut.
    throw NotImplemented(1, "cut_weight");
}

Cut contract(const Multigraph& graph, Rng& rng) {
    require_cuttable(graph);
    // Task 2: Contract uniformly random edges until two vertices remain, and return the cut that they form.
    throw NotImplemented(2, "contract");
}

std::uint64_t runs_needed(std::size_t vertex_count, double failure) {
    if (!(failure > 0 && failure < 1)) {
        throw std::invalid_argument("the failure probability must lie strictly between 0 and 1");
    }
    // Task 3: Return a number of runs that brings the chance of missing the minimum cut down to `failure`.
    throw NotImplemented(3, "runs_needed");
}

Cut min_cut(const Multigraph& graph, double failure, Rng& rng, const SingleRun& run) {
    require_cuttable(graph);
    // Task 4: Call `run` as often as runs_needed says, and return the lightest cut. Builds on task 3.
    throw NotImplemented(4, "min_cut");
}

Cut karger_stein(const Multigraph& graph, Rng& rng) {
    require_cuttable(graph);
    // Task 5: Solve six vertices or fewer exactly. Otherwise contract to ceil(1 + n / sqrt(2)) vertices twice,
    // independently, recurse on both, and keep the lighter cut. Builds on task 2.
    throw NotImplemented(5, "karger_stein");
}

}  // namespace coinflip::mincut
