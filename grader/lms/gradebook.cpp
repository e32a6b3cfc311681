#include "lms/gradebook.hpp"

#include <fmt/format.h>

#include <set>

#include "base/errors.hpp"
#include "lms/numbers.hpp"
#include "lms/words.hpp"
#include "result/names.hpp"

namespace coinflip::grader::lms {
namespace {

// Canvas's importer takes every cell that differs from the current grade as a change, so an old sheet would undo newer
// grades of other assignments and other students.
std::string upload_bytes(const GradeSheet& sheet, const Sheet& filled, const GradeColumn& column,
                         const std::set<std::size_t>& filled_rows) {
    std::set<std::size_t> columns(sheet.upload_columns.begin(), sheet.upload_columns.end());
    columns.insert({column.index, sheet.comments.value_or(column.index)});
    Sheet upload = filled;
    upload.rows.clear();
    for (std::size_t index = 0; index < filled.rows.size(); ++index) {
        const Sheet::Row& row = filled.rows[index];
        if (index < sheet.header) {
            upload.rows.push_back(row);
        } else if (index < sheet.students.front().index || filled_rows.contains(index)) {
            Sheet::Row& kept = upload.rows.emplace_back();
            for (const std::size_t cell : columns) {
                kept.push_back(cell < row.size() ? row[cell] : "");
            }
        }
    }
    return sheet_bytes(upload);
}

void put(Sheet::Row& row, std::size_t column, std::string text) {
    row.resize(std::max(row.size(), column + 1));
    row[column] = std::move(text);
}

void add_comment(Sheet::Row& row, std::size_t column, const std::string& comment) {
    const std::string before = cell_at(row, column);
    const std::string_view kept = trim(std::string_view(before).substr(0, before.find(comment_mark)));
    put(row, column, fmt::format("{}{}{}", kept, kept.empty() ? "" : " ", comment));
}

}  // namespace

bool holds_grade(const std::string& cell) {
    const std::string word = squeezed(cell);
    return !word.empty() && word != "na" && word != "needsgrading" && !word.starts_with("inprogress");
}

std::string reason_to_leave(const GradeSheet& sheet, const GradeColumn& column, const StudentRow& student) {
    const std::string word = squeezed(cell_at(sheet.table.rows[student.index], column.index));
    if (word == "ex" || word == "excused" || word.starts_with("exempt")) {
        return "is excused";
    }
    if (word == "na") {
        return "has N/A, for work that is not assigned or is still anonymous";
    }
    return student.is_locked ? "has a grade that is locked in the LMS" : "";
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

FilledGradebook fill_gradebook(const GradeSheet& sheet, const GradeColumn& column, const std::vector<Mark>& marks,
                               double max_score) {
    const std::optional<double> stated = points_of(sheet, column);
    const double points = stated.value_or(max_score);
    // With no decimals to go by, semicolons mean a locale with a decimal comma.
    const char decimal = sheet.mark.value_or(sheet.table.separator == ';' ? ',' : '.');
    Sheet table = sheet.table;
    std::set<std::size_t> filled_rows;
    std::vector<RowNote> notes;
    for (std::size_t place = 0; place < marks.size(); ++place) {
        const StudentRow& student = sheet.students[place];
        const Mark& mark = marks[place];
        Sheet::Row& row = table.rows[student.index];
        const std::string before = cell_at(row, column.index);
        if (const std::string reason = reason_to_leave(sheet, column, student); !reason.empty()) {
            notes.push_back({place, reason + ": left as it was", mark.handed_in && !mark.excused});
            continue;
        }
        // Only Canvas's importer has a word for it.
        if (mark.excused && sheet.system == System::canvas) {
            notes.push_back(
                {place, holds_grade(before) ? "had the grade " + before + ", which is now EX" : "is now EX"});
            put(row, column.index, "EX");
            filled_rows.insert(student.index);
            continue;
        }
        if (mark.excused) {
            notes.push_back({place, "is excused by your override: left as it was, so excuse them in the LMS", true});
            continue;
        }
        if (!mark.score || (!mark.handed_in && !mark.decided && holds_grade(before))) {
            notes.push_back(
                {place, mark.handed_in ? "has no score yet: left as it was" : "handed in nothing: left as it was"});
            continue;
        }
        const std::string grade = grade_text(max_score > 0 ? *mark.score * points / max_score : 0, decimal);
        if (holds_grade(before) && number_in(before, decimal) != number_in(grade, decimal)) {
            const bool is_word = !number_in(before, decimal) && !before.ends_with('%');
            notes.push_back({place,
                             fmt::format("had the grade {} in the sheet, which is now {}{}", before, grade,
                                         is_word ? "; the LMS may skip a number in a column of words" : ""),
                             is_word});
        }
        if (*mark.score > max_score && (sheet.system == System::moodle || sheet.system == System::brightspace)) {
            notes.push_back(
                {place,
                 fmt::format("has {} of {:g}, and {} skips a grade above the maximum unless it is set to allow one",
                             grade, points, name_of(sheet.system)),
                 true});
        }
        put(row, column.index, grade);
        if (sheet.comments && !mark.comment.empty()) {
            add_comment(row, *sheet.comments, mark.comment);
        }
        filled_rows.insert(student.index);
    }
    return {sheet_bytes(table), upload_bytes(sheet, table, column, filled_rows),
            fmt::format("{} of {} grades filled in the {} column '{}', out of {:g}{}", filled_rows.size(), marks.size(),
                        name_of(sheet.system), column.title, points,
                        stated ? "" : " (not scaled, since the sheet gives no points)"),
            notes};
}

}  // namespace coinflip::grader::lms
