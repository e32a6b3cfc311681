// GML: pairs of a key and a value, where a value may be a list of such pairs in brackets.
#include <algorithm>

#include "coinflip/io/graph_builder.hpp"

namespace coinflip::io {
namespace {

class Tokens {
public:
    Tokens(std::string_view text, const Table& table) : rest_(text), table_(table) {}

    [[nodiscard]] std::size_t line() const { return line_; }

    // A bracket, a word, or a string with its quotes. It is empty at the end.
    std::string_view next() {
        take(rest_.find_first_not_of(" \t\n"));
        while (rest_.starts_with('#')) {
            take(rest_.find('\n'));
            take(rest_.find_first_not_of(" \t\n"));
        }
        if (!rest_.starts_with('"')) {
            return take(std::max<std::size_t>(1, rest_.find_first_of(" \t\n[]\"")));
        }
        const std::size_t close = rest_.find('"', 1);
        if (close == std::string_view::npos) {
            table_.fail(line_, "the string never ends");
        }
        return take(close + 1);
    }

private:
    std::string_view take(std::size_t length) {
        const std::string_view taken = rest_.substr(0, length);
        line_ += static_cast<std::size_t>(std::ranges::count(taken, '\n'));
        rest_.remove_prefix(taken.size());
        return taken;
    }

    std::string_view rest_;
    const Table& table_;
    std::size_t line_ = 1;
};

// A node or an edge, with those of its values that are no lists.
struct Item {
    std::size_t line = 0;
    std::map<std::string_view, std::string_view> values{};

    [[nodiscard]] std::string_view operator[](std::string_view key) const {
        return values.contains(key) ? values.at(key) : "";
    }
};

struct Graph {
    std::vector<Item> nodes;
    std::vector<Item> edges;
    bool is_directed = false;
};

Graph parse(std::string_view text, const Table& table) {
    Tokens tokens(text, table);
    Graph graph;
    std::size_t graphs = 0;
    std::vector<std::string_view> path;
    for (std::string_view key = tokens.next(); !key.empty(); key = tokens.next()) {
        if (key == "]" && !path.empty()) {
            path.pop_back();
            continue;
        }
        const std::string_view value = tokens.next();
        if (key.find_first_of("[]\"") == 0 || looks_numeric(key) || value.empty() || value == "]") {
            table.fail(tokens.line(), cited(key) + " is not a key with a value after it");
        }
        if (value == "[") {
            path.push_back(key);
        }
        if (path.size() > 100) {
            table.fail(tokens.line(), "the lists are nested more than 100 deep");
        }
        const bool is_in_graph = !path.empty() && path[0] == "graph";
        if (is_in_graph && path.size() == 1) {
            graphs += value == "[" ? 1U : 0U;
            graph.is_directed = graph.is_directed || (key == "directed" && value == "1");
        } else if (is_in_graph && path.size() == 2 && (path[1] == "node" || path[1] == "edge")) {
            std::vector<Item>& items = path[1] == "node" ? graph.nodes : graph.edges;
            if (value == "[") {
                items.push_back({tokens.line()});
            } else {
                items.back().values[key] = value.starts_with('"') ? value.substr(1, value.size() - 2) : value;
            }
        }
    }
    if (!path.empty() || graphs != 1) {
        table.fail(tokens.line(), path.empty() ? "the file must hold one 'graph [ ... ]'"
                                               : "a bracket never closes; is the file cut short?");
    }
    return graph;
}

}  // namespace

GraphFile read_gml(std::string_view text, std::string_view name, const GraphOptions& options) {
    const Table table{std::string(name), {}, {}};
    const Graph graph = parse(text, table);
    GraphBuilder builder(table, options);
    std::vector<std::string> labels;
    for (const Item& node : graph.nodes) {
        builder.declare(node["id"], node.line);
        labels.emplace_back(node["label"]);
    }
    for (const Item& edge : graph.edges) {
        const Vertex u = builder.known_vertex(edge["source"], edge.line);
        builder.edge(u, builder.known_vertex(edge["target"], edge.line), std::nullopt, edge.line);
        for (const auto& [key, value] : edge.values) {
            if (key != "source" && key != "target") {
                builder.attribute(key, in_plain_digits(value));
            }
        }
    }
    builder.relabel(std::move(labels));
    return builder.finish(graph.is_directed ? Listing::directed : Listing::undirected);
}

}  // namespace coinflip::io
