// All that is known of a class before any result is looked at: who is in it, what they handed in, and when it was due.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "batch/facts/deadline.hpp"
#include "batch/facts/students.hpp"
#include "catalog/assignment.hpp"
#include "lms/gradebook.hpp"
#include "lms/roster.hpp"

namespace coinflip::grader::batch {

// Its students point into its state, so it can be moved but not copied.
struct Facts {
    // Reads overrides.csv as it is now. Throws UsageError for a sheet, a column, a roster or an override that cannot be
    // used.
    Facts(State stored, const Folder& folder, std::int64_t now);
    Facts(Facts&&) = default;
    Facts& operator=(Facts&&) = default;

    State state;
    std::int64_t now;
    Assignment assignment;  // Under the course's settings.
    Deadline deadline;
    std::optional<lms::GradeSheet> sheet;
    lms::GradeColumn column;
    std::optional<double> points;           // Of that column, if the sheet says.
    std::optional<std::int64_t> sheet_due;  // The class's due time in the LMS, if it is not that of the settings.
    lms::Roster roster;
    std::vector<Student> students;
    std::vector<Doubt> doubts;  // Those that are about no one student.

    // Null if there is none.
    [[nodiscard]] const lms::StudentRow* row_of(const Student& student) const {
        return student.row ? &sheet->students[*student.row] : nullptr;
    }

    // The student has a row.
    [[nodiscard]] lms::Cell cell_of(const Student& student) const {
        return lms::read_cell(*sheet, column, *row_of(student));
    }

    // What full marks are worth in the sheet.
    [[nodiscard]] double points_in_sheet() const { return points.value_or(assignment.max_score()); }

    [[nodiscard]] Lateness lateness(const Attempt& attempt, const Student& student) const {
        return deadline.lateness(attempt.time(), student.due);
    }
};

// The students alone: without overrides, and without a check of the sheet against them.
[[nodiscard]] std::vector<Student> students_of(const State& state);

// The attempt that counts unless the instructor chooses: the latest that is gradable, or that could not be read.
[[nodiscard]] const Attempt* latest_attempt(const Student& student, const State& state);

// The attempts among which the best after its late penalty counts, the latest first: that one, and each earlier one
// that loses less than all after it. It is only the instructor's choice if there is one, and empty if nothing was
// handed in.
[[nodiscard]] std::vector<const Attempt*> contenders(const Student& student, const Facts& facts);

// The places of the students with these ids, or of all for "all". Throws UsageError, naming `flag`, for an unknown id.
[[nodiscard]] std::set<std::size_t> students_named(const std::vector<std::string>& ids, std::string_view flag,
                                                   const Facts& facts);

}  // namespace coinflip::grader::batch
