/// \file
/// Karger-Stein for real graphs. No handout includes this.
#pragma once

#include <cstddef>
#include <functional>

#include "coinflip/mincut/repetition.hpp"
#include "coinflip/support/multigraph.hpp"
#include "coinflip/support/rng.hpp"

namespace coinflip::mincut {

/// quick_min_cut() solves a graph of at most this many vertices exactly.
inline constexpr std::size_t quick_base = 32;

/// A minimum cut, except with probability at most `failure`. A disconnected graph always gets a cut of weight 0.
///
/// It makes quick_runs() runs of the Karger-Stein recursion, with three changes:
/// - A contraction draws its edges from one table, and usually builds the smaller graph only once.
/// - The recursion ends at #quick_base vertices.
/// - An edge that weighs as much as the best cut so far is contracted at once, since no lighter cut holds it.
///
/// \param graph Any graph that meets require_cuttable().
/// \param failure Strictly between 0 and 1.
/// \param rng Decides every contraction.
/// \param after_each_run If given, it is called after each run, for instance to show progress.
/// \throws std::invalid_argument if `graph` or `failure` is not as described.
/// \par Cost
/// \f$O(m + n^2 \log^2 n \log(1/\mathit{failure}))\f$ in expectation, and far less where the third change applies.
/// Memory is \f$O((n + m) \log n)\f$.
[[nodiscard]] Cut quick_min_cut(const Multigraph& graph, double failure, Rng& rng,
                                const std::function<void()>& after_each_run = {});

/// The runs that quick_min_cut() makes on \f$n\f$ vertices, and the failure probability that they guarantee.
///
/// One run succeeds with probability at least \f$S(n)\f$. That is 1 up to #quick_base vertices, and else the smaller of
/// \f$S(t)\f$ and \f$1 - (1 - \frac{t(t-1)}{n(n-1)} S(t))^2\f$, with \f$t = \lceil 1 + n/\sqrt 2\,\rceil\f$.
///
/// \throws std::invalid_argument unless `failure` lies strictly between 0 and 1.
[[nodiscard]] Repetition quick_runs(std::size_t vertex_count, double failure);

}  // namespace coinflip::mincut
