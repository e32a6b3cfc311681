// The formulas that the twosat checks use.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "coinflip/support/formula.hpp"
#include "coinflip/support/rng.hpp"

namespace coinflip::grader::twosat_checks {

// A formula with an assignment. Shrinking may change either, so the values are fitted to the formula when they are
// used.
struct Instance {
    Formula formula;
    std::vector<bool> values;

    [[nodiscard]] Assignment assignment() const;
};

[[nodiscard]] bool is_legal(const Formula& formula);

// What makes it an edge case, or "".
[[nodiscard]] std::string_view edge_of(const Formula& formula);

// Where cost is measured. An assignment's bits are packed, so a copy of it shows only if there are very many.
inline constexpr std::size_t variables_for_each_clause = 4;

[[nodiscard]] Assignment random_assignment(std::size_t variable_count, Rng& rng);

// x0, and each variable implies the next: clause i is "not x(i-1) or xi". If just the first i variables are true, then
// clause i alone is unsatisfied, and flipping either of its variables leaves an assignment of the same form.
[[nodiscard]] Formula chain(std::size_t variable_count);

// A chain whose last variable must be false, which makes it unsatisfiable.
[[nodiscard]] Formula blocked_chain(std::size_t variable_count);

// All four clauses over two variables. Exactly one is unsatisfied, clause 0 at "all false", and either flip moves that
// to a neighbour in the cyclic order of the clauses.
[[nodiscard]] Formula square();

// Each variable implies the next, round a ring, with the order of the literals alternating.
[[nodiscard]] Formula ring(std::size_t variable_count);

// Random clauses that `solution` satisfies.
[[nodiscard]] Formula planted(const Assignment& solution, std::size_t clause_count, Rng& rng);

// The same instance with its variables renamed, some of them negated throughout, and the literals of some clauses
// swapped. The clauses keep their places.
[[nodiscard]] Instance disguised(const Instance& instance, Rng& rng);

// Small ones first: every clause over two variables under every assignment, then random formulas, satisfiable and not.
// The last has few clauses but more than 2^16 variables.
[[nodiscard]] std::vector<Instance> assorted_instances(Rng& rng);

}  // namespace coinflip::grader::twosat_checks
