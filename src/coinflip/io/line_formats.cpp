// The two formats whose lines are no rows of a table: named neighbour lists, and networkx's edges with attributes.
#include <algorithm>
#include <utility>

#include "coinflip/io/graph_builder.hpp"

namespace coinflip::io {
namespace {

// Gives the last edge the entries of a Python dict. Returns whether every string in it ends.
bool add_dict(GraphBuilder& builder, std::string_view dict) {
    std::string name;
    std::string word;
    char quote = 0;
    for (std::size_t at = 0; at < dict.size(); ++at) {
        const char letter = dict[at];
        if (quote == 0 ? letter == '\'' || letter == '"' : letter == quote) {
            quote = quote == 0 ? letter : '\0';
        } else if (quote != 0) {
            word += letter == '\\' ? dict.substr(++at, 1) : dict.substr(at, 1);
        } else if (letter == ':') {
            name = std::exchange(word, {});
        } else if (letter == ',' || letter == '{' || letter == '}') {
            builder.attribute(std::exchange(name, {}), in_plain_digits(std::exchange(word, {})));
        } else if (letter != ' ' && letter != '\t') {
            word += letter;
        }
    }
    return quote == 0;
}

}  // namespace

GraphFile read_lists(const Table& lines, const GraphOptions& options) {
    std::vector<Row> rows;
    for (const Row& line : lines.rows) {
        std::vector<std::string> words = words_of(line.fields[0], ",");
        if (words.empty()) {
            continue;  // Only commas stood before a remark.
        }
        if (words.size() > 1 && words[1] == ":") {
            words.erase(words.begin() + 1);
        } else if (words[0].ends_with(':')) {
            words[0].pop_back();
        } else if (lines.rows.front().fields[0].find(':') != std::string::npos) {
            lines.fail(line.line, "the line must start with a vertex and a colon, as the first does");
        }
        rows.push_back({line.line, std::move(words)});
    }
    GraphBuilder builder(lines, options);
    for (const Row& row : rows) {
        builder.declare(row.fields[0], row.line);
    }
    const bool is_in_words = std::ranges::none_of(builder.file().names, looks_numeric);
    for (const Row& row : rows) {
        for (const std::string& name : std::span(row.fields).subspan(1)) {
            if (name.find_first_of(":=()[]{}\"';") != std::string::npos || (is_in_words && looks_numeric(name))) {
                lines.fail(
                    row.line,
                    cited(name) +
                        " does not look like the name of a neighbour; these lists have no weights, quotes or brackets");
            }
            builder.edge(builder.known_vertex(row.fields[0], row.line), builder.vertex(name, row.line), std::nullopt,
                         row.line);
        }
    }
    note_doubtful_names(builder.file(), lines);
    return builder.finish(Listing::by_vertex);
}

GraphFile read_networkx(const Table& lines, const GraphOptions& options) {
    GraphBuilder builder(lines, options);
    for (const Row& line : lines.rows) {
        const std::string_view text = line.fields[0];
        const std::size_t brace = text.find('{');
        const std::vector<std::string> ends = words_of(text.substr(0, brace), ",;");
        if (brace == std::string_view::npos || !text.ends_with('}') || ends.size() != 2) {
            lines.fail(line.line,
                       "the line must be two names without spaces, then attributes such as {} or {'weight': 3}");
        }
        const Vertex u = builder.vertex(ends[0], line.line);
        builder.edge(u, builder.vertex(ends[1], line.line), std::nullopt, line.line);
        if (!add_dict(builder, text.substr(brace))) {
            lines.fail(line.line, "a string among the attributes never ends");
        }
    }
    return builder.finish(Listing::open);
}

}  // namespace coinflip::io
