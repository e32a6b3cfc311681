// The formats that declare n vertices and number them from 1: DIMACS, Matrix Market, Pajek, and a plain matrix.
#include <algorithm>

#include "coinflip/io/graph_builder.hpp"

namespace coinflip::io {
namespace {

void require_edge_count(const Table& table, const Row& header, std::size_t claimed, std::size_t listed) {
    if (claimed != listed) {
        table.fail(header.line, "the header claims " + std::to_string(claimed) + " edges, but the file lists " +
                                    std::to_string(listed));
    }
}

std::size_t field_count(const Table& table) {
    std::size_t count = 0;
    for (const Row& row : table.rows) {
        count += row.fields.size();
    }
    return count;
}

void add_pajek_edges(GraphBuilder& builder, const Row& row, bool is_list) {
    if (!is_list) {
        Row edge = row;
        std::ranges::replace(edge.fields, std::string("w"), std::string("width"));  // Pajek's w is that of the pen.
        builder.numbered_edge(edge, 0);
    }
    for (std::size_t field = 1; is_list && field < row.fields.size(); ++field) {
        builder.numbered_edge({row.line, {row.fields[0], row.fields[field]}}, 0);
    }
}

}  // namespace

GraphFile read_dimacs_graph(const Table& table, const GraphOptions& options) {
    const Row& header = table.rows.front();
    const std::string kind =
        header.fields.size() == 4 && lower_case(header.fields[0]) == "p" ? lower_case(header.fields[1]) : "";
    const bool is_directed = kind == "sp" || kind == "max";
    if (!is_directed && kind != "edge" && kind != "edges" && kind != "col" && kind != "cut") {
        table.fail(header.line, kind == "cnf" ? "this is a formula, and not a graph"
                                              : "a DIMACS graph starts with 'p edge|cut|sp|max vertices edges'");
    }
    GraphBuilder builder(table, options);
    builder.declare_numbered(table.claim(header, 2, "the vertex count"), table.rows.size() - 1, header.line);
    std::size_t listed = 0;
    for (const Row& row : std::span(table.rows).subspan(1)) {
        if ((row.fields[0] == "e" || row.fields[0] == "a") && row.fields.size() <= 4) {
            builder.numbered_edge(row, 1);
            ++listed;
        } else if (row.fields[0] != "n") {
            table.fail(row.line, "the line must be 'e u v [weight]' or 'a u v [weight]'");
        }
    }
    if (listed + 1 < table.rows.size()) {
        builder.file().notes.emplace_back(
            "the 'n' lines are ignored: the cut is of the whole graph, and has no source or sink");
    }
    // Published files count an edge once or twice, whichever way they list it.
    const std::size_t claimed = table.claim(header, 3, "the edge count");
    if (!is_directed && claimed == 2 * listed && listed > 0) {
        builder.file().notes.emplace_back(
            "the header is taken to count each edge twice; if it does not, half the file is missing");
    } else {
        require_edge_count(table, header, claimed, listed);
    }
    return builder.finish(is_directed ? Listing::directed : Listing::open);
}

GraphFile read_matrix_market(const Table& table, const GraphOptions& options) {
    const std::vector<std::string> banner =
        words_of(table.comments.empty() ? "" : lower_case(table.comments.front().fields[0]));
    if (banner.size() != 5 || banner[2] != "coordinate" ||
        !(options.unweighted || ((banner[3] == "pattern" || banner[3] == "integer" || banner[3] == "real") &&
                                 banner[4] != "skew-symmetric"))) {
        table.fail(1, "the banner must be '%%MatrixMarket matrix coordinate pattern|integer|real general|symmetric'");
    }
    const Row& header = table.rows.front();
    if (header.fields.size() != 3 || header.fields[0] != header.fields[1]) {
        table.fail(header.line, "the size line of a graph is 'n n entries', since its matrix is square");
    }
    require_edge_count(table, header, table.claim(header, 2, "the entry count"), table.rows.size() - 1);
    GraphBuilder builder(table, options);
    builder.declare_numbered(table.claim(header, 0, "the vertex count"), table.rows.size() - 1, header.line);
    const std::size_t width = banner[3] == "pattern" ? 2 : banner[3] == "complex" ? 4 : 3;
    for (const Row& row : std::span(table.rows).subspan(1)) {
        if (row.fields.size() != width) {
            table.fail(row.line,
                       "an entry of a " + cited(banner[3]) + " matrix has " + std::to_string(width) + " fields");
        }
        builder.numbered_edge(row, 0);
    }
    GraphFile file = builder.finish(Listing::by_vertex);
    if (banner[4] == "general") {
        file.notes.emplace_back("entries (i, j) and (j, i) are both taken to speak of the edge between i and j");
    }
    return file;
}

GraphFile read_pajek(const Table& table, const GraphOptions& options) {
    const std::span<const Row> rows =
        std::span(table.rows).subspan(lower_case(table.rows.front().fields[0]) == "*network" ? 1 : 0);
    if (rows.empty() || rows[0].fields.size() < 2 || lower_case(rows[0].fields[0]) != "*vertices") {
        table.fail(table.rows.front().line, "a Pajek file starts with '*Vertices n'");
    }
    GraphBuilder builder(table, options);
    builder.declare_numbered(table.claim(rows[0], 1, "the vertex count"), field_count(table), rows[0].line);
    std::vector<std::string> labels = builder.file().names;
    std::string section = "*vertices";
    bool is_directed = false;
    for (const Row& row : rows.subspan(1)) {
        if (row.fields[0].starts_with('*')) {
            section = lower_case(row.fields[0]);
            if (section != "*edges" && section != "*arcs" && section != "*edgeslist" && section != "*arcslist") {
                table.fail(row.line, "the section " + cited(row.fields[0]) +
                                         " is none of *Edges, *Arcs, *Edgeslist and *Arcslist");
            }
        } else if (section == "*vertices") {
            labels[builder.known_vertex(row.fields[0], row.line)] = row.fields[row.fields.size() > 1 ? 1 : 0];
        } else {
            add_pajek_edges(builder, row, section.ends_with("list"));
            is_directed = is_directed || section.starts_with("*arcs");
        }
    }
    builder.relabel(std::move(labels));
    return builder.finish(is_directed ? Listing::directed : Listing::undirected);
}

GraphFile read_matrix(const Table& table, const GraphOptions& options) {
    GraphBuilder builder(table, options);
    std::span<const Row> rows = table.rows;
    // Two rows alone are a matrix of two vertices.
    const Row sizes = rows.size() > 2 ? take_sizes(rows) : Row{};
    const std::size_t size = rows.size();
    for (std::size_t field = 0; field < sizes.fields.size(); ++field) {
        if (table.claim(sizes, field, "the size") != size) {
            table.fail(sizes.line, "the size is given as " + sizes.fields[field] + ", but the matrix has " +
                                       std::to_string(size) + " rows, and must be square");
        }
    }
    if (!sizes.fields.empty() && options.format == GraphFormat::automatic) {
        builder.file().notes.push_back("line " + std::to_string(sizes.line) +
                                       " is taken as the size of a matrix; if it is not, choose with --input-format");
    }
    builder.declare_numbered(size, size, 0);
    for (Vertex u = 0; u < size; ++u) {
        const Row& row = rows[u];
        if (row.fields.size() != size) {
            table.fail(row.line, "a matrix of " + std::to_string(size) + " rows needs as many fields in each");
        }
        for (Vertex v = 0; v < size; ++v) {
            if (const std::string weight = in_plain_digits(row.fields[v]); u != v && whole_number(weight) != 0) {
                builder.edge(u, v, weight, row.line);
            }
        }
    }
    return builder.finish(Listing::paired);
}

}  // namespace coinflip::io
