// Recognises a graph file, and hands it to the reader of its format.
#include "coinflip/io/graph_file.hpp"

#include "coinflip/io/graph_formats.hpp"

namespace coinflip::io {
namespace {

GraphFile read_as(GraphFormat format, std::string_view bytes, std::string_view name, GraphOptions options) {
    const auto table = [&] { return read_table(bytes, name, Comments::graph); };
    switch (format) {
        case GraphFormat::adjacency:
            return read_adjacency(table());
        case GraphFormat::metis: {
            GraphFile file = read_metis(table());
            for (Edge& edge : file.graph.edges) {
                edge.weight = options.unweighted ? 1 : edge.weight;
            }
            return file;
        }
        case GraphFormat::lists:
            return read_lists(read_lines(bytes, name, Comments::graph), options);
        case GraphFormat::networkx:
            return read_networkx(read_lines(bytes, name, Comments::graph), options);
        case GraphFormat::matrix:
            return read_matrix(table(), options);
        case GraphFormat::dimacs:
            return read_dimacs_graph(read_table(bytes, name, Comments::formula), options);
        case GraphFormat::matrix_market:
            return read_matrix_market(table(), options);
        case GraphFormat::pajek:
            return read_pajek(table(), options);
        case GraphFormat::gml:
            return read_gml(plain_text(bytes, name).text, name, options);
        case GraphFormat::graphml:
        case GraphFormat::dot:
            throw ReadError(name, 0, "this format needs coinflip::formats::read_graph");
        case GraphFormat::counted:
            options.format = format;
            [[fallthrough]];
        default:
            return read_edge_list(table(), options);
    }
}

}  // namespace

GraphFile read_graph(std::string_view bytes, std::string_view name, GraphFormat format, Header header) {
    return read_graph(bytes, name, GraphOptions{format, header});
}

GraphFile read_graph(std::string_view bytes, std::string_view name, const GraphOptions& options) {
    GraphFormat format = options.format;
    if (format == GraphFormat::automatic) {
        format = announced_format(read_lines(bytes, name, Comments::graph));
    }
    if (format == GraphFormat::automatic) {
        format = format_by_shape(read_table(bytes, name, Comments::graph), options);
    }
    try {
        GraphFile file = read_as(format, bytes, name, options);
        file.format = format;
        return file;
    } catch (const ReadError& error) {
        throw format == options.format || format == GraphFormat::edges ? error : as_read_in(format, error);
    }
}

ReadError as_read_in(GraphFormat format, const ReadError& error) {
    return {error.name(), error.line(), error.cause() + " (read as --input-format " + name_of(format) + ")"};
}

}  // namespace coinflip::io
