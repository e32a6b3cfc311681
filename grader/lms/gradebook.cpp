#include "lms/gradebook.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "base/errors.hpp"
#include "base/text.hpp"
#include "tables/numbers.hpp"
#include "tables/words.hpp"

namespace coinflip::grader::lms {
namespace {

// With no decimals to go by, semicolons mean a locale with a decimal comma.
char mark_of(const GradeSheet& sheet) { return sheet.mark.value_or(sheet.table.separator == ';' ? ',' : '.'); }

// An importer may take every cell that differs from the current grade as a change, so a whole old sheet would undo
// newer grades of other assignments and other students.
std::string upload_bytes(const GradeSheet& sheet, Sheet filled, const GradeColumn& column,
                         const std::set<std::size_t>& filled_rows) {
    std::vector<std::size_t> columns = sheet.sent_before_grade;
    columns.push_back(column.index);
    columns.insert(columns.end(), sheet.sent_after_grade.begin(), sheet.sent_after_grade.end());
    const std::vector<Sheet::Row> rows = std::exchange(filled.rows, {});
    for (std::size_t index = 0; index < rows.size(); ++index) {
        if (index < sheet.header) {
            filled.rows.push_back(rows[index]);
        } else if (index < sheet.students.front().index || filled_rows.contains(index)) {
            Sheet::Row& kept = filled.rows.emplace_back();
            for (const std::size_t at : columns) {
                kept.push_back(at < rows[index].size() ? rows[index][at] : "");
                // The importer skips a row that was graded after this time, but reads no date in translated words.
                if (const Stamp time = at == sheet.graded_at ? time_in(kept.back()) : Stamp{}; time.is_time()) {
                    kept.back() = time.text();
                }
            }
        }
    }
    return sheet_bytes(filled);
}

void put(Sheet::Row& row, std::size_t column, std::string text) {
    row.resize(std::max(row.size(), column + 1));
    row[column] = std::move(text);
}

void add_comment(Sheet::Row& row, std::size_t column, const std::string& comment) {
    const std::string before = cell_at(row, column);
    const std::size_t start = before.find(comment_mark);
    const std::size_t end = before.find(comment_end, start);
    const std::string_view kept = trim(std::string_view(before).substr(0, start));
    put(row, column,
        fmt::format("{}{}{}{}{}", kept, kept.empty() ? "" : " ", comment, comment_end,
                    end == std::string::npos ? "" : before.substr(end + comment_end.size())));
}

}  // namespace

std::string Cell::why_closed() const {
    return kind == Kind::excused  ? "is excused"
           : kind == Kind::locked ? "has a grade that is locked in the LMS"
                                  : "has N/A, for work that is not assigned or is still anonymous";
}

Cell read_cell(const GradeSheet& sheet, const GradeColumn& column, const StudentRow& student) {
    const std::string text = sheet.cell(student, column.index);
    const std::string word = squeezed(text);
    const bool is_draft = word.starts_with("inprogress");
    const bool is_empty = word.empty() || word == "needsgrading" || is_draft;
    using enum Cell::Kind;
    const Cell::Kind kind = word == "ex" || word == "excused" || word.starts_with("exempt") ? excused
                            : word == "na"                                                  ? not_assigned
                            : student.is_locked                                             ? locked
                            : is_empty                                                      ? empty
                                                                                            : grade;
    return {kind, printable_line(text), is_empty ? std::nullopt : number_in(text, mark_of(sheet)), is_draft};
}

std::optional<double> points_of(const GradeSheet& sheet, const GradeColumn& column) {
    const std::optional<double> points = number_in(column.points, sheet.mark);
    if (!points && column.points.find_first_of("0123456789") != std::string::npos) {
        throw UsageError(fmt::format(
            "the points of the column '{}' are '{}', which is not clearly one number; write them with digits alone",
            column.title, column.points));
    }
    return points > 0 ? points : std::nullopt;
}

FilledGradebook fill_gradebook(const GradeSheet& sheet, const GradeColumn& column,
                               const std::vector<Filling>& fillings) {
    Sheet table = sheet.table;
    std::set<std::size_t> filled_rows;
    for (const Filling& filling : fillings) {
        const std::size_t index = sheet.students.at(filling.student).index;
        put(table.rows[index], column.index, replace_all(filling.grade, ".", std::string(1, mark_of(sheet))));
        if (sheet.comments && !filling.comment.empty()) {
            add_comment(table.rows[index], *sheet.comments, filling.comment);
        }
        filled_rows.insert(index);
    }
    return {sheet_bytes(table), upload_bytes(sheet, table, column, filled_rows)};
}

}  // namespace coinflip::grader::lms
