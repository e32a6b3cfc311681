#include "coinflip/mincut/quick.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>

#include "coinflip/mincut/merged_graph.hpp"

namespace coinflip::mincut {
namespace {

using detail::MergedGraph;

std::size_t next_size(std::size_t size) {
    return static_cast<std::size_t>(std::ceil(1 + static_cast<double>(size) / std::sqrt(2.0)));
}

double success(std::size_t size) {
    if (size <= quick_base) {
        return 1;
    }
    const auto n = static_cast<double>(size);
    const auto t = static_cast<double>(next_size(size));
    const double below = success(next_size(size));
    const double branch = t * (t - 1) / (n * (n - 1)) * below;
    return std::min(below, 1 - (1 - branch) * (1 - branch));
}

// Returns how many groups are left.
std::size_t join_edges_from(Weight least, const MergedGraph& graph, DisjointSets& groups) {
    std::size_t count = graph.size();
    for (Vertex from = 0; from < graph.size(); ++from) {
        for (const auto& [to, weight] : graph.of(from)) {
            count -= weight >= least && groups.join(from, to) ? 1U : 0U;
        }
    }
    return count;
}

// Draws edges by weight and rejects those inside a group, so each join is that of a uniform edge between groups. It
// stops early after many rejections. Then little weight is left between groups, and with 63 bits that cannot happen
// often.
void join_at_random(const MergedGraph& graph, std::size_t joins, DisjointSets& groups, Rng& rng) {
    std::vector<Weight> ends(graph.size());
    Weight total = 0;
    for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
        ends[vertex] = total += graph.degree(vertex);
    }
    for (std::size_t draws = 2 * graph.size(); draws > 0 && joins > 0; --draws) {
        const Weight position = rng.below(total);
        const auto from = static_cast<Vertex>(std::ranges::upper_bound(ends, position) - ends.begin());
        Weight rest = ends[from] - 1 - position;
        auto arc = graph.of(from).begin();
        for (; rest >= arc->weight; ++arc) {
            rest -= arc->weight;
        }
        joins -= groups.join(from, arc->to) ? 1U : 0U;
    }
}

// Looks for cuts of a connected graph that are lighter than all it has found.
class Search {
public:
    explicit Search(Rng& rng) : rng_(rng) {}

    // The graph has at most `planned` vertices. Keeping to the planned sizes makes success() a bound.
    [[nodiscard]] std::optional<Cut> run(const MergedGraph& graph, std::size_t planned) {
        if (graph.size() <= quick_base) {
            return graph.size() < 2 ? std::nullopt : if_lighter(detail::exact_cut(graph));
        }
        Cut alone{graph.degree(graph.lightest_vertex()), std::vector<bool>(graph.size())};
        alone.side[graph.lightest_vertex()] = true;
        std::optional<Cut> best = if_lighter(std::move(alone));
        const std::size_t target = next_size(planned);
        for (int branch = 0; branch < 2; ++branch) {
            std::vector<Vertex> merged_into = detail::all_vertices(graph.size());
            DisjointSets groups(graph.size());
            const std::size_t left = join_edges_from(lightest_, graph, groups);
            const bool takes_a_risk = left > target;
            join_at_random(graph, takes_a_risk ? left - target : 0, groups, rng_);
            MergedGraph smaller = graph.merged(groups, merged_into);
            while (smaller.size() > target) {
                groups = DisjointSets(smaller.size());
                join_at_random(smaller, smaller.size() - target, groups, rng_);
                smaller = smaller.merged(groups, merged_into);
            }
            if (const std::optional<Cut> cut = run(smaller, target)) {
                best = detail::expanded(*cut, merged_into);
            }
            if (branch == 0 && !takes_a_risk) {
                break;
            }
        }
        return best;
    }

private:
    std::optional<Cut> if_lighter(Cut cut) {
        if (cut.weight >= lightest_) {
            return std::nullopt;
        }
        lightest_ = cut.weight;
        return cut;
    }

    Rng& rng_;
    Weight lightest_ = std::numeric_limits<Weight>::max();
};

}  // namespace

Repetition quick_runs(std::size_t vertex_count, double failure) { return runs_for(success(vertex_count), failure); }

Cut quick_min_cut(const Multigraph& graph, double failure, Rng& rng, const std::function<void()>& after_each_run) {
    require_cuttable(graph);
    const Repetition plan = quick_runs(graph.vertex_count, failure);
    const MergedGraph whole(graph);
    Cut best{0, std::vector<bool>(whole.size())};
    if (DisjointSets components(whole.size()); join_edges_from(1, whole, components) > 1) {
        for (Vertex vertex = 0; vertex < whole.size(); ++vertex) {
            best.side[vertex] = components.find(vertex) != 0;
        }
        return best;
    }
    Search search(rng);
    for (std::uint64_t done = 0; done < plan.runs; ++done) {
        best = search.run(whole, whole.size()).value_or(best);
        if (after_each_run) {
            after_each_run();
        }
    }
    return best;
}

}  // namespace coinflip::mincut
