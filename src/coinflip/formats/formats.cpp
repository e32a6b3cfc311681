#include "coinflip/formats/formats.hpp"

#include "coinflip/io/graph_formats.hpp"

namespace coinflip::formats {

io::GraphFile read_graph(std::string_view bytes, std::string_view name, const io::GraphOptions& options) {
    using enum io::GraphFormat;
    const io::GraphFormat format = options.format == automatic
                                       ? io::announced_format(io::read_lines(bytes, name, io::Comments::graph))
                                       : options.format;
    if (format != graphml && format != dot) {
        return io::read_graph(bytes, name, options);
    }
    try {
        io::GraphFile file = (format == dot ? read_dot : read_graphml)(io::plain_text(bytes, name).text, name, options);
        file.format = format;
        return file;
    } catch (const io::ReadError& error) {
        throw format == options.format ? error : io::as_read_in(format, error);
    }
}

}  // namespace coinflip::formats
