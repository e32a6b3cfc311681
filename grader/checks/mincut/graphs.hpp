// The graphs that the mincut checks use.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "coinflip/support/multigraph.hpp"
#include "coinflip/support/rng.hpp"

namespace coinflip::grader::mincut_checks {

// Of all edges together, in tasks 2 to 5.
inline constexpr Weight most_weight = 4999;

// Every shape that the task names, smallest first: two vertices, no edges, self-loops, repeated pairs, components.
[[nodiscard]] std::vector<Multigraph> assorted_graphs(std::size_t most_vertices, Rng& rng);

// Two dense halves joined by a few edges, so that the minimum cut is below every degree.
[[nodiscard]] Multigraph two_clusters(std::size_t vertex_count, Rng& rng);

// The same graph with its vertices renamed at random. The edges keep their order.
[[nodiscard]] Multigraph renamed(Multigraph graph, Rng& rng);

// Seven vertices joined about five times over, and an eighth that hangs by one edge. Rules that favour a vertex with
// few edges, or ignore weights, contract that edge far too often.
[[nodiscard]] Multigraph heavy_clique_with_pendant(Rng& rng);

// A hub with a unit edge to each of four vertices, which is the only minimum cut. Those four hang on a path of the
// other vertices, whose edges are so heavy that a fair contraction nearly always takes them first. It has 7 vertices or
// more.
[[nodiscard]] Multigraph hub_with_heavy_tail(std::size_t vertex_count, Rng& rng);

// Eight unit edges in an order that exposes an unfair shuffle.
[[nodiscard]] Multigraph shuffle_witness();

// Five vertices with unequal weights, a repeated pair and a self-loop, in which every cut has its own probability.
[[nodiscard]] Multigraph uneven_graph(Rng& rng);

// Its three weights are drawn from these ranges.
[[nodiscard]] Multigraph triangle(const std::array<std::array<Weight, 2>, 3>& ranges, Rng& rng);

// A unit edge between each two vertices.
[[nodiscard]] Multigraph complete_graph(std::size_t vertex_count);

// A ring of unit edges.
[[nodiscard]] Multigraph plain_ring(std::size_t vertex_count);

// A ring of edges of weight `heavy`, but for two opposite ones that weigh 1 less. They form the only minimum cut.
[[nodiscard]] Multigraph ring_with_two_light_edges(std::size_t vertex_count, Weight heavy);

// The side that the bits of `mask` name, for up to 64 vertices.
[[nodiscard]] std::vector<bool> side_of(std::uint64_t mask, std::size_t vertex_count);

[[nodiscard]] bool is_connected(const Multigraph& graph);

// Whether the task allows this graph.
[[nodiscard]] bool is_legal(const Multigraph& graph);

}  // namespace coinflip::grader::mincut_checks
