// A small input, in a form that a page can draw.
#pragma once

#include <string>
#include <vector>

#include "coinflip/support/multigraph.hpp"

namespace coinflip::grader {

// It holds a graph or a table. With no caption, there is no picture.
struct Picture {
    std::string caption;
    Multigraph graph;
    std::vector<bool> marked;                     // The vertices that the caption speaks of.
    std::vector<std::vector<std::string>> table;  // The first row holds the headings.
};

}  // namespace coinflip::grader
