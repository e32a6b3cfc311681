/// \file
/// Minimum cuts by random contraction.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "coinflip/support/multigraph.hpp"
#include "coinflip/support/rng.hpp"

/// Karger's contraction algorithm and the Karger-Stein recursion.
///
/// Throughout, \f$n\f$ counts vertices and \f$m\f$ entries of the edge list. An edge of weight \f$w\f$ is \f$w\f$
/// parallel edges.
namespace coinflip::mincut {

/// The total weight of the edges whose ends lie on different sides.
///
/// \pre `side` has an entry for each vertex.
/// \par Cost
/// \f$O(m)\f$.
[[nodiscard]] Weight cut_weight(const Multigraph& graph, const std::vector<bool>& side);

/// Contracts uniformly random edges until two vertices remain.
///
/// \return A cut with its true weight. In a connected graph it is a given minimum cut with probability at least
/// \f$2/(n(n-1))\f$. In a disconnected graph its weight is always 0.
/// \throws std::invalid_argument if require_cuttable() does.
/// \par Cost
/// \f$O(nm)\f$.
[[nodiscard]] Cut contract(const Multigraph& graph, Rng& rng);

/// How many independent runs of contract() all miss a minimum cut with probability at most `failure`.
///
/// \pre \f$2 \le n \le 10^6\f$, where \f$n\f$ is `vertex_count`.
/// \return With \f$N = \binom{n}{2}\f$, a count \f$r \ge 1\f$ with \f$(1 - 1/N)^r \le \mathit{failure}\f$ and
/// \f$r \le N \ln(1/\mathit{failure}) + 2\f$.
/// \throws std::invalid_argument unless `failure` lies strictly between 0 and 1.
[[nodiscard]] std::uint64_t runs_needed(std::size_t vertex_count, double failure);

/// One run of a randomized algorithm that returns a cut, such as contract().
using SingleRun = std::function<Cut(const Multigraph&, Rng&)>;

/// The lightest cut from runs_needed() independent calls of `run`. It may stop early at a cut of weight 0.
///
/// \pre `run` finds a minimum cut with probability at least \f$2/(n(n-1))\f$.
/// \return A minimum cut, except with probability at most `failure`.
/// \throws std::invalid_argument if require_cuttable() or runs_needed() does.
/// \par Cost
/// \f$O(n^2 \log(1/\mathit{failure}))\f$ runs, which is too slow beyond about fifty vertices. The library also has
/// `quick_min_cut`, in `coinflip/mincut/quick.hpp`.
[[nodiscard]] Cut min_cut(const Multigraph& graph, double failure, Rng& rng, const SingleRun& run = contract);

/// One run of the Karger-Stein recursion.
///
/// A graph of at most six vertices is solved exactly. A larger one is contracted to \f$\lceil 1 + n/\sqrt 2\,\rceil\f$
/// vertices twice, independently; each result is solved recursively, and the lighter cut is kept.
///
/// \return A cut with its true weight, which is minimum with probability \f$\Omega(1/\log n)\f$. In a disconnected
/// graph its weight is always 0.
/// \throws std::invalid_argument if require_cuttable() does.
/// \par Cost
/// \f$O(nm + n^3)\f$ with edge lists. An adjacency matrix would give \f$O(m + n^2 \log n)\f$.
[[nodiscard]] Cut karger_stein(const Multigraph& graph, Rng& rng);

}  // namespace coinflip::mincut
