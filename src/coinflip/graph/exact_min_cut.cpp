#include "coinflip/graph/exact_min_cut.hpp"

#include "coinflip/mincut/merged_graph.hpp"

namespace coinflip::graph {

Cut exact_min_cut(const Multigraph& graph) {
    require_cuttable(graph);
    return mincut::detail::exact_cut(mincut::detail::MergedGraph(graph));
}

}  // namespace coinflip::graph
