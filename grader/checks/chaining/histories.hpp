// Plays steps on a table, and verifies the answers, the growth and the table that is left.
#pragma once

#include <cstddef>
#include <vector>

#include "checks/chaining/tables.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::chaining_checks {

struct History {
    Layout start;
    std::vector<Step> steps;
};

enum class Growth { forbidden, allowed };

// Fails unless the answers, the growth and the final table are all as the task demands.
void verify_history(const History& history, const Observed& seen);

void expect_histories(Trial& trial, const std::vector<History>& histories, Growth growth);

// Steps on the stored keys and on `strangers` others, of which half differ from a stored key in one bit.
[[nodiscard]] std::vector<History> histories_on(std::vector<Layout> layouts, std::size_t strangers, Mix mix, Rng& rng);

// One kind of step alone, on the grader's own tables, which never fill up.
void expect_alone(Trial& trial, Step::Kind kind);

// Fails unless the table's function is the last of `rehashes` draws.
void expect_own_draws(const Observed& seen, std::size_t rehashes);

// One step of this kind on each key of a full table of n.
[[nodiscard]] Workload on_each_key(Step::Kind kind, std::size_t n, Rng& rng);

}  // namespace coinflip::grader::chaining_checks
