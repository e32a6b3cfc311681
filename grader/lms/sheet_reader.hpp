// What each LMS's file uses to find its way through a sheet, and to fill in a GradeSheet.
#pragma once

#include <initializer_list>

#include "base/errors.hpp"
#include "lms/grade_sheet.hpp"

namespace coinflip::grader::lms {

class SheetReader {
public:
    explicit SheetReader(GradeSheet& sheet) : sheet_(sheet) {}

    [[nodiscard]] GradeSheet& sheet() const { return sheet_; }
    [[nodiscard]] const Sheet::Row& titles() const { return sheet_.table.rows[sheet_.header]; }

    // Fit to print.
    [[nodiscard]] std::string cell(const StudentRow& student, std::optional<std::size_t> column) const;

    // A title may have several spellings, between bars.
    [[nodiscard]] std::optional<std::size_t> column(std::string_view title) const {
        return column_named(titles(), title);
    }

    // Those of the titles that the sheet has, in this order.
    [[nodiscard]] std::vector<std::size_t> columns(std::initializer_list<std::string_view> wanted) const;

    // The students are the rows with something in the column `id`.
    void find_students(std::size_t id, const std::vector<std::size_t>& names, const std::vector<std::size_t>& aliases);

    // Adds the columns whose titles fit. The pattern's one group, if it has one, holds the points.
    void find_grade_columns(const char* pattern);

    void send_every_column(std::size_t grade);

private:
    GradeSheet& sheet_;
};

}  // namespace coinflip::grader::lms
