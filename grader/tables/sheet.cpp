#include "tables/sheet.hpp"

#include <csv.h>
#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <utility>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "tables/words.hpp"

namespace coinflip::grader {
namespace {

// The most frequent of the three outside quotes, in the first line that has any.
char find_separator(std::string_view text) {
    std::string seen;
    bool quoted = false;
    for (const char letter : text) {
        quoted = quoted != (letter == '"');
        if (!quoted && (letter == '\n' || letter == '\r') && !seen.empty()) {
            break;
        }
        if (!quoted && (letter == ',' || letter == ';' || letter == '\t')) {
            seen += letter;
        }
    }
    return std::ranges::max(std::string_view(",;\t"), {}, [&](char mark) { return std::ranges::count(seen, mark); });
}

// What libcsv's callbacks fill.
struct Collector {
    Sheet& sheet;
    Sheet::Row row;
    int last_line_end = 0;

    static void cell(void* text, std::size_t size, void* self) {
        static_cast<Collector*>(self)->row.push_back(size == 0 ? "" : std::string(static_cast<char*>(text), size));
    }

    static void line(int end, void* self) {
        Collector& collector = *static_cast<Collector*>(self);
        const bool second_half = end == '\n' && collector.last_line_end == '\r' && collector.row.empty();
        if (second_half) {
            collector.sheet.line_end = "\r\n";
        } else {
            collector.sheet.rows.push_back(std::exchange(collector.row, {}));
        }
        collector.last_line_end = end;
    }
};

void parse(std::string_view text, const std::string& name, Sheet& sheet) {
    csv_parser parser{};
    ::csv_init(&parser, CSV_STRICT | CSV_STRICT_FINI | CSV_REPALL_NL);
    const std::unique_ptr<csv_parser, void (*)(csv_parser*)> owner(&parser, ::csv_free);
    ::csv_set_delim(&parser, static_cast<unsigned char>(sheet.separator));
    ::csv_set_space_func(&parser, [](unsigned char /*any*/) { return 0; });
    Collector collector{sheet};
    if (::csv_parse(&parser, text.data(), text.size(), Collector::cell, Collector::line, &collector) != text.size() ||
        ::csv_fini(&parser, Collector::cell, Collector::line, &collector) != 0) {
        throw UsageError(
            fmt::format("{}: row {} has a quote that is out of place or never closed", name, sheet.rows.size() + 1));
    }
}

std::string written(const std::string& cell, const Sheet& sheet) {
    if (!sheet.quotes_every_cell && cell.find_first_of(std::string("\"\r\n") + sheet.separator) == std::string::npos) {
        return cell;
    }
    std::string quoted(::csv_write(nullptr, 0, cell.data(), cell.size()), '\0');
    ::csv_write(quoted.data(), quoted.size(), cell.data(), cell.size());
    return quoted;
}

}  // namespace

Sheet parse_sheet(std::string_view bytes, const std::string& name) {
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw UsageError(name + " is a workbook; save it as CSV");
    }
    try {
        const io::Decoded decoded = io::decode(bytes, name);
        std::string_view text = decoded.text;
        Sheet sheet{.separator = find_separator(text), .encoding = decoded.encoding};
        if (text.starts_with("sep=") && text.size() > 5 && (text[5] == '\r' || text[5] == '\n')) {
            sheet.names_separator = true;
            sheet.separator = text[4];
            text.remove_prefix(text.substr(5).starts_with("\r\n") ? 7 : 6);
        }
        parse(text, name, sheet);
        // A Grade Center download starts with a quote that nothing calls for, and Blackboard wants the quotes back.
        sheet.quotes_every_cell = text.starts_with("\"Last Name\"");
        return sheet;
    } catch (const io::ReadError& error) {
        throw UsageError(error.what());
    }
}

std::string sheet_bytes(const Sheet& sheet) {
    std::string text = sheet.names_separator ? fmt::format("sep={}{}", sheet.separator, sheet.line_end) : "";
    for (const Sheet::Row& row : sheet.rows) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            text.append(i > 0 ? 1 : 0, sheet.separator) += written(row[i], sheet);
        }
        text += sheet.line_end;
    }
    return io::encode(text, sheet.encoding);
}

std::string text_cell(std::string_view text) {
    const bool formula = trim(text).find_first_of("=+-@") == 0 || text.find_first_of("\t\r") == 0;
    return (formula ? "'" : "") + std::string(text);
}

std::string text_in(const std::string& cell) {
    return !cell.empty() && text_cell(cell.substr(1)) == cell ? cell.substr(1) : cell;
}

std::string cell_at(const Sheet::Row& row, std::size_t index) {
    return index < row.size() ? std::string(trim(plainly_spaced(row[index]))) : "";
}

std::optional<std::size_t> column_named(const Sheet::Row& header, std::string_view label) {
    const auto found = std::ranges::find_if(header, [&](const std::string& cell) { return is_one_of(cell, label); });
    return found == header.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - header.begin()));
}

}  // namespace coinflip::grader
