// A sample submission, written by a model, with one mistake.
// NOLINTBEGIN(performance-*,modernize-*): it is written as a beginner would.
#include "coinflip/twosat/twosat.hpp"

#include <limits>
#include <numeric>
#include <random>
#include <span>
#include <stdexcept>
#include <utility>
#include <vector>

#include "coinflip/support/not_implemented.hpp"

namespace coinflip::twosat {

namespace {

bool clauseOk(Clause c, Assignment a) {
    if (is_true(c.first, a) == true) {
        return true;
    }
    if (is_true(c.second, a) == true) {
        return true;
    }
    return false;
}

}  // namespace

std::optional<std::size_t> unsatisfied_clause(const Formula& formula, const Assignment& assignment) {
    require_well_formed(formula, assignment);
    std::vector<std::size_t> bad;
    for (std::size_t i = 0; i < formula.clauses.size(); i++) {
        if (!clauseOk(formula.clauses[i], assignment)) {
            bad.push_back(i);
        }
    }
    if (bad.size() == 0) {
        return std::nullopt;
    }
    return bad[0];
}

WalkResult walk(const Formula& formula, Assignment start, std::uint64_t budget, Rng& rng, const FlipObserver& on_flip) {
    require_well_formed(formula, start);
    WalkResult result;
    result.assignment = start;
    for (std::uint64_t step = 0; step < budget; step++) {
        if (!unsatisfied_clause(formula, result.assignment).has_value()) {
            result.satisfied = true;
            return result;
        }
        std::size_t index = unsatisfied_clause(formula, result.assignment).value();
        Clause c = formula.clauses[index];
        Variable v;
        if (rng.below(2) == 0) {
            v = c.first.variable;
        } else {
            v = c.second.variable;
        }
        Assignment next = result.assignment;
        next[v] = !next[v];
        result.assignment = next;
        result.flips++;
        if (on_flip) {
            on_flip(v);
        }
    }
    result.satisfied = !unsatisfied_clause(formula, result.assignment).has_value();
    return result;
}

std::optional<Assignment> solve(const Formula& formula, unsigned certainty, Rng& rng, const Walker& run) {
    require_well_formed(formula);
    const std::size_t k = formula.variable_count;
    if (certainty == 0) {
        throw std::invalid_argument("the certainty must be at least 1");
    }
    if (k > 0 && certainty > std::numeric_limits<std::uint64_t>::max() / 2 / k / k) {
        throw std::invalid_argument("the budget of flips for this certainty does not fit in 64 bits");
    }
    Assignment start;
    for (std::size_t i = 0; i < k; i++) {
        start.push_back(rng.unit() < 0.5);
    }
    std::uint64_t budget = (std::uint64_t)certainty * 2 * k * k;
    WalkResult r = run(formula, start, budget, rng);
    if (r.satisfied) {
        return r.assignment;
    }
    return std::nullopt;
}

}  // namespace coinflip::twosat
// NOLINTEND(performance-*,modernize-*)
