/// \file
/// Keeps track of which vertices have been merged.
#pragma once

#include <cstddef>
#include <numeric>
#include <vector>

#include "coinflip/support/multigraph.hpp"

namespace coinflip::mincut {

/// Groups of vertices that can be joined. A call takes \f$O(\log n)\f$ time, amortised.
class DisjointSets {
public:
    /// Puts each of `count` vertices in a group of its own.
    explicit DisjointSets(std::size_t count) : parents_(count) {
        std::iota(parents_.begin(), parents_.end(), Vertex{0});
    }

    /// The smallest vertex of the group.
    [[nodiscard]] Vertex find(Vertex vertex) {
        while (parents_[vertex] != vertex) {
            vertex = parents_[vertex] = parents_[parents_[vertex]];
        }
        return vertex;
    }

    /// Joins two vertices' groups, and returns whether they were apart.
    bool join(Vertex u, Vertex v) {
        u = find(u);
        v = find(v);
        parents_[u < v ? v : u] = u < v ? u : v;
        return u != v;
    }

private:
    std::vector<Vertex> parents_;
};

}  // namespace coinflip::mincut
