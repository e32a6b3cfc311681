/// \file
/// Collects the vertices and edges that a reader finds, and applies the rules that all graph formats share.
#pragma once

#include <functional>
#include <map>
#include <utility>

#include "coinflip/io/edge_attributes.hpp"
#include "coinflip/io/graph_formats.hpp"

namespace coinflip::io {

/// What a format means by `u v` and `v u` together.
enum class Listing {
    undirected,  ///< Two edges.
    open,        ///< It does not say. If every edge is listed so, the user must.
    directed,    ///< Two arcs. If every arc has its opposite, a directed cut counts one of each pair, and so does this.
    by_vertex,   ///< One edge, if every edge is listed so. If only some are, the user must say.
    paired       ///< One edge, and every edge must be listed so.
};

/// Its members throw ReadError.
class GraphBuilder {
public:
    /// `table` names the file in errors, and must outlive the builder.
    GraphBuilder(const Table& table, GraphOptions options) : table_(table), options_(std::move(options)) {}

    /// The vertex of that name, which is added if it is new.
    Vertex vertex(std::string_view name, std::size_t line);

    /// The vertex of that name, which must have been added.
    [[nodiscard]] Vertex known_vertex(std::string_view name, std::size_t line) const;

    /// Adds a vertex that the file declares, which must be new.
    void declare(std::string_view name, std::size_t line);

    /// Adds the vertices 1 to `count`, for a file with room for `edges` edges.
    void declare_numbered(std::size_t count, std::size_t edges, std::size_t line);

    /// Adds vertices without edges, until there are `count`.
    void fill_up_to(std::size_t count, std::size_t line);

    /// Adds an edge. A weight that the format gives by its place in the line is the edge's attribute `weight`.
    void edge(Vertex u, Vertex v, std::optional<std::string_view> weight, std::size_t line);

    /// Gives an attribute to the last edge. Before the first edge, it sets a default for all. An empty value is none.
    void attribute(std::string_view name, std::string_view value);

    /// Makes this attribute the weight, unless the user has chosen one. Some edge must have it.
    void weigh_by(const std::string& name);

    /// Adds the edge `u v [weight]` that starts at a field of a row, between vertices that are known by their numbers.
    /// Pairs of a name and a value may follow the weight, or stand in its place.
    void numbered_edge(const Row& row, std::size_t first_field);

    /// Names each vertex by its label, if each has one of its own.
    void relabel(std::vector<std::string> labels);

    /// The names and the notes so far.
    [[nodiscard]] GraphFile& file() { return file_; }

    /// The graph.
    [[nodiscard]] GraphFile finish(Listing listing);

private:
    void require_few_enough(std::size_t count, std::size_t edges, std::size_t line) const;

    const Table& table_;
    GraphOptions options_;
    GraphFile file_;
    std::map<std::string, Vertex, std::less<>> vertices_;
    std::vector<Arc> arcs_;
    EdgeAttributes attributes_;
};

/// For a format whose decimal mark is the point: "3" for "3.000" or "0.3e1". What is no whole number stays as it is.
[[nodiscard]] std::string in_plain_digits(std::string_view number);

}  // namespace coinflip::io
