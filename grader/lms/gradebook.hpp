// Reads and fills one column of the sheet that an instructor downloaded from an LMS. It decides nothing.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lms/grade_sheet.hpp"

namespace coinflip::grader::lms {

struct Cell {
    // The last three cannot be filled.
    enum class Kind { empty, grade, excused, not_assigned, locked };

    Kind kind = Kind::empty;
    std::string text{};
    std::optional<double> number{};  // A grade may also be a word.
    bool is_draft = false;           // Whether it says that the student has begun, and not submitted.

    [[nodiscard]] bool is_open() const { return kind == Kind::empty || kind == Kind::grade; }
    [[nodiscard]] bool holds_grade() const { return kind == Kind::grade || kind == Kind::excused; }

    // Why it is not open, as the end of a sentence about its student.
    [[nodiscard]] std::string why_closed() const;
};

[[nodiscard]] Cell read_cell(const GradeSheet& sheet, const GradeColumn& column, const StudentRow& student);

// Empty if the sheet does not say. Throws UsageError if they can be read in two ways, or in none.
[[nodiscard]] std::optional<double> points_of(const GradeSheet& sheet, const GradeColumn& column);

// A comment stands between these. It replaces an earlier one, and keeps what a person wrote before or after that.
inline constexpr std::string_view comment_mark = "Coinflip: ";
inline constexpr std::string_view comment_end = " [automatic]";

struct Filling {
    std::size_t student = 0;  // The place among the sheet's students.
    std::string grade;        // With a decimal point, or the LMS's word for an excusal.
    std::string comment{};    // Starts with comment_mark. It is ASCII, and reads the same as HTML.
};

struct FilledGradebook {
    std::string whole;   // The sheet's own cells, separator and encoding.
    std::string upload;  // Only the rows that were filled, and the columns that the LMS needs.
};

[[nodiscard]] FilledGradebook fill_gradebook(const GradeSheet& sheet, const GradeColumn& column,
                                             const std::vector<Filling>& fillings);

}  // namespace coinflip::grader::lms
