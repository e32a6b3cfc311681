// Tables as spreadsheets save them.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "coinflip/io/encoding.hpp"

namespace coinflip::grader {

struct Sheet {
    using Row = std::vector<std::string>;

    std::vector<Row> rows;  // Empty lines are rows with no cells.
    char separator = ',';
    std::string line_end = "\n";
    io::Encoding encoding = io::Encoding::utf8;
    bool names_separator = false;  // Whether it starts with Excel's "sep=" line.
    bool quotes_every_cell = false;
};

// Finds the encoding and the separator (comma, semicolon or tab). Throws UsageError, with `name` and the cause.
[[nodiscard]] Sheet parse_sheet(std::string_view bytes, const std::string& name);

[[nodiscard]] std::string sheet_bytes(const Sheet& sheet);

// Trimmed, and empty past the end of a short row.
[[nodiscard]] std::string cell_at(const Sheet::Row& row, std::size_t index);

// The first cell that is_one_of() the spellings in `label`.
[[nodiscard]] std::optional<std::size_t> column_named(const Sheet::Row& header, std::string_view label);

// Untrusted text for a cell that we make: with an apostrophe in front if a spreadsheet would run it as a formula.
[[nodiscard]] std::string text_cell(std::string_view text);

// The text that text_cell() was given.
[[nodiscard]] std::string text_in(const std::string& cell);

}  // namespace coinflip::grader
