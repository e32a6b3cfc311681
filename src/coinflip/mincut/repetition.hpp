/// \file
/// How often to repeat Karger-Stein. No handout includes this.
#pragma once

#include <cstddef>
#include <cstdint>

namespace coinflip::mincut {

/// A lower bound on the chance that one run of karger_stein() finds a minimum cut, on any graph of \f$n\f$ vertices.
///
/// It is \f$P(n) = 1\f$ for \f$n \le 6\f$, and else \f$P(n) = 1 - (1 - \frac{t(t-1)}{n(n-1)} P(t))^2\f$ with
/// \f$t = \lceil 1 + n/\sqrt 2\,\rceil\f$: a branch succeeds if a fixed minimum cut survives the contraction to \f$t\f$
/// vertices and the recursion then succeeds, and the two branches are independent.
///
/// \par Cost
/// \f$O(\log n)\f$.
[[nodiscard]] double karger_stein_success(std::size_t vertex_count);

/// A number of independent runs, and what it guarantees.
struct Repetition {
    std::uint64_t runs = 0;  ///< At least 1.
    double failure = 0;      ///< All runs miss with at most this probability.
};

/// The fewest runs that all miss with probability at most `failure`, if each succeeds with probability `success` or
/// more.
///
/// \pre `success` is at most 1, and not tiny: the cost is the number of runs.
/// \throws std::invalid_argument unless `failure` lies strictly between 0 and 1.
[[nodiscard]] Repetition runs_for(double success, double failure);

/// The fewest runs of karger_stein() for which karger_stein_success() proves a failure probability within `failure`.
///
/// \throws std::invalid_argument unless `failure` lies strictly between 0 and 1.
/// \par Cost
/// \f$O(\log n \cdot \log(1/\mathit{failure}))\f$, like the number of runs.
[[nodiscard]] Repetition karger_stein_runs(std::size_t vertex_count, double failure);

}  // namespace coinflip::mincut
