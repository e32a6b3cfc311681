// Recognises the graph formats that announce themselves.
#include <algorithm>

#include "coinflip/io/graph_formats.hpp"

namespace coinflip::io {
namespace {

// The first words in lower case, without C's comments, and with each bracket as a word of its own.
std::vector<std::string> opening_words(const Table& lines) {
    std::string text;
    for (const Row& row : std::span(lines.rows).first(std::min<std::size_t>(lines.rows.size(), 200))) {
        text += lower_case(row.fields[0].substr(0, 1000)) + ' ';
    }
    while (text.starts_with("/*") && text.find("*/") != std::string::npos) {
        text.erase(0, text.find_first_not_of(' ', text.find("*/") + 2));
    }
    std::string spaced;
    bool is_quoted = false;
    for (const char letter : text) {
        is_quoted = is_quoted != (letter == '"');
        spaced += is_quoted                        ? "_"
                  : letter == '{' || letter == '[' ? std::string{' ', letter, ' '}
                                                   : std::string{letter};
    }
    std::vector<std::string> words = words_of(spaced);
    words.resize(12);
    return words;
}

bool opens_dot(std::span<const std::string> words) {
    words = words.subspan(words[0] == "strict" ? 1 : 0);
    return (words[0] == "graph" || words[0] == "digraph") && (words[1] == "{" || words[2] == "{");
}

bool opens_gml(std::span<const std::string> words) {
    while (words.size() > 4 && (words[0] == "creator" || words[0] == "version")) {
        words = words.subspan(2);
    }
    return words[0] == "graph" && words[1] == "[";
}

bool is_list_line(const Row& row) {
    const std::vector<std::string> words = words_of(row.fields[0].substr(0, 1000));
    return !words.empty() && words[0].find_first_of(",;\"") == std::string::npos &&
           (words[0].ends_with(':') || (words.size() > 1 && words[1] == ":"));
}

bool is_networkx_line(const Row& row) {
    const std::string& text = row.fields[0];
    return text.ends_with("{}") || (text.ends_with('}') && text.find("{'") != std::string::npos && text[0] != '{');
}

}  // namespace

GraphFormat announced_format(const Table& lines) {
    const std::vector<std::string> words = opening_words(lines);
    if (words[0].starts_with("<?xml") || words[0].starts_with("<graphml") || words[0].starts_with("<!")) {
        return GraphFormat::graphml;
    }
    if (words[0] == "{" || (words[0] == "[" && (words[1] == "{" || words[1] == "["))) {
        lines.fail(lines.rows.front().line,
                   "this looks like JSON or program text; write each edge on a line, as 'u v [weight]'");
    }
    if (opens_dot(words)) {
        return GraphFormat::dot;
    }
    if (opens_gml(words)) {
        return GraphFormat::gml;
    }
    if (words[0] == "*vertices" || words[0] == "*network") {
        return GraphFormat::pajek;
    }
    const std::string banner = lines.comments.empty() ? "" : lower_case(lines.comments.front().fields[0]);
    if (banner.starts_with("%%matrixmarket")) {
        return GraphFormat::matrix_market;
    }
    if (banner.starts_with("% sym ") || banner.starts_with("% asym ") || banner.starts_with("% bip ")) {
        return GraphFormat::edges;  // KONECT's.
    }
    const auto problem =
        std::ranges::find_if(lines.rows, [](const Row& row) { return !row.fields[0].starts_with('c'); });
    if (const std::vector<std::string> header = words_of(problem == lines.rows.end() ? "" : problem->fields[0]);
        header.size() == 4 && header[0] == "p" && header[1].size() > 1 && whole_number(header[2]) &&
        whole_number(header[3])) {
        return GraphFormat::dimacs;
    }
    const auto opens_most = [&](bool (*holds)(const Row&)) {
        return holds(lines.rows.front()) &&
               2 * static_cast<std::size_t>(std::ranges::count_if(lines.rows, holds)) > lines.rows.size();
    };
    return opens_most(is_networkx_line) ? GraphFormat::networkx
           : opens_most(is_list_line)   ? GraphFormat::lists
                                        : GraphFormat::automatic;
}

}  // namespace coinflip::io
