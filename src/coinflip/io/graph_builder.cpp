#include "coinflip/io/graph_builder.hpp"

#include <algorithm>
#include <cmath>
#include <locale>
#include <set>
#include <sstream>
#include <tuple>

namespace coinflip::io {
namespace {

// Keeps one of each pair of opposite arcs, and every arc that has no partner.
std::vector<Arc> each_pair_once(const std::vector<Arc>& arcs) {
    std::map<std::tuple<Vertex, Vertex, Weight>, std::size_t> awaited;
    std::vector<Arc> kept;
    for (const Arc& arc : arcs) {
        if (std::size_t& count = awaited[{arc.edge.u, arc.edge.v, arc.edge.weight}]; count > 0) {
            --count;
        } else {
            ++awaited[{arc.edge.v, arc.edge.u, arc.edge.weight}];
            kept.push_back(arc);
        }
    }
    return kept;
}

}  // namespace

std::string in_plain_digits(std::string_view number) {
    if (!whole_number(number) && looks_numeric(number)) {
        std::istringstream text{std::string(number)};
        text.imbue(std::locale::classic());
        if (double value = 0;
            text >> value && text.eof() && value >= 0 && value < 0x1p53 && value == std::floor(value)) {
            return std::to_string(static_cast<std::uint64_t>(value));
        }
    }
    return std::string(number);
}

Vertex GraphBuilder::vertex(std::string_view name, std::size_t line) {
    if (name.empty()) {
        table_.fail(line, "a vertex needs a name");
    }
    const auto [entry, is_new] = vertices_.emplace(name, file_.names.size());
    if (is_new) {
        file_.names.emplace_back(name);
    }
    return entry->second;
}

Vertex GraphBuilder::known_vertex(std::string_view name, std::size_t line) const {
    const auto found = vertices_.find(name);
    if (found == vertices_.end()) {
        table_.fail(line, cited(name) + " is not one of the " + std::to_string(vertices_.size()) +
                              " vertices that the file declares");
    }
    return found->second;
}

void GraphBuilder::declare(std::string_view name, std::size_t line) {
    if (vertices_.contains(name)) {
        table_.fail(line, "the vertex " + cited(name) + " is declared twice");
    }
    vertex(name, line);
}

void GraphBuilder::require_few_enough(std::size_t count, std::size_t edges, std::size_t line) const {
    if (count > 100'000 + 16 * edges) {
        table_.fail(line, "the file declares " + std::to_string(count) + " vertices, but has at most " +
                              std::to_string(edges) + " edges; nearly all would be isolated, and the minimum cut 0");
    }
}

void GraphBuilder::declare_numbered(std::size_t count, std::size_t edges, std::size_t line) {
    require_few_enough(count, edges, line);
    for (std::size_t number = 1; number <= count; ++number) {
        vertex(std::to_string(number), line);
    }
}

void GraphBuilder::fill_up_to(std::size_t count, std::size_t line) {
    require_few_enough(count, arcs_.size(), line);
    if (file_.names.size() < count) {
        file_.notes.push_back("line " + std::to_string(line) + " declares " + std::to_string(count) +
                              " vertices, but the edges name only " + std::to_string(file_.names.size()) +
                              "; the others are isolated");
    }
    const bool numbered =
        std::ranges::all_of(file_.names, [](const std::string& name) { return whole_number(name).has_value(); });
    for (std::size_t number = 1; file_.names.size() < count; ++number) {
        vertex((numbered ? "" : "unnamed ") + std::to_string(number), line);
    }
}

void GraphBuilder::edge(Vertex u, Vertex v, std::optional<std::string_view> weight, std::size_t line) {
    arcs_.push_back({{u, v}, line});
    if (weight) {
        attributes_.add(arcs_.size() - 1, "weight", *weight);
    }
}

void GraphBuilder::attribute(std::string_view name, std::string_view value) {
    if (!name.empty() && !value.empty()) {
        attributes_.add(arcs_.empty() ? std::nullopt : std::optional(arcs_.size() - 1), name, value);
    }
}

void GraphBuilder::weigh_by(const std::string& name) {
    if (options_.weight.empty()) {
        options_.weight = name;
    }
}

void GraphBuilder::numbered_edge(const Row& row, std::size_t first_field) {
    if (row.fields.size() < first_field + 2) {
        table_.fail(row.line, "an edge needs two ends");
    }
    const auto end = [&](std::size_t field) {
        return known_vertex(std::to_string(table_.number(row, field, "the vertex")), row.line);
    };
    const Vertex u = end(first_field);
    const Vertex v = end(first_field + 1);
    // A matrix's diagonal may hold anything, and crosses no cut.
    if (u == v) {
        return;
    }
    std::span<const std::string> rest = std::span(row.fields).subspan(first_field + 2);
    const bool has_weight = rest.size() == 1 || (!rest.empty() && looks_numeric(rest[0]));
    edge(u, v, has_weight ? std::optional(in_plain_digits(rest[0])) : std::nullopt, row.line);
    for (rest = rest.subspan(has_weight ? 1 : 0); rest.size() > 1; rest = rest.subspan(2)) {
        attribute(rest[0], in_plain_digits(rest[1]));
    }
}

void GraphBuilder::relabel(std::vector<std::string> labels) {
    const std::set<std::string_view> different(labels.begin(), labels.end());
    if (labels.size() == file_.names.size() && different.size() == labels.size() && !different.contains("")) {
        file_.names = std::move(labels);
    }
}

GraphFile GraphBuilder::finish(Listing listing) {
    if (!options_.unweighted) {
        const std::vector<std::string> notes = attributes_.weigh(arcs_, options_.weight, table_);
        file_.notes.insert(file_.notes.end(), notes.begin(), notes.end());
    }
    if (listing == Listing::paired) {
        add_paired_edges(file_, arcs_, table_);
        return std::move(file_);
    }
    BothWays both_ways = options_.both_ways;
    if (both_ways == BothWays::automatic && listing != Listing::undirected) {
        const auto proper = static_cast<std::size_t>(
            std::ranges::count_if(arcs_, [](const Arc& arc) { return arc.edge.u != arc.edge.v; }));
        const std::vector<Arc> left = unpaired(arcs_);
        const std::size_t paired = proper - left.size();
        if (paired > 0 && listing == Listing::by_vertex && !left.empty()) {
            const Edge& edge = left.front().edge;
            table_.fail(left.front().line,
                        "some edges are listed from both ends, but not the one from " + cited(file_.names[edge.u]) +
                            " to " + cited(file_.names[edge.v]) +
                            "; mend the file, or choose how the others count with --both-ways once|twice");
        }
        if (listing == Listing::directed) {
            file_.notes.emplace_back(left.empty()
                                         ? "every arc has its opposite, and each such pair is taken as one edge"
                                         : "the graph is directed; each arc is taken as an edge without a direction");
            both_ways = left.empty() ? BothWays::once : BothWays::twice;
        } else if (paired > 0 && listing == Listing::by_vertex) {
            both_ways = BothWays::once;
        } else if (paired > 0 && left.empty()) {
            table_.fail(0,
                        "every edge is listed in both directions; choose --both-ways once to count each pair once, "
                        "or --both-ways twice to count every line");
        } else if (paired > 0) {
            file_.notes.push_back(std::to_string(paired) +
                                  " of the lines also appear reversed; each counts as an edge");
        }
    }
    add_edges(file_, both_ways == BothWays::once ? each_pair_once(arcs_) : arcs_, table_);
    return std::move(file_);
}

}  // namespace coinflip::io
