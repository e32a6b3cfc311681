// Pieces of a diagram whose nodes stand at given places. Places are in inches, or in points if the graph sets
// `inputscale=72`, and y grows upwards.
#pragma once

#include <fmt/format.h>

#include <string>
#include <string_view>

#include "lab/figure.hpp"

namespace coinflip::lab::pinned {

struct Point {
    double x = 0;
    double y = 0;
};

// Opens a directed graph in points, whose nodes are bare text until they get a style. The caller adds the last brace.
inline constexpr std::string_view preamble =
    "digraph { layout=neato; inputscale=72; node [fontname=Helvetica, fontsize=18, shape=plaintext, fixedsize=true, "
    "width=0.5, height=0.5]; edge [penwidth=1.6];\n";

// A later node covers an earlier one.
[[nodiscard]] inline std::string node(std::string_view name, Point at, std::string_view label,
                                      std::string_view style = "") {
    return fmt::format("{} [pos=\"{:g},{:g}!\", label=\"{}\" {}];\n", name, at.x, at.y, label, style);
}

[[nodiscard]] inline std::string filled(std::string_view shape, std::string_view fill) {
    return fmt::format("shape={}, style=filled, fillcolor=\"{}\"", shape, fill);
}

struct Paint {
    std::string_view line;
    std::string_view fill;
};

inline constexpr Paint blue{colour::blue, colour::pale_blue};
inline constexpr Paint red{colour::red, colour::pale_red};
inline constexpr Paint green{colour::green, colour::pale_green};
inline constexpr Paint grey{colour::grey, colour::pale_grey};

// A style that fills the node. The attributes in `more` come last, and so prevail.
[[nodiscard]] inline std::string painted(Paint paint, std::string_view more = "") {
    return fmt::format(R"(style=filled, color="{}", fillcolor="{}" {})", paint.line, paint.fill, more);
}

}  // namespace coinflip::lab::pinned
