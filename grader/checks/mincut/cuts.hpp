// What the tasks that return a cut share.
#pragma once

#include <algorithm>
#include <optional>

#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"
#include "checks/mincut/graphs.hpp"
#include "checks/mincut/operations.hpp"
#include "coinflip/graph/exact_min_cut.hpp"

namespace coinflip::grader::mincut_checks {

struct Run {
    Multigraph graph;
    Seed seed{};
};

// Marks the smaller side, if one is given. A graph that is too large to draw gets no picture.
inline Picture picture_of(const Multigraph& graph, std::vector<bool> side = {}, std::string_view cut = {}) {
    if (2 * static_cast<std::size_t>(std::ranges::count(side, true)) > side.size()) {
        side.flip();
    }
    const std::string caption =
        side.empty() ? "The graph, with its weights." : fmt::format("The graph, with its weights. {} is marked.", cut);
    return graph.vertex_count <= 12 ? Picture{caption, graph, side} : Picture{};
}

// Declares the `cut` of one run.
inline std::string test_of_run(std::string_view call, const Multigraph& graph) {
    return fmt::format("const Multigraph graph{};\nconst Cut cut = {}(graph, rng);", literal(graph), call);
}

// Fails unless the cut's sides and weight certify it.
inline void verify(const Multigraph& graph, const Cut& cut) {
    if (cut.side.size() != graph.vertex_count) {
        fail("The cut names a side for {} vertices, but the graph has {}.", cut.side.size(), graph.vertex_count);
    }
    if (std::ranges::find(cut.side, !cut.side[0]) == cut.side.end()) {
        fail(Hint{"Each side needs a vertex, also in a graph with no edges or with several components."},
             "All {} vertices are on one side, which is not a cut.", graph.vertex_count);
    }
    if (const Weight weight = mincut::cut_weight(graph, cut.side); weight != cut.weight) {
        fail(Hint{"The sides and the weight disagree. Each original vertex must get the side of the vertex that it was "
                  "merged into, also in a graph of more than 64, and each crossing edge counts once with its whole "
                  "weight."},
             "The cut claims weight {}, but the edges between its sides weigh {}.", cut.weight, weight);
    }
}

inline std::string_view edge_of(const Multigraph& graph) {
    return graph.vertex_count == 2 ? "the graph has only two vertices"
           : is_connected(graph)   ? ""
                                   : "the graph is disconnected";
}

template <auto Algorithm>
void expect_of_cuts(Trial& trial, const Multigraph& graph, const Events<Cut>& events) {
    trial.expect_events(call_of<Algorithm>(graph), events, [&](const Cut& cut) -> const Cut& {
        verify(graph, cut);
        return cut;
    });
}

// Every run returns a real cut, and a minimum one if the graph is disconnected or has at most `exact_up_to` vertices.
template <auto Algorithm>
void expect_real_cuts(Trial& trial, std::string_view call, std::size_t most_vertices, std::size_t exact_up_to) {
    std::vector<Run> runs;
    for (Multigraph& graph : assorted_graphs(most_vertices, trial.rng())) {
        runs.push_back({std::move(graph), trial.seed()});
    }
    const auto required_weight = [&](const Multigraph& graph) {
        const Weight minimum = graph::exact_min_cut(graph).weight;
        return minimum == 0 || graph.vertex_count <= exact_up_to ? std::optional(minimum) : std::nullopt;
    };
    const auto holds = [&](const Run& run) {
        const Cut cut = trial.call_seeded<Algorithm>(run.seed, run.graph);
        verify(run.graph, cut);
        if (const auto required = required_weight(run.graph); required && cut.weight != *required) {
            fail("A {}graph of {} vertices got a cut of weight {}; it must get one of weight {}.",
                 *required == 0 ? "disconnected " : "", run.graph.vertex_count, cut.weight, *required);
        }
    };
    const auto paste = [&](const Run& run) {
        const auto required = required_weight(run.graph);
        return fmt::format(
            "const Multigraph graph{};\nRng rng({});\nconst Cut cut = {}(graph, rng);\n"
            "check_is_cut(graph, cut);{}",
            literal(run.graph), literal(run.seed), call,
            required ? fmt::format("\nCHECK(cut.weight == {});", *required) : "");
    };
    trial.expect_all(runs, {.holds = holds,
                            .paste = paste,
                            .legal = [](const Run& run) { return is_legal(run.graph); },
                            .picture = [](const Run& run) { return picture_of(run.graph); },
                            .edge = [](const Run& run) { return edge_of(run.graph); }});
}

// `rate_of` is exact for any solution, because the task fixes the distribution of the cut.
template <auto Algorithm>
void expect_minimum_at_exact_rate(Trial& trial, std::string_view call, const Multigraph& graph, std::string_view name,
                                  double (*rate_of)(const Multigraph&, const std::vector<bool>&), double detect,
                                  std::string_view hint = "") {
    const Cut minimum = graph::exact_min_cut(graph);
    const Weight least = minimum.weight;
    Events<Cut> events;
    events.add({.event = fmt::format("One run found the minimum cut of {}", name),
                .chance = exactly(rate_of(graph, minimum.side)),
                .detect = detect,
                .hint = hint,
                .test = test_of_run(call, graph),
                .picture = picture_of(graph, minimum.side, "The minimum cut")},
               EXPRESSION(cut, cut.weight == least, least));
    expect_of_cuts<Algorithm>(trial, graph, events);
}

}  // namespace coinflip::grader::mincut_checks
