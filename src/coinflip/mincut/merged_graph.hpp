/// \file
/// A graph whose vertices stand for groups of another's, as the quick and the exact cut need it. No handout includes
/// this.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "coinflip/mincut/disjoint_sets.hpp"
#include "coinflip/support/multigraph.hpp"

/// \cond
namespace coinflip::mincut::detail {

struct Arc {
    Vertex to = 0;
    Weight weight = 0;
};

// It has no self-loops, and one arc from each vertex to each of its neighbours. Nothing here takes over O(n + m) time.
class MergedGraph {
public:
    explicit MergedGraph(const Multigraph& graph);

    [[nodiscard]] std::size_t size() const { return degrees_.size(); }
    [[nodiscard]] Weight degree(Vertex vertex) const { return degrees_[vertex]; }
    [[nodiscard]] Vertex lightest_vertex() const;
    [[nodiscard]] std::span<const Arc> of(Vertex vertex) const {
        return std::span(arcs_).subspan(starts_[vertex], starts_[vertex + 1] - starts_[vertex]);
    }

    // The graph with a vertex for each group. Each of `vertices` is replaced by the number of its group.
    [[nodiscard]] MergedGraph merged(DisjointSets& groups, std::vector<Vertex>& vertices) const;

private:
    std::vector<std::size_t> starts_;
    std::vector<Weight> degrees_;
    std::vector<Arc> arcs_;
};

// 0, 1, 2 and so on.
[[nodiscard]] std::vector<Vertex> all_vertices(std::size_t count);

// The cut of the original vertices that a cut of their groups stands for.
[[nodiscard]] Cut expanded(const Cut& cut, const std::vector<Vertex>& merged_into);

// A minimum cut, by Nagamochi and Ibaraki's algorithm. The graph has two vertices or more.
[[nodiscard]] Cut exact_cut(MergedGraph graph);

}  // namespace coinflip::mincut::detail
/// \endcond
