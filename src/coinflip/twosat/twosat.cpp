#include "coinflip/twosat/twosat.hpp"

#include <limits>
#include <stdexcept>
#include <utility>

namespace coinflip::twosat {

// BEGIN helpers
namespace {

// [is-satisfied]
bool is_satisfied(const Clause& clause, const Assignment& assignment) {
    return is_true(clause.first, assignment) || is_true(clause.second, assignment);
}
// [is-satisfied]

}  // namespace

#ifdef COINFLIP_HAS_INDEXED_WALK  // Only the library defines this. A handout has no other file.
WalkResult indexed_walk(const Formula&, Assignment, std::uint64_t, Rng&, const FlipObserver&);
#endif
// END helpers

// [unsatisfied-clause]
std::optional<std::size_t> unsatisfied_clause(const Formula& formula, const Assignment& assignment) {
    require_well_formed(formula, assignment);
    // BEGIN task unsatisfied_clause
    for (std::size_t index = 0; index < formula.clauses.size(); ++index) {
        if (!is_satisfied(formula.clauses[index], assignment)) {
            return index;
        }
    }
    return std::nullopt;
    // END task
}
// [unsatisfied-clause]

WalkResult walk(const Formula& formula, Assignment start, std::uint64_t budget, Rng& rng, const FlipObserver& on_flip) {
    require_well_formed(formula, start);
    // BEGIN task walk
#ifdef COINFLIP_HAS_INDEXED_WALK
    if (constexpr std::size_t most_to_scan = 64; formula.clauses.size() > most_to_scan) {
        return indexed_walk(formula, std::move(start), budget, rng, on_flip);
    }
#endif
    // [walk]
    Assignment assignment = std::move(start);
    std::uint64_t flips = 0;
    std::optional<std::size_t> broken = unsatisfied_clause(formula, assignment);
    while (broken && flips < budget) {
        const Clause& clause = formula.clauses[*broken];
        const Literal chosen = rng.coin() ? clause.first : clause.second;
        assignment[chosen.variable].flip();
        ++flips;
        if (on_flip) {
            on_flip(chosen.variable);
        }
        broken = unsatisfied_clause(formula, assignment);
    }
    return {.assignment = std::move(assignment), .flips = flips, .satisfied = !broken};
    // [walk]
    // END task
}

// [solve]
std::optional<Assignment> solve(const Formula& formula, unsigned certainty, Rng& rng, const Walker& run) {
    require_well_formed(formula);
    const std::size_t k = formula.variable_count;
    if (certainty == 0) {
        throw std::invalid_argument("the certainty must be at least 1");
    }
    if (k > 0 && certainty > std::numeric_limits<std::uint64_t>::max() / 2 / k / k) {
        throw std::invalid_argument("the budget of flips for this certainty does not fit in 64 bits");
    }
    // BEGIN task solve
    Assignment start(k);
    for (Variable variable = 0; variable < k; ++variable) {
        start[variable] = rng.coin();
    }
    const std::uint64_t budget = std::uint64_t{certainty} * 2 * k * k;
    WalkResult end = run(formula, std::move(start), budget, rng);
    if (!end.satisfied) {
        return std::nullopt;
    }
    return std::move(end.assignment);
    // END task
}
// [solve]

}  // namespace coinflip::twosat
