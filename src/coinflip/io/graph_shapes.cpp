// Decides the format of a graph file that announces none.
#include <algorithm>
#include <filesystem>
#include <set>

#include "coinflip/io/graph_builder.hpp"

namespace coinflip::io {
namespace {

template <class Reader>
bool is_valid(const Reader& read, const Table& table) {
    try {
        (void)read(table);
        return true;
    } catch (const ReadError&) {
        return false;
    }
}

// Lists of neighbours name each edge from both ends. Damaged ones still do so for most edges, and must not pass for an
// edge list merely because their lines are short.
bool mostly_paired(std::vector<Arc> arcs) {
    std::erase_if(arcs, [](const Arc& arc) { return arc.edge.u == arc.edge.v; });
    return 2 * unpaired(arcs).size() < arcs.size();
}

void list_neighbours(Vertex vertex, const Row& row, std::size_t first_field, std::vector<Arc>& arcs) {
    for (std::size_t field = first_field; field < row.fields.size(); ++field) {
        if (const auto neighbour = whole_number(row.fields[field])) {
            arcs.push_back({{vertex, *neighbour}, row.line});
        }
    }
}

bool resembles_adjacency(const Table& table) {
    std::set<Vertex> listed;
    std::vector<Arc> arcs;
    for (const Row& row : table.rows) {
        if (const auto vertex = whole_number(row.fields.front())) {
            if (!listed.insert(*vertex).second) {
                return false;
            }
            list_neighbours(*vertex, row, 1, arcs);
        }
    }
    return mostly_paired(arcs) || is_valid(read_adjacency, table);
}

bool resembles_metis(const Table& table) {
    const Row& first = table.rows.front();
    const std::uint64_t claimed = whole_number(first.fields.front()).value_or(0);
    const std::size_t found = table.rows.size() - 1;
    std::vector<Arc> arcs;
    if (first.fields.size() <= 4 && claimed > 2 && claimed <= found + 1 && found <= claimed + 1) {
        for (Vertex vertex = 1; vertex <= found; ++vertex) {
            list_neighbours(vertex, table.rows[vertex], 0, arcs);
        }
    }
    return mostly_paired(arcs) || is_valid(read_metis, table);
}

bool is_edge_sized(const Row& row) { return row.fields.size() == 2 || row.fields.size() == 3; }

// For a file that fits no format: the one whose complaint is most likely to help.
GraphFormat nearest_format(const Table& table) {
    const auto edge_sized = static_cast<std::size_t>(std::ranges::count_if(table.rows, is_edge_sized));
    const Row& first = table.rows.front();
    const auto lead = whole_number(first.fields.front());
    if (!lead || 2 * edge_sized > table.rows.size()) {
        return GraphFormat::edges;
    }
    return *lead > 1 && first.fields.size() <= 4 ? GraphFormat::metis : GraphFormat::adjacency;
}

// As networkx writes them: each vertex has a line, and names only the neighbours whose lines are still to come.
bool resembles_lists(const Table& table) {
    std::set<std::string_view> later;
    for (std::size_t left = table.rows.size(); left > 0; --left) {
        const Row& row = table.rows[left - 1];
        const auto is_later = [&](const std::string& name) { return later.contains(name); };
        if (!later.insert(row.fields[0]).second || !std::ranges::all_of(row.fields, is_later)) {
            return false;
        }
    }
    return table.rows.back().fields.size() == 1 &&
           std::ranges::any_of(table.rows, [](const Row& row) { return row.fields.size() > 2; });
}

bool is_square_with_zero_diagonal(std::span<const Row> rows) {
    std::size_t diagonal = 0;
    return std::ranges::all_of(rows, [&](const Row& row) {
        return row.fields.size() == rows.size() && std::ranges::all_of(row.fields, looks_numeric) &&
               whole_number(in_plain_digits(row.fields[diagonal++])) == 0;
    });
}

bool is_symmetric(std::span<const Row> square) {
    for (std::size_t u = 0; u < square.size(); ++u) {
        for (std::size_t v = 0; v < u; ++v) {
            if (in_plain_digits(square[u].fields[v]) != in_plain_digits(square[v].fields[u])) {
                return false;
            }
        }
    }
    return true;
}

bool resembles_matrix(const Table& table) {
    return table.rows.size() > 2 && is_square_with_zero_diagonal(table.rows) &&
           (is_symmetric(table.rows) || !is_valid(read_adjacency, table));
}

// How well the first rows fit as the size of a matrix that follows.
Counts size_at_start(const Table& table) {
    std::span<const Row> rows = table.rows;
    const Row sizes = take_sizes(rows);
    if (sizes.fields.empty() || rows.size() < 2 || whole_number(sizes.fields[0]) != rows[0].fields.size()) {
        return Counts::no;
    }
    if (!is_square_with_zero_diagonal(rows)) {
        return is_edge_sized(rows[0]) ? Counts::no : Counts::possibly;
    }
    return whole_number(sizes.fields.back()) == rows.size() && is_symmetric(rows) ? Counts::surely : Counts::possibly;
}

}  // namespace

Counts counts_at_start(const Table& table) {
    const std::vector<std::string>& first = table.rows.front().fields;
    const std::span<const Row> rest = std::span(table.rows).subspan(1);
    const auto vertices = whole_number(first.front());
    if (!vertices || rest.empty() || first.size() > 3 || !std::ranges::all_of(rest.subspan(1), is_edge_sized)) {
        return Counts::no;
    }
    if (first.size() == 1) {
        return rest.size() > 1 && rest[0].fields.size() == 1 && whole_number(rest[0].fields[0]) ? Counts::surely
                                                                                                : Counts::no;
    }
    std::set<std::string_view> names;
    for (const Row& row : rest) {
        names.insert({row.fields[0], row.fields[row.fields.size() > 1 ? 1 : 0]});
    }
    const bool are_words = std::ranges::none_of(names, looks_numeric) && names.size() <= *vertices;
    const bool are_in_range = std::ranges::all_of(
        names, [&](std::string_view name) { return whole_number(name).value_or(*vertices + 1) <= *vertices; });
    const bool is_square = first.size() == 3 && first[0] == first[1];
    const auto edges = whole_number(first[is_square ? 2 : 1]);
    if (!edges || !is_edge_sized(rest[0]) || !(are_words || are_in_range)) {
        return Counts::no;
    }
    // As an edge, it would join the largest vertex to one far beyond it, or differ in kind from all the others.
    const bool is_strange = are_words || (!is_square && *edges > *vertices + 1);
    const bool is_odd_width =
        std::ranges::none_of(rest, [&](const Row& row) { return row.fields.size() == first.size(); });
    if (*edges == rest.size() && (first.size() == 2 || is_square)) {
        return is_strange || is_odd_width ? Counts::surely : Counts::possibly;
    }
    return is_strange && rest.size() > 2 && (first.size() == 2 || is_odd_width) ? Counts::damaged : Counts::no;
}

GraphFormat format_by_shape(const Table& table, const GraphOptions& options) {
    const Header header = options.header;
    const std::string extension = lower_case(std::filesystem::path(table.name).extension().string());
    if (extension == ".metis" || extension == ".graph") {
        return GraphFormat::metis;
    }
    if (extension == ".sif" || extension == ".tgf") {
        table.fail(0, "the format " + extension + " is not read, and would pass for a wrong edge list; export GraphML");
    }
    if (extension == ".adjlist") {
        return GraphFormat::lists;
    }
    if (extension == ".adj") {
        return resembles_lists(table) ? GraphFormat::lists : GraphFormat::adjacency;
    }
    const Counts counts = header == Header::no ? Counts::no : counts_at_start(table);
    if (header != Header::automatic) {
        return counts == Counts::surely || counts == Counts::possibly ? GraphFormat::counted : GraphFormat::edges;
    }
    // A small one may fit a list too, but only one that nobody writes: with an isolated vertex, or with two vertices.
    const Counts size = size_at_start(table);
    if (size == Counts::surely) {
        return GraphFormat::matrix;
    }
    const bool is_edge_list = extension == ".edges" || extension == ".csv";
    const bool is_matrix = resembles_matrix(table);
    std::vector<GraphFormat> fitting;
    for (const auto& [format, fits] :
         {std::pair(GraphFormat::adjacency,
                    !is_edge_list && (is_matrix ? is_valid(read_adjacency, table) : resembles_adjacency(table))),
          {GraphFormat::metis, !is_edge_list && !is_matrix && resembles_metis(table)},
          {GraphFormat::lists, resembles_lists(table)},
          {GraphFormat::matrix, is_matrix},
          {GraphFormat::counted, counts == Counts::surely},
          {GraphFormat::edges, counts != Counts::surely && std::ranges::all_of(table.rows, is_edge_sized)}}) {
        if (fits) {
            fitting.push_back(format);
        }
    }
    if (fitting.size() > 1) {
        std::string choices;
        for (const GraphFormat format : fitting) {
            choices += (choices.empty() ? "" : "|") + name_of(format);
        }
        table.fail(0, "the file could be read in more than one way; choose with --input-format " + choices);
    }
    return !fitting.empty()                     ? fitting.front()
           : size == Counts::possibly           ? GraphFormat::matrix
           : is_edge_list || options.unweighted ? GraphFormat::edges
                                                : nearest_format(table);
}

}  // namespace coinflip::io
