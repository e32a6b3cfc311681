#include "checks/mincut/graphs.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "checks/kit/inputs.hpp"

namespace coinflip::grader::mincut_checks {

std::vector<Multigraph> assorted_graphs(std::size_t most_vertices, Rng& rng) {
    std::vector<Multigraph> graphs{
        {2, {{0, 1, 3}}}, {2, {{0, 0, 2}, {0, 1}, {1, 0, 2}}}, {2, {}}, {3, {{1, 1}}}, {5, {{0, 1}, {2, 3}}}};
    const auto next_size = [&](std::size_t n) {
        return n < 12 || n == most_vertices ? n + 1 : std::min(n + n / 2, most_vertices);
    };
    for (std::size_t n = 2; n <= most_vertices; n = next_size(n)) {
        for (const std::size_t edge_count : {std::size_t{0}, n / 2, n, 2 * n, 3 * n, 5 * n}) {
            for (int copy = 0; copy < (n <= 8 ? 5 : 1); ++copy) {
                Multigraph& graph = graphs.emplace_back(Multigraph{n, {}});
                while (graph.edges.size() < edge_count) {
                    graph.edges.push_back({rng.below(n), rng.below(n), 1 + rng.below(6)});
                }
            }
        }
        // A ring that is as heavy as the tasks allow.
        Multigraph& heavy = graphs.emplace_back(plain_ring(n));
        Weight left = most_weight;
        for (std::size_t index = 0; index < n; ++index) {
            const Weight share = left / (n - index);
            left -= heavy.edges[index].weight = index + 1 == n ? left : share - rng.below(share / 4);
        }
    }
    return graphs;
}

Multigraph renamed(Multigraph graph, Rng& rng) {
    const std::vector<Vertex> name = random_order(graph.vertex_count, rng);
    for (Edge& edge : graph.edges) {
        edge = {name[edge.u], name[edge.v], edge.weight};
    }
    return graph;
}

Multigraph two_clusters(std::size_t vertex_count, Rng& rng) {
    const std::size_t half = vertex_count / 2;
    Multigraph graph{vertex_count, {}};
    for (Vertex u = 0; u < vertex_count; ++u) {
        for (Vertex v = 0; v < u; ++v) {
            if ((u < half) == (v < half)) {
                graph.edges.push_back({u, v, 4 + rng.below(2)});
            }
        }
    }
    for (int bridge = 0; bridge < 3; ++bridge) {
        graph.edges.push_back({rng.below(half), half + rng.below(half)});
    }
    shuffle(graph.edges, rng);
    return renamed(graph, rng);
}

Multigraph heavy_clique_with_pendant(Rng& rng) {
    Multigraph graph{8, {{0, 7}}};
    for (Vertex u = 0; u < 7; ++u) {
        for (Vertex v = 0; v < u; ++v) {
            graph.edges.push_back({u, v, between(4, 6, rng)});
        }
    }
    return graph;
}

Multigraph hub_with_heavy_tail(std::size_t vertex_count, Rng& rng) {
    Multigraph graph{vertex_count, {}};
    for (Vertex spoke = 1; spoke <= 4; ++spoke) {
        graph.edges.insert(graph.edges.end(), {{0, spoke, 1}, {spoke, 5 + spoke % 2, 4}});
    }
    for (Vertex vertex = 6; vertex < vertex_count; ++vertex) {
        graph.edges.push_back({vertex - 1, vertex, between(150, 200, rng)});
    }
    shuffle(graph.edges, rng);
    return graph;
}

Multigraph shuffle_witness() { return {4, {{1, 3}, {0, 1}, {1, 3}, {0, 3}, {0, 1}, {1, 3}, {0, 2}, {0, 2}}}; }

Multigraph uneven_graph(Rng& rng) {
    return {5,
            {{0, 1, 1},
             {2, 2, 3},
             {1, 2, between(3, 5, rng)},
             {3, 2, 1},
             {3, 4, between(6, 9, rng)},
             {2, 3, 1},
             {1, 3, 1},
             {4, 0, 2}}};
}

Multigraph triangle(const std::array<std::array<Weight, 2>, 3>& ranges, Rng& rng) {
    Multigraph graph = plain_ring(3);
    for (std::size_t edge = 0; edge < 3; ++edge) {
        graph.edges[edge].weight = between(ranges[edge][0], ranges[edge][1], rng);
    }
    return graph;
}

Multigraph complete_graph(std::size_t vertex_count) {
    Multigraph graph{vertex_count, {}};
    for (Vertex u = 0; u < vertex_count; ++u) {
        for (Vertex v = 0; v < u; ++v) {
            graph.edges.push_back({u, v});
        }
    }
    return graph;
}

Multigraph plain_ring(std::size_t vertex_count) {
    Multigraph graph{vertex_count, {}};
    for (Vertex vertex = 0; vertex < vertex_count; ++vertex) {
        graph.edges.push_back({vertex, (vertex + 1) % vertex_count});
    }
    return graph;
}

Multigraph ring_with_two_light_edges(std::size_t vertex_count, Weight heavy) {
    Multigraph graph = plain_ring(vertex_count);
    for (Edge& edge : graph.edges) {
        edge.weight = edge.u == 1 || edge.u == 1 + vertex_count / 2 ? heavy - 1 : heavy;
    }
    return graph;
}

std::vector<bool> side_of(std::uint64_t mask, std::size_t vertex_count) {
    std::vector<bool> side(vertex_count);
    for (Vertex vertex = 0; vertex < vertex_count; ++vertex) {
        side[vertex] = ((mask >> vertex) & 1) != 0;
    }
    return side;
}

bool is_connected(const Multigraph& graph) {
    std::vector<Vertex> component(graph.vertex_count);
    std::iota(component.begin(), component.end(), Vertex{0});
    for (const Edge& edge : graph.edges) {
        std::ranges::replace(component, Vertex{component[edge.u]}, Vertex{component[edge.v]});
    }
    return std::ranges::adjacent_find(component, std::not_equal_to()) == component.end();
}

bool is_legal(const Multigraph& graph) {
    return graph.vertex_count >= 2 && std::ranges::all_of(graph.edges, [&](const Edge& edge) {
               return edge.u < graph.vertex_count && edge.v < graph.vertex_count && edge.weight > 0;
           });
}

}  // namespace coinflip::grader::mincut_checks
