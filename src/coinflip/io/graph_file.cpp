// Recognises a graph file, and hands it to the reader of its format.
#include "coinflip/io/graph_file.hpp"

#include <optional>
#include <utility>

#include "coinflip/io/graph_formats.hpp"

namespace coinflip::io {
namespace {

// A file's rows, which are read and split only if a reader asks for them, and then once.
class Rows {
public:
    Rows(std::string_view bytes, std::string_view name) : bytes_(bytes), name_(name) {}

    const Table& lines() { return lines_ ? *lines_ : lines_.emplace(read_lines(bytes_, name_, Comments::graph)); }

    const Table& table() {
        if (!table_) {
            (void)lines();
            table_ = split_fields(*std::exchange(lines_, std::nullopt), Comments::graph);
        }
        return *table_;
    }

private:
    std::string_view bytes_;
    std::string_view name_;
    std::optional<Table> lines_;
    std::optional<Table> table_;
};

GraphFile read_as(GraphFormat format, std::string_view bytes, std::string_view name, Rows& rows, GraphOptions options,
                  MarkupReader read_markup) {
    if (!options.weight.empty() && (format == GraphFormat::adjacency || format == GraphFormat::metis)) {
        throw ReadError(name, 0, "this format has no names for --weight to choose from");
    }
    switch (format) {
        case GraphFormat::adjacency:
            return read_adjacency(rows.table());
        case GraphFormat::metis: {
            // The weights are read even so, since both ends must give an edge the same one.
            GraphFile file = read_metis(rows.table());
            for (Edge& edge : file.graph.edges) {
                edge.weight = options.unweighted ? 1 : edge.weight;
            }
            return file;
        }
        case GraphFormat::lists:
            return read_lists(rows.lines(), options);
        case GraphFormat::networkx:
            return read_networkx(rows.lines(), options);
        case GraphFormat::matrix:
            return read_matrix(rows.table(), options);
        case GraphFormat::dimacs:
            return read_dimacs_graph(read_table(bytes, name, Comments::formula), options);
        case GraphFormat::matrix_market:
            return read_matrix_market(rows.table(), options);
        case GraphFormat::pajek:
            return read_pajek(rows.table(), options);
        case GraphFormat::gml:
            return read_gml(plain_text(bytes, name).text, name, options);
        case GraphFormat::graphml:
        case GraphFormat::dot:
            if (read_markup == nullptr) {
                throw ReadError(name, 0, "this format needs coinflip::formats::read_graph");
            }
            return read_markup(format, plain_text(bytes, name).text, name, options);
        case GraphFormat::counted:
            options.format = format;
            [[fallthrough]];
        default:
            return read_edge_list(rows.table(), options);
    }
}

}  // namespace

GraphFile read_graph(std::string_view bytes, std::string_view name, GraphFormat format, Header header) {
    return read_graph(bytes, name, GraphOptions{format, header});
}

GraphFile read_graph(std::string_view bytes, std::string_view name, const GraphOptions& options) {
    return read_graph_with(nullptr, bytes, name, options);
}

GraphFile read_graph_with(MarkupReader read_markup, std::string_view bytes, std::string_view name,
                          const GraphOptions& options) {
    Rows rows(bytes, name);
    GraphFormat format = options.format;
    if (format == GraphFormat::automatic) {
        format = announced_format(rows.lines());
    }
    if (format == GraphFormat::automatic) {
        format = format_by_shape(rows.table(), options);
    }
    try {
        GraphFile file = read_as(format, bytes, name, rows, options, read_markup);
        file.format = format;
        return file;
    } catch (const ReadError& error) {
        if (format == options.format || format == GraphFormat::edges) {
            throw;
        }
        throw ReadError(error.name(), error.line(),
                        error.cause() + " (read as --input-format " + name_of(format) + ")");
    }
}

}  // namespace coinflip::io
