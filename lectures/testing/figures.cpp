#include <fmt/format.h>

#include "lab/figure.hpp"

namespace coinflip::lab::testing_lecture {
namespace {

// The first two rounds of a bet with stake 1/2 on a quantity that is 0 or twice its bound.
Drawing wealth_tree(Rng& /*rng*/) {
    constexpr double stake = 0.5;
    std::string dot = fmt::format(
        "digraph {{ rankdir=LR; nodesep=0.2; ranksep=0.7; edge [fontsize=14]; node [shape=box, "
        "style=\"rounded,filled\", fillcolor=\"{}\", color=\"{}\", fontsize=16];\n",
        colour::pale_blue, colour::blue);
    std::vector<double> wealth{0, 1};  // Node i has the children 2i and 2i + 1.
    for (std::size_t node = 2; node < 8; ++node) {
        const double ratio = node % 2 == 0 ? 2 : 0;
        wealth.push_back(wealth[node / 2] * (1 - stake + stake * ratio));
        dot += fmt::format("{} -> {} [label=\"X = {}\"];\n", node / 2, node, ratio > 0 ? "2μ" : "0");
    }
    for (std::size_t node = 1; node < wealth.size(); ++node) {
        dot += fmt::format("{} [label=\"{:g}\"];\n", node, wealth[node]);
    }
    return {.frames = {{dot + "}"}}};
}

const Enrol tree{Figure{"testing-wealth", wealth_tree}};

}  // namespace
}  // namespace coinflip::lab::testing_lecture
