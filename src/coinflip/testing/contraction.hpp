/// \file
/// How often contraction finds a minimum cut, under Karger's rule and under three wrong ones.
#pragma once

#include <algorithm>
#include <cstddef>
#include <map>
#include <numeric>
#include <stdexcept>
#include <utility>
#include <vector>

#include "coinflip/support/multigraph.hpp"

namespace coinflip::testing {

/// How contraction chooses the next two groups of vertices to merge. The *link* between two groups is the total weight
/// of the edges that join them.
enum class Rule {
    karger,        ///< A pair of groups, with a chance in proportion to their link. This is the right rule.
    unweighted,    ///< Any pair of groups that has a link, each with the same chance.
    vertex_first,  ///< Any group with the same chance, and then another in proportion to its link to the first.
    heaviest,      ///< The two groups with the heaviest link. Among equal links, each has the same chance.
};

/// \cond
namespace contraction_detail {

// Each vertex has the name of its group, which is the group's smallest vertex.
using Groups = std::vector<Vertex>;

// The links between the groups, under their names.
struct Links {
    std::vector<std::vector<Weight>> between;
    std::vector<Weight> total;
    Weight heaviest = 0;

    Links(const Multigraph& graph, const Groups& groups)
        : between(groups.size(), std::vector<Weight>(groups.size())), total(groups.size()) {
        for (const Edge& edge : graph.edges) {
            if (const auto [u, v] = std::minmax(groups[edge.u], groups[edge.v]); u != v) {
                heaviest = std::max(heaviest, between[u][v] += edge.weight);
                total[u] += edge.weight;
                total[v] += edge.weight;
            }
        }
    }

    // In proportion to the chance that the rule merges two linked groups u < v.
    [[nodiscard]] double odds(Rule rule, Vertex u, Vertex v) const {
        const auto link = static_cast<double>(between[u][v]);
        if (rule == Rule::vertex_first) {
            return link / static_cast<double>(total[u]) + link / static_cast<double>(total[v]);
        }
        if (rule == Rule::heaviest) {
            return between[u][v] == heaviest ? 1 : 0;
        }
        return rule == Rule::unweighted ? 1 : link;
    }
};

// Adds to `next` the groups that one more merge can make, with their shares of `chance`.
inline void merge_once(const Multigraph& graph, Rule rule, const Groups& groups, double chance,
                       std::map<Groups, double>& next) {
    const Links links(graph, groups);
    std::map<Groups, double> odds;
    double total = 0;
    for (Vertex v = 0; v < groups.size(); ++v) {
        for (Vertex u = 0; u < v; ++u) {
            if (links.between[u][v] > 0) {
                Groups merged = groups;
                std::replace(merged.begin(), merged.end(), v, u);
                total += odds[merged] = links.odds(rule, u, v);
            }
        }
    }
    for (const auto& [merged, share] : odds) {
        next[merged] += chance * share / total;
    }
}

}  // namespace contraction_detail
/// \endcond

/// The weight of a minimum cut of a graph with 2 to 10 vertices, by trying every cut. It is 0 unless the graph is
/// connected.
///
/// \throws std::invalid_argument if there are more than 10 vertices, or if require_cuttable() throws.
[[nodiscard]] inline Weight lightest_cut(const Multigraph& graph) {
    require_cuttable(graph);
    if (graph.vertex_count > 10) {
        throw std::invalid_argument("the graph must have at most 10 vertices");
    }
    Weight lightest = ~Weight{0};
    for (std::size_t side = 1; side < std::size_t{1} << (graph.vertex_count - 1); ++side) {
        Weight weight = 0;
        for (const Edge& edge : graph.edges) {
            weight += ((side >> edge.u) & 1) != ((side >> edge.v) & 1) ? edge.weight : 0;
        }
        lightest = std::min(lightest, weight);
    }
    return lightest;
}

/// The exact chance that merging groups by `rule`, until two are left, ends at some minimum cut.
///
/// \throws std::invalid_argument if the graph is not connected, or if lightest_cut() throws.
/// \par Cost
/// It follows every way to group the vertices. For 8 vertices there are 4,140.
[[nodiscard]] inline double success_rate(const Multigraph& graph, Rule rule) {
    using contraction_detail::Groups;
    const Weight lightest = lightest_cut(graph);
    if (lightest == 0) {
        throw std::invalid_argument("the graph must be connected");
    }
    Groups alone(graph.vertex_count);
    std::iota(alone.begin(), alone.end(), Vertex{0});
    std::map<Groups, double> chances{{alone, 1}};
    for (std::size_t left = graph.vertex_count; left > 2; --left) {
        std::map<Groups, double> next;
        for (const auto& [groups, chance] : chances) {
            contraction_detail::merge_once(graph, rule, groups, chance, next);
        }
        chances = std::move(next);
    }
    double rate = 0;
    for (const auto& [groups, chance] : chances) {
        rate += contraction_detail::Links(graph, groups).heaviest == lightest ? chance : 0;
    }
    return rate;
}

}  // namespace coinflip::testing
