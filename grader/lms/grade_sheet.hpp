// Where each LMS keeps things in its grade sheet.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "calendar/stamp.hpp"
#include "lms/person.hpp"
#include "lms/sheet.hpp"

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
    bool is_late = false;
    Stamp handed_in{};
};

struct GradeSheet {
    System system = System::plain;
    Sheet table;
    std::size_t header = 0;
    std::vector<StudentRow> students{};
    std::vector<GradeColumn> columns{};
    std::vector<std::size_t> upload_columns{};  // What the LMS's importer needs besides the grade.
    std::optional<char> mark{};                 // The decimal mark, if the sheet's numbers show it.
    std::optional<std::size_t> comments{};      // The column whose text the student sees.
};

// Throws UsageError, with `name` and the cause, if it is no sheet that can be filled.
[[nodiscard]] GradeSheet parse_grade_sheet(std::string_view bytes, const std::string& name);

}  // namespace coinflip::grader::lms
