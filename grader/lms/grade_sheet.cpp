#include "lms/grade_sheet.hpp"

#include <algorithm>

#include "base/errors.hpp"
#include "lms/lms.hpp"
#include "lms/sheet_reader.hpp"
#include "tables/numbers.hpp"

namespace coinflip::grader::lms {
namespace {

std::optional<char> decimal_mark(const GradeSheet& sheet) {
    for (const GradeColumn& column : sheet.columns) {
        if (const std::optional<char> mark = mark_in(column.points)) {
            return mark;
        }
        for (const StudentRow& student : sheet.students) {
            if (const std::optional<char> mark = mark_in(sheet.cell(student, column.index))) {
                return mark;
            }
        }
    }
    return sheet.mark;
}

}  // namespace

GradeSheet parse_grade_sheet(std::string_view bytes, const std::string& name) {
    const Sheet table = parse_sheet(bytes, name);
    const auto header =
        std::ranges::find_if(table.rows, [](const Sheet::Row& row) { return !cell_at(row, 1).empty(); });
    for (const Lms* const lms : all_systems) {
        if (header == table.rows.end() || lms->read_sheet == nullptr) {
            continue;
        }
        GradeSheet sheet{lms->system, table, static_cast<std::size_t>(header - table.rows.begin())};
        try {
            SheetReader reader(sheet);
            lms->read_sheet(reader);
        } catch (const UsageError& error) {
            throw UsageError(name + ": " + error.what());
        }
        if (!sheet.students.empty() && !sheet.columns.empty()) {
            sheet.mark = decimal_mark(sheet);
            return sheet;
        }
    }
    throw UsageError(
        name +
        " is no grade sheet of Canvas, Moodle, Blackboard, Brightspace or Sakai with students and a column "
        "of points; download it again, as CSV");
}

}  // namespace coinflip::grader::lms
