// Task 5. Its graphs are too small to tell one power of n from the next, so its growth is not measured.
#include <cmath>

#include "checks/kit/inputs.hpp"
#include "checks/kit/trial.hpp"
#include "checks/mincut/cuts.hpp"
#include "checks/mincut/exact_rates.hpp"

namespace coinflip::grader::mincut_checks {
namespace {

void karger_stein_returns_cuts(Trial& trial) { expect_real_cuts<mincut::karger_stein>(trial, "karger_stein", 27, 6); }

const Check karger_stein_cut_check{
    .id = "mincut.karger-stein-cut",
    .title = "Karger-Stein returns a real cut, and is exact up to six vertices",
    .hint =
        "The base case must try every cut, and a cut of a contracted graph must be carried back to the "
        "vertices that were merged.",
    .section = "Karger-Stein",
    .run = karger_stein_returns_cuts};

void karger_stein_has_its_rate(Trial& trial) {
    // All minimum cuts of a plain ring are alike, and none is returned more often than it survives to a base case.
    constexpr int runs = 200;
    trial.expect_seeded(call_of<mincut::karger_stein>(plain_ring(11)), runs,
                        std::pow(karger_stein_rate(plain_ring(11), side_of(1, 11)), runs),
                        test_of_run("karger_stein", plain_ring(11)) + "\nreturn cut;");
    const auto ring = [&](std::size_t n) {
        return renamed(ring_with_two_light_edges(n, between(16, 30, trial.rng())), trial.rng());
    };
    expect_minimum_at_exact_rate<mincut::karger_stein>(trial, "karger_stein", ring(8), "an 8-vertex ring",
                                                       karger_stein_rate, 0.025);
    expect_minimum_at_exact_rate<mincut::karger_stein>(trial, "karger_stein", ring(11), "an 11-vertex ring",
                                                       karger_stein_rate, 0.06);
    // On a ring, all vertices are alike and all weights nearly so. Here a wrong rule for the edge shows, at once or
    // lower down.
    for (const std::size_t n : {7U, 9U}) {
        expect_minimum_at_exact_rate<mincut::karger_stein>(
            trial, "karger_stein", renamed(hub_with_heavy_tail(n, trial.rng()), trial.rng()),
            fmt::format("a {}-vertex graph with some very heavy edges", n), karger_stein_rate, 0.02,
            "Here too every edge must be equally likely, and an entry of weight w counts w times, at every level. "
            "Picking a vertex first favours light edges, and so does ignoring or losing the weights.");
    }
}

const Check karger_stein_rate_check{
    .id = "mincut.karger-stein-rate",
    .title = "Karger-Stein succeeds at exactly its rate",
    .hint =
        "Check the size that you contract to and the size of the base case. Each of the two branches needs "
        "its own contraction of the same graph, by the rule of task 2 and with the given rng.",
    .section = "Karger-Stein",
    .decisions = 5,
    .run = karger_stein_has_its_rate};

}  // namespace

std::vector<Check> karger_stein_task() { return {karger_stein_cut_check, karger_stein_rate_check}; }

}  // namespace coinflip::grader::mincut_checks
