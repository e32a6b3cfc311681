/// \file
/// The deterministic minimum cut that the randomized ones are measured against.
#pragma once

#include "coinflip/support/multigraph.hpp"

/// Exact answers and adapters from Boost.Graph. No handout includes these.
namespace coinflip::graph {

/// A minimum cut, by Nagamochi and Ibaraki's algorithm. A disconnected graph gets a cut of weight 0. Vertex 0 is on
/// the side `false`.
///
/// \throws std::invalid_argument if require_cuttable() does.
/// \par Cost
/// \f$O(nm \log n)\f$ for \f$n\f$ vertices and \f$m\f$ edges, and close to linear on most graphs.
[[nodiscard]] Cut exact_min_cut(const Multigraph& graph);

}  // namespace coinflip::graph
