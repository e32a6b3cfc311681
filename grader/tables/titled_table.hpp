// The one reader for tables that people fill in: a row of titles, and then a record in each row.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "tables/sheet.hpp"

namespace coinflip::grader {

struct Record {
    std::string place;  // "roster.csv, line 7", for a message.
    Sheet::Row cells;   // One for each title: trimmed, and without the apostrophe that keeps a formula text.
};

struct TitledTable {
    Sheet::Row titles;
    std::vector<Record> records;  // Without the empty rows.
    char separator = ',';
    bool guessed_encoding = false;  // Whether it is not Unicode, and was read as Windows-1252.
};

// The titles are the first row with a cell that `is_key`, so a heading above them does no harm. A file with no cells
// has no titles. Throws UsageError, with `name` and the line, if a cell has no title, and with `wanted` if no row has a
// key.
[[nodiscard]] TitledTable read_titled_table(std::string_view bytes, const std::string& name,
                                            const std::function<bool(const std::string&)>& is_key,
                                            std::string_view wanted);

}  // namespace coinflip::grader
