#include "coinflip/graph/graphviz.hpp"

#include <boost/range/iterator_range_core.hpp>
#include <string>

#include "coinflip/graph/boost_adapter.hpp"

namespace coinflip::graph {
namespace {

// Graphviz expands backslash sequences and HTML entities in a label.
std::string label(const std::string& text) {
    std::string out = "label=\"";
    for (const char letter : text) {
        out += letter == '"' || letter == '\\' ? "\\" : "";
        out += letter == '&' ? "&amp;" : std::string(1, letter);
    }
    return out + '"';
}

}  // namespace

std::string cut_as_dot(const Multigraph& graph, const Cut& cut, std::span<const std::string> names) {
    std::string dot = "graph G {\n";
    for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
        dot += std::to_string(vertex) + '[' + label(names[vertex]) +
               ", style=filled, fillcolor=" + (cut.side[vertex] ? "orange];\n" : "skyblue];\n");
    }
    for (const auto& [u, v, weight] : graph.edges) {
        if (u != v && weight > 0) {
            dot += std::to_string(u) + "--" + std::to_string(v) + " [" +
                   label(weight == 1 ? "" : std::to_string(weight)) +
                   (cut.side[u] != cut.side[v] ? ", color=red, style=dashed];\n" : "];\n");
        }
    }
    return dot + "}\n";
}

std::string implications_as_dot(const Formula& formula, std::span<const std::int64_t> numbers) {
    const ImplicationGraph graph = implications_of(formula);
    std::string dot = "digraph G {\n";
    for (std::size_t index = 0; index < num_vertices(graph); ++index) {
        const Literal literal = literal_at(index);
        dot += std::to_string(index) + '[' +
               label((literal.negated ? "-" : "") + std::to_string(numbers[literal.variable])) + "];\n";
    }
    for (const auto& arc : boost::make_iterator_range(edges(graph))) {
        dot += std::to_string(source(arc, graph)) + "->" + std::to_string(target(arc, graph)) + " ;\n";
    }
    return dot + "}\n";
}

}  // namespace coinflip::graph
