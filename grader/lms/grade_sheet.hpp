// What an LMS's grade sheet says, in words that fit them all.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "calendar/stamp.hpp"
#include "lms/person.hpp"
#include "tables/sheet.hpp"

namespace coinflip::grader::lms {

struct GradeColumn {
    std::size_t index = 0;
    std::string title;
    std::string points;  // As the sheet writes them. Empty if it does not say.
};

struct StudentRow {
    std::size_t index = 0;
    Person person;
    bool is_locked = false;
    bool is_draft = false;
    bool is_submitted = false;      // False also if the sheet does not say.
    bool has_no_work = false;       // Likewise.
    std::optional<bool> is_late{};  // By the LMS's own due time for this student.
    std::string unread_status{};    // One that is not understood, and could mean a draft or an extension.
    Stamp handed_in{};
    Stamp due{};
    Stamp extension{};
};

struct GradeSheet {
    System system = System::plain;
    Sheet table;
    std::size_t header = 0;
    std::vector<StudentRow> students{};
    std::vector<GradeColumn> columns{};
    std::vector<std::size_t> sent_before_grade{};  // The columns that the LMS's importer needs, in its order.
    std::vector<std::size_t> sent_after_grade{};
    std::optional<char> mark{};              // The decimal mark, if the sheet's numbers show it.
    std::optional<std::size_t> comments{};   // The column whose text the student sees.
    std::optional<std::size_t> graded_at{};  // The column that says when each grade was last changed.

    // Empty for no column.
    [[nodiscard]] std::string cell(const StudentRow& student, std::optional<std::size_t> column) const {
        return column ? cell_at(table.rows[student.index], *column) : "";
    }
};

// Throws UsageError, with `name` and the cause, if it is no sheet that can be filled.
[[nodiscard]] GradeSheet parse_grade_sheet(std::string_view bytes, const std::string& name);

}  // namespace coinflip::grader::lms
