/// \file
/// The random walk for large formulas. No handout includes this.
#pragma once

#include <cstdint>

#include "coinflip/support/formula.hpp"
#include "coinflip/support/rng.hpp"
#include "coinflip/twosat/twosat.hpp"

namespace coinflip::twosat {

/// Does what walk() does, but after a flip it looks only at the clauses that the flip can break.
///
/// The library's walk() calls it for a large formula. On a small one the two may take different unsatisfied clauses, so
/// one seed need not give the same flips in both.
///
/// \return Where it ended. The bounds of walk() on the number of flips hold.
/// \throws std::invalid_argument if require_well_formed(const Formula&, const Assignment&) does.
/// \par Cost
/// \f$O(k + m)\f$ memory and time to set up. Then each flip takes amortized time proportional to the number of clauses
/// that name its variable.
[[nodiscard]] WalkResult indexed_walk(const Formula& formula, Assignment start, std::uint64_t budget, Rng& rng,
                                      const FlipObserver& on_flip = nullptr);

}  // namespace coinflip::twosat
