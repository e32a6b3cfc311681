#include "checks/mincut/operations.hpp"

namespace coinflip::grader::mincut_checks {

Repetition repeat_scripted(const Multigraph& graph, double failure, const Cut& best, std::uint64_t lucky,
                           const std::vector<Cut>& others, Rng& rng) {
    Repetition seen;
    seen.returned = mincut::min_cut(graph, failure, rng, [&](const Multigraph& /*graph*/, Rng& own) {
        const std::size_t call = seen.first_draws.size();
        seen.first_draws.push_back(own());
        return call == lucky ? best : others[call % others.size()];
    });
    return seen;
}

Cut repeat_unlucky(const Multigraph& graph, double failure, const Cut& best, const Cut& other, Rng& rng) {
    const std::size_t pairs = graph.vertex_count * (graph.vertex_count - 1) / 2;
    return mincut::min_cut(graph, failure, rng,
                           [&](const Multigraph& /*graph*/, Rng& own) { return own.below(pairs) == 0 ? best : other; });
}

probe::Operations operations() {
    return probe::offer<mincut::cut_weight, mincut::contract, mincut::runs_needed, mincut::karger_stein,
                        repeat_scripted, repeat_unlucky>();
}

}  // namespace coinflip::grader::mincut_checks
