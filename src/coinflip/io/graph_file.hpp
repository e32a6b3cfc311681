/// \file
/// Graphs from files, in the formats that people have.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "coinflip/io/read_error.hpp"
#include "coinflip/support/multigraph.hpp"

namespace coinflip::io {

/// How a file lists a graph.
enum class GraphFormat {
    automatic,  ///< Whatever the file's extension and content show.
    adjacency,  ///< A line for each vertex: its number, then its neighbours. Each edge is listed from both ends.
    metis,      ///< `n m [fmt [ncon]]`, then a line of neighbours for each vertex in turn.
    edges,      ///< `u v [weight]` on each line, with any names. Every line is an edge of its own.
    arcs,       ///< Like `edges`, but each edge has two lines, one from each end.
    counted,    ///< `n m` on one line or two, then `m` lines like those of `edges`.
    lists,      ///< `a: b c d`, with any names and with or without the colon. Each edge is listed once, or each twice.
    networkx,   ///< `u v {'weight': 3}`.
    matrix,     ///< A symmetric square of weights, without labels. `n` or `n n` may stand above it.
    dimacs,     ///< `p edge`, `p cut`, `p sp` or `p max`, then `e` or `a` lines.
    matrix_market,  ///< Its coordinate form.
    pajek,          ///< `*Vertices n`, then `*Edges`, `*Arcs` or their lists.
    gml,            ///< `graph [ node [ id 1 ] edge [ source 1 target 2 ] ]`.
    graphml,        ///< It is recognised here, and read by formats::read_graph().
    dot             ///< It is recognised here, and read by formats::read_graph().
};

/// The name of each GraphFormat in turn, as the lab's `--input-format` takes it.
inline constexpr auto graph_format_names =
    std::to_array<std::string_view>({"auto", "adjacency", "metis", "edges", "arcs", "counted", "lists", "networkx",
                                     "matrix", "dimacs", "matrix-market", "pajek", "gml", "graphml", "dot"});

/// Its entry in #graph_format_names.
[[nodiscard]] inline std::string name_of(GraphFormat format) {
    return std::string(graph_format_names.at(static_cast<std::size_t>(format)));
}

/// Whether the first row of an edge list is a header.
enum class Header { automatic, yes, no };

/// How often an edge counts that is listed in both directions, where the format leaves that open.
enum class BothWays { automatic, once, twice };

/// What the user has decided about a file.
struct GraphOptions {
    GraphFormat format = GraphFormat::automatic;  ///< Its format.
    Header header = Header::automatic;            ///< For an edge list.
    BothWays both_ways = BothWays::automatic;     ///< By default, a file that lists every edge so is refused.
    bool unweighted = false;                      ///< Whether each listed edge weighs 1, whatever follows its ends.
    std::string weight{};  ///< The attribute or column that holds the weights. If empty, the names decide.
};

/// A graph, with the names that its file gave the vertices.
struct GraphFile {
    Multigraph graph;                             ///< It meets require_cuttable().
    std::vector<std::string> names;               ///< For each vertex, its name in UTF-8. No two are equal.
    std::vector<std::string> notes;               ///< What the reader skipped or assumed. Show these to the user.
    GraphFormat format = GraphFormat::automatic;  ///< What read_graph() read it as.
};

/// Reads a graph from the bytes of a file, in any encoding that decode() knows.
///
/// \throws ReadError, under `name`, if the file is malformed or could stand for two different graphs. Also if it
/// declares more vertices than 100,000 and 16 for each edge, which no connected graph has.
///
/// \par Cost
/// \f$O(s \log s)\f$ time and \f$O(s)\f$ memory for \f$s\f$ bytes, whatever numbers they hold.
[[nodiscard]] GraphFile read_graph(std::string_view bytes, std::string_view name,
                                   GraphFormat format = GraphFormat::automatic, Header header = Header::automatic);

/// The same, with all the options.
[[nodiscard]] GraphFile read_graph(std::string_view bytes, std::string_view name, const GraphOptions& options);

}  // namespace coinflip::io
