// Boost's Stoer-Wagner is not used: in Boost 1.74 it misses the minimum of some graphs.
#include <algorithm>
#include <limits>
#include <queue>
#include <utility>

#include "coinflip/mincut/merged_graph.hpp"

namespace coinflip::mincut::detail {
namespace {

// Each round notes some cuts, and then merges vertices that some lighter cut, if there is one, keeps together.
class CutSearch {
public:
    explicit CutSearch(MergedGraph graph) : graph_(std::move(graph)), merged_into_(all_vertices(graph_.size())) {}

    [[nodiscard]] Cut finish() && {
        while (graph_.size() > 1 && best_.weight > 0) {
            DisjointSets groups(graph_.size());
            note_lightest_vertex();
            scan_by_attachment(groups);
            pair_along_heavy_edges(groups);
            graph_ = graph_.merged(groups, merged_into_);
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
        best_ = expanded({weight, inside}, merged_into_);
    }

    void note_lightest_vertex() {
        const Vertex lightest = graph_.lightest_vertex();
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

    MergedGraph graph_;
    std::vector<Vertex> merged_into_;  // For each original vertex, the vertex of `graph_` that holds it.
    Cut best_{std::numeric_limits<Weight>::max(), {}};
};

}  // namespace

Cut exact_cut(MergedGraph graph) { return CutSearch(std::move(graph)).finish(); }

}  // namespace coinflip::mincut::detail
