#include "coinflip/io/table.hpp"

#include <algorithm>
#include <utility>

namespace coinflip::io {
namespace {

constexpr std::string_view spaces = " \t\f\v";
constexpr std::size_t nowhere = std::string_view::npos;

std::string_view trimmed(std::string_view text, std::string_view margin = spaces) {
    text.remove_prefix(std::min(text.find_first_not_of(margin), text.size()));
    return text.substr(0, text.find_last_not_of(margin) + 1);
}

// Pasting and joining files leaves no-break spaces, zero-width spaces and byte-order marks, which nobody can see.
std::string without_invisibles(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        if (text.starts_with("\u00A0")) {
            plain += ' ';
            text.remove_prefix(2);
        } else if (text.starts_with("\uFEFF") || text.starts_with("\u200B")) {
            text.remove_prefix(3);
        } else {
            plain += text.front();
            text.remove_prefix(1);
        }
    }
    if (plain.ends_with('\x1A')) {  // DOS marks the end of a file so.
        plain.pop_back();
    }
    return plain;
}

bool is_comment(std::string_view line, Comments comments) {
    const bool spreadsheet_hint = line.size() == 5 && line.starts_with("sep=");
    return line.starts_with('#') || line.starts_with('%') || line.starts_with("//") || spreadsheet_hint ||
           (comments == Comments::formula && line.starts_with('c'));
}

// Removes a quoted field from the front of `text`. Gives nothing if the quote never closes.
std::optional<std::string> take_quoted(std::string_view& text) {
    std::string field;
    while (text.starts_with('"')) {
        const std::size_t close = text.find('"', 1);
        if (close == nowhere) {
            return std::nullopt;
        }
        field += text.substr(1, close - 1);
        text.remove_prefix(close + 1);
        field += text.starts_with('"') ? "\"" : "";
    }
    return field;
}

// A space as the separator stands for any run of white space. Gives nothing if a quote is out of place, or if a field
// without quotes holds what must be another separator.
std::optional<std::vector<std::string>> split(std::string_view text, char separator) {
    const std::string_view ends = separator == ' ' ? spaces : std::string_view(&separator, 1);
    const std::string_view margin = separator == '\t' ? " " : spaces;
    const std::string_view foreign = separator == ' ' ? ",;" : "\t";
    std::vector<std::string> fields;
    for (text = trimmed(text, margin); !text.empty() && !(separator == ' ' && text.starts_with('#'));) {
        const bool quoted = text.starts_with('"');
        const std::optional<std::string> inside = take_quoted(text);
        const std::size_t end = std::min(text.find_first_of(ends), text.size());
        const std::string_view bare = trimmed(text.substr(0, end));
        if (!inside || (quoted && !bare.empty()) || bare.find_first_of(foreign) != nowhere) {
            return std::nullopt;
        }
        fields.emplace_back(quoted ? trimmed(*inside) : bare);
        text = trimmed(text.substr(std::min(end + 1, text.size())), margin);
    }
    while (!fields.empty() && fields.back().empty()) {
        fields.pop_back();
    }
    return fields;
}

// A comment after the data starts with a # between spaces, outside quotes.
std::string_view without_remark(std::string_view line) {
    bool quoted = false;
    for (std::size_t i = 0; i + 2 < line.size(); ++i) {
        quoted = quoted != (line[i] == '"');
        if (!quoted && spaces.find(line[i]) != nowhere && line.substr(i + 1, 2) == "# ") {
            return line.substr(0, i);
        }
    }
    return line;
}

char separator_of(const std::vector<Row>& lines, Comments comments) {
    // A count alone on its line says nothing about the separator.
    const auto telling = std::ranges::count_if(lines, [](const Row& line) { return !whole_number(line.fields[0]); });
    const auto most = [&](const auto& holds) { return 2 * std::ranges::count_if(lines, holds) > telling; };
    // Tabs are more than white space only where names may hold spaces.
    const bool named = comments == Comments::graph && most([](const Row& line) {
                           return line.fields[0].find_first_not_of("0123456789+-.,;: \t") != nowhere;
                       });
    for (const char separator : std::string_view(named ? "\t;," : ";,")) {
        if (most([&](const Row& line) {
                const auto fields =
                    line.fields[0].find(separator) == nowhere ? std::nullopt : split(line.fields[0], separator);
                return fields && (fields->size() > 1 || line.fields[0].ends_with(separator)) &&
                       !(separator == '\t' && (fields->front().ends_with(',') || fields->front().ends_with(';')));
            })) {
            return separator;
        }
    }
    return ' ';
}

// "a b 1,5" is two fields at the comma, and an edge with its weight at the spaces.
bool splits_two_ways(const Row& line, char separator) {
    const auto fields = split(line.fields[0], separator);
    std::string spaced(line.fields[0]);
    std::ranges::replace(spaced, ',', '.');
    const auto words = split(spaced, ' ');
    return fields && fields->size() == 2 && words && words->size() == 3 && looks_numeric(words->back()) &&
           !(*words)[0].ends_with('.') && !(*words)[1].ends_with('.');
}

}  // namespace

Decoded plain_text(std::string_view bytes, std::string_view name) {
    Decoded decoded = decode(bytes, name);
    decoded.text = without_invisibles(with_unix_newlines(std::move(decoded.text)));
    if (decoded.text.find('\0') != std::string::npos) {
        throw ReadError(name, 0, "this is not a text file; unpack it, or export it as text");
    }
    return decoded;
}

Table read_lines(std::string_view bytes, std::string_view name, Comments comments) {
    const auto [text, encoding] = plain_text(bytes, name);
    Table table{std::string(name), {}, {}, encoding};
    for (std::size_t start = 0, number = 1; start <= text.size(); ++number) {
        const std::size_t end = std::min(text.find('\n', start), text.size());
        const std::string_view line = trimmed(std::string_view(text).substr(start, end - start));
        start = end + 1;
        if (comments == Comments::formula && line == "%" && !table.rows.empty()) {
            break;
        }
        if (line.find_first_not_of(",;\" \t") == nowhere) {
            table.blank_lines.push_back(number);
        } else if (is_comment(line, comments)) {
            table.comments.push_back({number, {std::string(line)}});
        } else {
            table.rows.push_back({number, {std::string(trimmed(without_remark(line)))}});
        }
    }
    if (table.rows.empty()) {
        table.fail(0, "the file holds no data");
    }
    return table;
}

Table read_table(std::string_view bytes, std::string_view name, Comments comments) {
    return split_fields(read_lines(bytes, name, comments), comments);
}

Table split_fields(Table table, Comments comments) {
    const std::vector<Row>& lines = table.rows;
    const char separator = separator_of(lines, comments);
    if (separator != ' ' &&
        std::ranges::all_of(lines, [&](const Row& line) { return splits_two_ways(line, separator); })) {
        table.fail(lines.front().line, "the line splits in two ways; use one separator, or put names in quotes");
    }
    for (Row& line : table.rows) {
        auto fields = split(line.fields[0], separator);
        if (!fields || fields->empty()) {
            table.fail(line.line, "cannot tell where the fields end: a quote is out of place, or separators are mixed");
        }
        line.fields = std::move(*fields);
    }
    return table;
}

}  // namespace coinflip::io
