// Boost's Stoer-Wagner is not used: in Boost 1.74 it misses the minimum of some graphs.
#include "coinflip/graph/exact_min_cut.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <queue>
#include <span>
#include <utility>
#include <vector>

#include "coinflip/mincut/disjoint_sets.hpp"

namespace coinflip::graph {
namespace {

using mincut::DisjointSets;

struct Arc {
    Vertex to = 0;
    Weight weight = 0;
};

// A graph with no self-loops and one arc from each vertex to each of its neighbours.
class Neighbours {
public:
    Neighbours(std::size_t vertex_count, const std::vector<Edge>& edges)
        : starts_(vertex_count + 1), degrees_(vertex_count) {
        std::vector<std::size_t> places(vertex_count + 1);
        for (const Edge& edge : edges) {
            places[edge.u] += edge.u == edge.v ? 0 : 1;
            places[edge.v] += edge.u == edge.v ? 0 : 1;
        }
        std::partial_sum(places.begin(), places.end(), places.begin());
        std::vector<Arc> all(places.back());
        for (const Edge& edge : edges) {
            if (edge.u != edge.v) {
                all[--places[edge.u]] = {edge.v, edge.weight};
                all[--places[edge.v]] = {edge.u, edge.weight};
            }
        }
        arcs_.reserve(all.size());
        std::vector<std::size_t> end_of_arc_to(vertex_count);
        for (Vertex from = 0; from < vertex_count; ++from) {
            for (const Arc& arc : std::span(all).subspan(places[from], places[from + 1] - places[from])) {
                if (end_of_arc_to[arc.to] <= starts_[from]) {
                    arcs_.push_back({arc.to, 0});
                    end_of_arc_to[arc.to] = arcs_.size();
                }
                arcs_[end_of_arc_to[arc.to] - 1].weight += arc.weight;
                degrees_[from] += arc.weight;
            }
            starts_[from + 1] = arcs_.size();
        }
    }

    [[nodiscard]] std::size_t size() const { return degrees_.size(); }
    [[nodiscard]] Weight degree(Vertex vertex) const { return degrees_[vertex]; }
    [[nodiscard]] std::span<const Arc> of(Vertex vertex) const {
        return std::span(arcs_).subspan(starts_[vertex], starts_[vertex + 1] - starts_[vertex]);
    }

private:
    std::vector<std::size_t> starts_;
    std::vector<Weight> degrees_;
    std::vector<Arc> arcs_;
};

// Each round notes some cuts, and then merges vertices that some lighter cut, if there is one, keeps together.
class CutSearch {
public:
    explicit CutSearch(const Multigraph& graph)
        : graph_(graph.vertex_count, graph.edges), merged_into_(graph.vertex_count) {
        std::iota(merged_into_.begin(), merged_into_.end(), Vertex{0});
    }

    [[nodiscard]] Cut finish() && {
        while (graph_.size() > 1 && best_.weight > 0) {
            DisjointSets groups(graph_.size());
            note_lightest_vertex();
            scan_by_attachment(groups);
            pair_along_heavy_edges(groups);
            merge(groups);
        }
        if (best_.side[0]) {
            best_.side.flip();
        }
        return std::move(best_);
    }

private:
    void note(Weight weight, std::span<const Vertex> side) {
        std::vector<bool> inside(graph_.size());
        for (const Vertex vertex : side) {
            inside[vertex] = true;
        }
        best_ = {weight, std::vector<bool>(merged_into_.size())};
        for (Vertex original = 0; original < merged_into_.size(); ++original) {
            best_.side[original] = inside[merged_into_[original]];
        }
    }

    void note_lightest_vertex() {
        Vertex lightest = 0;
        for (Vertex vertex = 1; vertex < graph_.size(); ++vertex) {
            lightest = graph_.degree(vertex) < graph_.degree(lightest) ? vertex : lightest;
        }
        if (graph_.degree(lightest) < best_.weight) {
            note(graph_.degree(lightest), {&lightest, 1});
        }
    }

    // Visits next the vertex with the most weight to those visited. When an edge raises its far end's attachment to w,
    // no cut lighter than w separates its ends (Nagamochi and Ibaraki). The last vertex reaches its degree, so some
    // pair is always merged. Attachments above the best weight need not be told apart (Henzinger, Noe and Schulz).
    void scan_by_attachment(DisjointSets& groups) {
        const Weight enough = best_.weight;
        std::vector<Weight> attachment(graph_.size());
        std::vector<char> visited(graph_.size());
        std::vector<Vertex> order;
        std::priority_queue<std::pair<Weight, Vertex>> waiting;
        Weight around_visited = 0;
        Weight lightest = enough;
        std::size_t lightest_length = 0;
        for (waiting.emplace(0, 0); !waiting.empty();) {
            const Vertex from = waiting.top().second;
            waiting.pop();
            if (std::exchange(visited[from], 1) != 0) {
                continue;
            }
            order.push_back(from);
            around_visited += graph_.degree(from) - 2 * attachment[from];
            if (around_visited < lightest && order.size() < graph_.size()) {
                lightest = around_visited;
                lightest_length = order.size();
            }
            for (const auto& [to, weight] : graph_.of(from)) {
                if (visited[to] == 0) {
                    const Weight before = std::exchange(attachment[to], attachment[to] + weight);
                    if (before < enough) {
                        waiting.emplace(std::min(attachment[to], enough), to);
                    }
                    if (attachment[to] >= lightest) {
                        groups.join(from, to);
                    }
                }
            }
        }
        if (lightest_length > 0) {
            note(lightest, std::span(order).first(lightest_length));
        }
    }

    // A vertex with half its degree on one edge can move to that neighbour's side at no cost (Padberg and Rinaldi). The
    // pairs are disjoint, so that no move undoes another. Without this, a long cycle would lose one vertex a round.
    void pair_along_heavy_edges(DisjointSets& groups) const {
        std::vector<char> paired(graph_.size());
        for (Vertex from = 0; from < graph_.size(); ++from) {
            for (const auto& [to, weight] : graph_.of(from)) {
                if (2 * weight >= graph_.degree(from) && paired[from] == 0 && paired[to] == 0) {
                    paired[from] = paired[to] = 1;
                    groups.join(from, to);
                }
            }
        }
    }

    void merge(DisjointSets& groups) {
        std::vector<Vertex> name(graph_.size());
        std::size_t count = 0;
        for (Vertex vertex = 0; vertex < graph_.size(); ++vertex) {
            name[vertex] = groups.find(vertex) == vertex ? count++ : 0;
        }
        for (Vertex vertex = 0; vertex < graph_.size(); ++vertex) {
            name[vertex] = name[groups.find(vertex)];
        }
        std::vector<Edge> edges;
        for (Vertex from = 0; from < graph_.size(); ++from) {
            for (const auto& [to, weight] : graph_.of(from)) {
                if (name[from] < name[to]) {
                    edges.push_back({name[from], name[to], weight});
                }
            }
        }
        graph_ = Neighbours(count, edges);
        for (Vertex& vertex : merged_into_) {
            vertex = name[vertex];
        }
    }

    Neighbours graph_;
    std::vector<Vertex> merged_into_;  // For each original vertex, the vertex of `graph_` that holds it.
    Cut best_{std::numeric_limits<Weight>::max(), {}};
};

}  // namespace

Cut exact_min_cut(const Multigraph& graph) {
    require_cuttable(graph);
    return CutSearch(graph).finish();
}

}  // namespace coinflip::graph
