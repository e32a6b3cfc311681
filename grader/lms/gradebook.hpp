// Fills in the sheet that an instructor downloaded from an LMS.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lms/grade_sheet.hpp"

namespace coinflip::grader::lms {

// A comment replaces what follows this in its cell, and keeps what a person wrote before it.
inline constexpr std::string_view comment_mark = "Coinflip: ";

// What is known about the student of one row.
struct Mark {
    std::optional<double> score;
    bool handed_in = true;  // If not, a score fills only an empty cell, unless the instructor `decided` it.
    bool decided = false;
    bool excused = false;
    std::string comment{};  // Starts with comment_mark. It is ASCII, and reads the same as HTML.
};

struct RowNote {
    std::size_t student = 0;  // Its place among the sheet's students.
    std::string text;         // The end of a sentence that starts with the student.
    bool needs_a_look = false;
};

struct FilledGradebook {
    std::string whole;   // The sheet's own cells, separator and encoding.
    std::string upload;  // Only the rows that were filled, and the columns that the LMS needs.
    std::string summary;
    std::vector<RowNote> notes;
};

// Whether a cell holds something that filling it would replace.
[[nodiscard]] bool holds_grade(const std::string& cell);

// Why a student's cell must stay as it is, as the end of a sentence. Empty if it may be filled.
[[nodiscard]] std::string reason_to_leave(const GradeSheet& sheet, const GradeColumn& column,
                                          const StudentRow& student);

// Empty if the sheet does not say. Throws UsageError if they can be read in two ways, or in none.
[[nodiscard]] std::optional<double> points_of(const GradeSheet& sheet, const GradeColumn& column);

// `marks` has one entry for each of the sheet's students, with scores out of `max_score`.
[[nodiscard]] FilledGradebook fill_gradebook(const GradeSheet& sheet, const GradeColumn& column,
                                             const std::vector<Mark>& marks, double max_score);

}  // namespace coinflip::grader::lms
