#include "tables/titled_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/errors.hpp"

namespace coinflip::grader {

TitledTable read_titled_table(std::string_view bytes, const std::string& name,
                              const std::function<bool(const std::string&)>& is_key, std::string_view wanted) {
    const Sheet sheet = parse_sheet(bytes, name);
    TitledTable table{.separator = sheet.separator, .guessed_encoding = sheet.encoding == io::Encoding::windows1252};
    bool has_cells = false;
    std::size_t line = sheet.names_separator ? 2 : 1;
    for (const Sheet::Row& row : sheet.rows) {
        Record record{fmt::format("{}, line {}", name, line++), {}};
        std::size_t filled = 0;
        for (std::size_t index = 0; index < row.size(); ++index) {
            line += static_cast<std::size_t>(std::ranges::count(row[index], '\n'));
            const std::string& cell = record.cells.emplace_back(text_in(cell_at(row, index)));
            filled += cell.empty() ? 0U : 1U;
            if (!cell.empty() && !table.titles.empty() && cell_at(table.titles, index).empty()) {
                throw UsageError(
                    fmt::format("{}: '{}' has no column of its own; put quotes around a cell that holds a comma",
                                record.place, cell));
            }
        }
        has_cells = has_cells || filled > 0;
        // A heading such as "List by student id" fills one cell of a wider table.
        const bool is_heading =
            filled == 1 && table.titles.empty() &&
            std::ranges::any_of(sheet.rows, [](const Sheet::Row& other) { return !cell_at(other, 1).empty(); });
        if (table.titles.empty() && !is_heading && std::ranges::any_of(record.cells, is_key)) {
            table.titles = std::move(record.cells);
        } else if (!table.titles.empty() && filled > 0) {
            record.cells.resize(table.titles.size());
            table.records.push_back(std::move(record));
        }
    }
    if (has_cells && table.titles.empty()) {
        throw UsageError(fmt::format("{} has no column of ids; start it with a row such as {}", name, wanted));
    }
    return table;
}

}  // namespace coinflip::grader
