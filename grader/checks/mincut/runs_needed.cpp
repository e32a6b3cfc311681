// Task 3.
#include <algorithm>
#include <cmath>

#include "checks/kit/trial.hpp"
#include "checks/mincut/operations.hpp"

namespace coinflip::grader::mincut_checks {
namespace {

struct Goal {
    std::size_t vertex_count = 0;
    double failure = 0;
};

// The run counts that the task allows, widened by the error of computing 1 - 1/pairs in a double.
Interval allowed_runs(const Goal& goal) {
    const double pairs = static_cast<double>(goal.vertex_count) * static_cast<double>(goal.vertex_count - 1) / 2;
    const double least = std::log(goal.failure) / std::log1p(-1 / pairs);
    const double most = -pairs * std::log(goal.failure) + 2;
    const double slack = 1e-14 + pairs * 0x1p-52;
    return {std::max(1.0, std::ceil(least * (1 - slack))), std::floor(most * (1 + slack))};
}

void counts_runs(Trial& trial) {
    std::vector<Goal> goals;
    for (const std::size_t n : {10U, 2U, 3U, 4U, 7U, 50U, 201U, 1000U, 70000U, 1000000U}) {
        for (const double failure : {0.01, 0.9, 0.5, 0.3, 1e-6, 1e-18, 1e-300}) {
            goals.push_back({n, failure});
        }
    }
    const auto holds = [&](const Goal& goal) {
        const std::uint64_t runs = trial.call<mincut::runs_needed>(goal.vertex_count, goal.failure);
        const auto [least, most] = allowed_runs(goal);
        if (static_cast<double>(runs) < least || static_cast<double>(runs) > most) {
            fail("runs_needed({}, {}) returned {}; the task allows {:.0f} to {:.0f}.", goal.vertex_count, goal.failure,
                 runs, least, most);
        }
    };
    const auto paste = [](const Goal& goal) {
        const auto [least, most] = allowed_runs(goal);
        return fmt::format("const auto runs = runs_needed({}, {});\nCHECK(runs >= {:.0f});\nCHECK(runs <= {:.0f});",
                           goal.vertex_count, goal.failure, least, most);
    };
    trial.expect_all(goals,
                     {.holds = holds,
                      .paste = paste,
                      .legal = [](const Goal& goal) { return goal.vertex_count >= 2; },
                      .large = [](const Goal& goal) { return goal.vertex_count > 50; },
                      .edge = [](const Goal& goal) { return goal.vertex_count == 2 ? "n is 2, so N is 1" : ""; }});
}

Workload one_count(std::size_t n, Rng& /*rng*/) { return {call_of<mincut::runs_needed>(n, 0.01)}; }

const Cost run_count_cost{.function = "runs_needed",
                          .size = "vertices",
                          .power = 0,
                          .hint = "Solve for the number of runs with a logarithm, and do not count up to it.",
                          .workload = one_count,
                          .least = 16,
                          .most = 1024};

const Check run_count_check{.id = "mincut.run-count",
                            .title = "runs_needed meets the failure probability without waste",
                            .hint = "Use natural logarithms and round up. For large n, n(n-1) does not fit in an int.",
                            .section = "Repetition",
                            .run = counts_runs,
                            .costs = {run_count_cost}};

}  // namespace

std::vector<Check> runs_needed_task() { return {run_count_check}; }

}  // namespace coinflip::grader::mincut_checks
