/// \file
/// 2SAT by a random walk.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>

#include "coinflip/support/formula.hpp"
#include "coinflip/support/rng.hpp"

/// Papadimitriou's random walk for formulas with two literals in each clause.
///
/// Throughout, \f$k\f$ counts variables and \f$m\f$ clauses. Either may be 0.
namespace coinflip::twosat {

/// The index of some clause that `assignment` does not satisfy, or nothing if it satisfies them all.
///
/// \throws std::invalid_argument if require_well_formed(const Formula&, const Assignment&) does.
/// \par Cost
/// \f$O(m)\f$.
[[nodiscard]] std::optional<std::size_t> unsatisfied_clause(const Formula& formula, const Assignment& assignment);

/// Where a walk ended.
struct WalkResult {
    Assignment assignment;    ///< The start, with every flip applied.
    std::uint64_t flips = 0;  ///< How many flips were made.
    bool satisfied = false;   ///< Whether `assignment` satisfies the formula.

    /// Compares all three fields.
    [[nodiscard]] bool operator==(const WalkResult&) const = default;
};

/// Is told the variable of each flip, in order. The walk itself keeps no record of them.
using FlipObserver = std::function<void(Variable)>;

/// Walks from `start` until the formula is satisfied or `budget` flips are made.
///
/// Each step takes some unsatisfied clause, picks one of its two literals by a fair coin, flips that literal's variable
/// and tells `on_flip`, unless that is empty. An exception from `on_flip` ends the walk and reaches the caller.
///
/// \return Where it ended. With no limit, a satisfiable formula takes at most \f$k^2\f$ flips on average, from any
/// start. An unsatisfiable one takes exactly `budget`.
/// \throws std::invalid_argument if require_well_formed(const Formula&, const Assignment&) does.
/// \par Cost
/// \f$O(k + m)\f$ to begin, and \f$O(m)\f$ for each flip. The library's own is faster on a large formula: there a flip
/// takes amortized time proportional to the number of clauses that name its variable.
[[nodiscard]] WalkResult walk(const Formula& formula, Assignment start, std::uint64_t budget, Rng& rng,
                              const FlipObserver& on_flip = nullptr);

/// A walk from a start with a budget. To watch solve() at work, pass it one that calls walk() with an observer.
using Walker = std::function<WalkResult(const Formula&, Assignment, std::uint64_t, Rng&)>;

/// walk() with no observer, as a Walker.
[[nodiscard]] inline WalkResult unobserved_walk(const Formula& formula, Assignment start, std::uint64_t budget,
                                                Rng& rng) {
    return walk(formula, std::move(start), budget, rng);
}

/// Calls `run` once, with a uniformly random start and a budget of \f$\mathit{certainty} \cdot 2k^2\f$ flips.
///
/// \pre `run` behaves as walk() does.
/// \return The satisfying assignment that the walk found, or nothing. An unsatisfiable formula always gets nothing, and
/// a satisfiable one with probability at most \f$2^{-\mathit{certainty}}\f$.
/// \throws std::invalid_argument if require_well_formed() does, `certainty` is 0, or the budget is \f$2^{64}\f$ or
/// more.
///
/// \par Cost
/// \f$O(k)\f$ and one walk.
[[nodiscard]] std::optional<Assignment> solve(const Formula& formula, unsigned certainty, Rng& rng,
                                              const Walker& run = unobserved_walk);

}  // namespace coinflip::twosat
