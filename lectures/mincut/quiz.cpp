// The quiz on minimum cuts.
#include <fmt/format.h>

#include <algorithm>

#include "coinflip/mincut/disjoint_sets.hpp"
#include "coinflip/mincut/mincut.hpp"
#include "lab/quiz/kit.hpp"

namespace coinflip::lab::quiz::mincut_kinds {
namespace {

// Two rows of vertices, with a diagonal in each square, so that it can be drawn without crossings.
struct Ladder {
    Multigraph graph;  // The vertices 2i and 2i + 1 are the top and the bottom of column i.
    Words names;

    [[nodiscard]] std::string name_of(const Edge& edge) const {
        return std::min(names[edge.u], names[edge.v]) + std::max(names[edge.u], names[edge.v]);
    }

    // The side of vertex a comes first.
    [[nodiscard]] std::string name_of(const std::vector<bool>& side) const {
        Words sides(2);
        for (Vertex vertex = 0; vertex < names.size(); ++vertex) {
            std::string& members = sides[side[vertex] ? 1 : 0];
            members += names[vertex];
            std::sort(members.begin(), members.end());
        }
        return std::min(sides[0], sides[1]) + " | " + std::max(sides[0], sides[1]);
    }

    [[nodiscard]] std::string crossing(const std::vector<bool>& side) const {
        Words terms;
        for (const Edge& edge : graph.edges) {
            if (side[edge.u] != side[edge.v]) {
                terms.push_back(fmt::format("{} ({})", edge.weight, name_of(edge)));
            }
        }
        return listed(terms, " + ");
    }
};

Ladder draw_ladder(std::size_t vertex_count, Rng& rng) {
    Ladder ladder{{vertex_count, {}}, letters(distinct(vertex_count, 0, vertex_count - 1, rng), 'a')};
    const auto join = [&](Vertex u, Vertex v) { ladder.graph.edges.push_back({u, v, between(1, 6, rng)}); };
    for (Vertex top = 0; top < vertex_count; top += 2) {
        join(top, top + 1);
        if (top + 2 < vertex_count) {
            join(top, top + 2);
            join(top + 1, top + 3);
            const Vertex rising = rng.below(2);
            join(top + rising, top + 3 - rising);
        }
    }
    return ladder;
}

std::string picture(const Ladder& ladder) {
    const auto x = [](Vertex vertex) { return 14 + vertex / 2 * 110; };
    const auto y = [](Vertex vertex) { return 14 + vertex % 2 * 70; };
    const auto label = [](std::size_t across, std::size_t down, std::string_view text, bool is_vertex) {
        return fmt::format(R"(<circle cx="{0}" cy="{1}" r="{2}" fill="#fff" stroke="{3}"/>)"
                           R"(<text x="{0}" y="{1}" dy="5"{4}>{5}</text>)"
                           "\n",
                           across, down, is_vertex ? 12 : 9, is_vertex ? "#000" : "none",
                           is_vertex ? R"( font-style="italic")" : "", text);
    };
    std::string svg = fmt::format("\n<svg width=\"{}\" height=\"98\" font-size=\"15\" text-anchor=\"middle\">\n",
                                  x(ladder.names.size() - 1) + 14);
    for (const Edge& edge : ladder.graph.edges) {
        svg += fmt::format(R"(<line x1="{}" y1="{}" x2="{}" y2="{}" stroke="#000"/>)", x(edge.u), y(edge.u), x(edge.v),
                           y(edge.v));
        svg += label((x(edge.u) + x(edge.v)) / 2, (y(edge.u) + y(edge.v)) / 2, std::to_string(edge.weight), false);
    }
    for (Vertex vertex = 0; vertex < ladder.names.size(); ++vertex) {
        svg += label(x(vertex), y(vertex), ladder.names[vertex], true);
    }
    return svg + "</svg>\n";
}

bool splits_off_one(const std::vector<bool>& side) {
    return std::count(side.begin(), side.end(), true) == 1 || std::count(side.begin(), side.end(), false) == 1;
}

// Empty unless there is just one minimum cut, with at least two vertices on each side.
std::vector<bool> only_min_cut(const Multigraph& graph) {
    std::vector<bool> best;
    Numbers weights;
    Weight least = 0;
    for (std::uint64_t mask = 1; mask < std::uint64_t{1} << (graph.vertex_count - 1); ++mask) {
        std::vector<bool> side(graph.vertex_count);
        for (Vertex vertex = 0; vertex < side.size(); ++vertex) {
            side[vertex] = (mask >> vertex & 1) != 0;
        }
        weights.push_back(mincut::cut_weight(graph, side));
        if (best.empty() || weights.back() < least) {
            best = side;
            least = weights.back();
        }
    }

    return count_of(weights, least) == 1 && !splits_off_one(best) ? best : std::vector<bool>{};
}

// Every run skips one self-loop, and misses the minimum cut.
Question run_by_hand(Rng& rng) {
    constexpr std::size_t n = 6;
    Ladder ladder;
    std::vector<bool> best;
    while (best.empty()) {
        ladder = draw_ladder(n, rng);
        best = only_min_cut(ladder.graph);
    }
    while (true) {
        mincut::DisjointSets groups(n);
        Words order;
        Words contracted;
        Words skipped;
        for (const std::uint64_t index : distinct(7, 0, ladder.graph.edges.size() - 1, rng)) {
            const Edge& edge = ladder.graph.edges[index];
            order.push_back("$" + ladder.name_of(edge) + "$");
            if (contracted.size() < n - 2) {
                (groups.join(edge.u, edge.v) ? contracted : skipped).push_back(ladder.name_of(edge));
            }
        }
        std::vector<bool> side(n);
        for (Vertex vertex = 0; vertex < n; ++vertex) {
            side[vertex] = groups.find(vertex) == 0;
        }
        if (skipped.size() != 1 || splits_off_one(side) || ladder.name_of(side) == ladder.name_of(best)) {
            continue;
        }
        return {
            "The number on an edge is its weight: it stands for so many parallel edges. Give a cut by its two sides." +
                picture(ladder),
            {{2,
              fmt::format("Contract edges in the order {}. Skip any that has become a self-loop, and stop when two "
                          "vertices remain. Which cut is returned?",
                          listed(order)),
              ladder.name_of(side), fmt::format("Contract {}; skip {}", listed(contracted), skipped[0])},
             {1, "What is the weight of that cut?", std::to_string(mincut::cut_weight(ladder.graph, side)),
              ladder.crossing(side)},
             {2, "Find the minimum cut, and its weight $λ$.",
              fmt::format("{}, weight {}", ladder.name_of(best), mincut::cut_weight(ladder.graph, best)),
              ladder.crossing(best)}}};
    }
}

Part survival_bound(Rng& rng) {
    const std::uint64_t n = between(9, 16, rng);
    const std::uint64_t t = between(3, 7, rng);
    return {1,
            fmt::format("Another connected multigraph has $n = {}$ vertices, and is contracted until $t = {}$ remain. "
                        "What is the lecture's lower bound on the probability that a given minimum cut survives?",
                        n, t),
            Fraction(t * (t - 1), n * (n - 1)).answer(), fmt::format("({}·{})/({}·{})", t, t - 1, n, n - 1)};
}

// The cut survives if the two edges within its sides are contracted, in either order.
Question survival(Rng& rng) {
    while (true) {
        const Ladder ladder = draw_ladder(4, rng);
        const bool by_rows = rng.coin();
        const std::vector<bool> side{true, !by_rows, by_rows, false};
        Numbers inner;
        for (const Edge& edge : ladder.graph.edges) {
            if (side[edge.u] == side[edge.v]) {
                inner.push_back(edge.weight);
            }
        }
        const Weight total = sum_of(inner) + mincut::cut_weight(ladder.graph, side);
        if (inner[0] == inner[1] || total < 10 || total > 15) {
            continue;
        }
        const Fraction chance = Fraction(inner[0], total) * Fraction(inner[1], total - inner[0]) +
                                Fraction(inner[1], total) * Fraction(inner[0], total - inner[1]);
        return {fmt::format("Each step of Karger's algorithm contracts an edge that is not a self-loop, with "
                            "probability in proportion to its weight, until two vertices remain. The cut ${}$ survives "
                            "while no edge that crosses it is contracted.{}",
                            ladder.name_of(side), picture(ladder)),
                {{1, "With what probability does this cut survive the first contraction?",
                  Fraction(sum_of(inner), total).answer(), fmt::format("({})/{}", listed(inner, " + "), total)},
                 {3, "With exactly what probability does one run return this cut?", chance.answer(),
                  fmt::format("{0}/{2} × {1}/{3} + {1}/{2} × {0}/{4}", inner[0], inner[1], total, total - inner[0],
                              total - inner[1])},
                 survival_bound(rng)}};
    }
}

const Enrol enrolled{
    Quiz{"mincut",
         "Minimum cuts",
         {{"mincut-run", "One run", run_by_hand,
           "(a) 1 if the self-loop was counted as a contraction. (c) 1 for the cut, 1 for its weight."},
          {"mincut-survival", "Survival", survival,
           "(b) 1 for taking both orders, 1 for dropping the self-loops before the second draw, 1 for the value."}}}};

}  // namespace
}  // namespace coinflip::lab::quiz::mincut_kinds
