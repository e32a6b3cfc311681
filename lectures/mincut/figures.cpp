#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <stdexcept>

#include "coinflip/mincut/mincut.hpp"
#include "lab/figure.hpp"

namespace coinflip::lab {
namespace {

// [network]
Multigraph network() {
    enum : Vertex { a, b, c, d, e, f, g, h };
    // An edge is {u, v, weight}, and the weight is 1 unless given.
    const std::vector<Edge> edges{
        {a, b}, {a, c}, {a, d}, {b, c}, {b, d}, {c, d},  // One office.
        {e, f}, {e, g}, {e, h}, {f, g}, {f, h}, {g, h},  // The other.
        {a, e}, {d, h},                                  // Between them.
    };
    return {.vertex_count = 8, .edges = edges};
}
// [network]

// [usage]
Cut weakest_point(Rng& rng) {
    const double failure = 1e-6;
    return mincut::min_cut(network(), failure, rng);
}
// [usage]

// In convex position, so that no edge of any contracted graph passes through a vertex.
constexpr std::array<std::string_view, 8> positions{"1.6,2.6", "0,2",   "0,0.6",   "1.6,0",
                                                    "3.6,2.6", "5.2,2", "5.2,0.6", "3.6,0"};

// For each vertex, the member of its group at whose position the group is drawn.
using Groups = std::vector<Vertex>;

Groups singletons(const Multigraph& graph) {
    Groups groups(graph.vertex_count);
    std::iota(groups.begin(), groups.end(), Vertex{0});
    return groups;
}

std::string name_of(Vertex vertex, const Groups& groups) {
    std::string name;
    for (Vertex member = 0; member < groups.size(); ++member) {
        if (groups[member] == groups[vertex]) {
            name += static_cast<char>('a' + member);
        }
    }
    return name;
}

std::vector<Edge> edges_between(const Multigraph& graph, const Groups& groups) {
    std::vector<Edge> edges = graph.edges;
    std::erase_if(edges, [&](const Edge& edge) { return groups[edge.u] == groups[edge.v]; });
    return edges;
}

// The graph as contracted so far. Vertices that are gone stay in invisibly, which keeps the frame's size.
std::string as_dot(const Multigraph& graph, const Groups& groups, const Cut& cut, const Edge* chosen = nullptr) {
    std::string dot =
        "graph { layout=neato; nodesep=0.16; node [shape=circle fixedsize=true width=0.66 fontsize=17];\n";
    for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
        dot += fmt::format("{} [pos=\"{}!\" label=\"{}\" style={} fillcolor=\"{}\"];\n", vertex, positions.at(vertex),
                           name_of(vertex, groups), groups[vertex] == vertex ? "filled" : "invis",
                           cut.side[vertex] == cut.side[0] ? colour::pale_blue : colour::pale_green);
    }
    for (const Edge& edge : edges_between(graph, groups)) {
        std::string look = fmt::format("color=\"{}\" penwidth=1.5", colour::grey);
        if (chosen != nullptr && edge == *chosen) {
            look = fmt::format("color=\"{}\" penwidth=5", colour::red);
        } else if (cut.side[edge.u] != cut.side[edge.v]) {
            look = fmt::format("color=\"{}\" penwidth=2.5 style=dashed", colour::blue);
        }
        dot += fmt::format("{} -- {} [{}];\n", groups[edge.u], groups[edge.v], look);
    }
    return dot + "}";
}

struct Step {
    Groups before;
    Edge chosen;
};

struct Run {
    std::vector<Step> steps;
    Groups groups;
    Cut cut;
};

// Runs contract() on a connected graph of unit edges, and recovers its choices from a copy of the generator.
Run traced_run(const Multigraph& graph, Rng& rng) {
    Rng replay = rng;
    Run run{{}, singletons(graph), mincut::contract(graph, rng)};
    for (std::size_t left = graph.vertex_count; left > 2; --left) {
        const std::vector<Edge> edges = edges_between(graph, run.groups);
        const Edge chosen = edges[replay.below(edges.size())];
        run.steps.push_back({run.groups, chosen});
        const Vertex one = run.groups[chosen.u];
        const Vertex other = run.groups[chosen.v];
        std::ranges::replace(run.groups, std::max(one, other), Vertex{std::min(one, other)});
    }
    for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
        if ((run.groups[vertex] == run.groups[0]) != (run.cut.side[vertex] == run.cut.side[0])) {
            throw std::logic_error("the replay did not end in the cut that mincut::contract returned");
        }
    }
    return run;
}

Drawing draw_network(Rng& rng) {
    constexpr int runs = 10000;
    const Multigraph graph = network();
    const Cut minimum = weakest_point(rng);
    int successes = 0;
    for (int run = 0; run < runs; ++run) {
        successes += mincut::contract(graph, rng).weight == minimum.weight ? 1 : 0;
    }
    return {.frames = {{as_dot(graph, singletons(graph), minimum), ""}},
            .facts = {{"edges", std::to_string(graph.edges.size())},
                      {"minimum", std::to_string(minimum.weight)},
                      {"runs", std::to_string(runs)},
                      {"percent", fmt::format("{:.0f}", 100.0 * successes / runs)},
                      {"needed", std::to_string(mincut::runs_needed(graph.vertex_count, 1e-6))},
                      {"needed-for-1000", std::to_string(mincut::runs_needed(1000, 1e-6))}}};
}

Drawing draw_run(Rng& rng) {
    const Multigraph graph = network();
    const Cut minimum = weakest_point(rng);
    Run run = traced_run(graph, rng);
    while (run.cut.weight != minimum.weight) {
        run = traced_run(graph, rng);
    }
    Drawing drawing;
    for (const Step& step : run.steps) {
        drawing.frames.push_back(
            {as_dot(graph, step.before, minimum, &step.chosen),
             fmt::format("There are {} edges, and {} are dashed. The draw is the red one, so {} and {} will merge.",
                         edges_between(graph, step.before).size(), minimum.weight, name_of(step.chosen.u, step.before),
                         name_of(step.chosen.v, step.before))});
    }
    drawing.frames.push_back(
        {as_dot(graph, run.groups, minimum),
         fmt::format("Two vertices remain. They stand for a cut of weight {}, the minimum.", run.cut.weight)});
    return drawing;
}

const Enrol network_figure{Figure{"mincut-network", draw_network}};
const Enrol run_figure{Figure{"mincut-run", draw_run}};

}  // namespace
}  // namespace coinflip::lab
