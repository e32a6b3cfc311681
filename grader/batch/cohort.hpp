// The class as a folder's state describes it: the assignment under its settings, the sheet, and the students.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "batch/students.hpp"
#include "catalog/assignment.hpp"

namespace coinflip::grader::batch {

struct Cohort {
    Assignment assignment;
    std::optional<lms::GradeSheet> sheet;
    lms::GradeColumn column;  // Of that sheet.
    std::vector<Student> students;
    std::vector<std::string> doubts;  // Those that are about no one student.
};

// With overrides.csv as it is now. Throws UsageError for a sheet, a column, a roster or an override that cannot be
// used.
[[nodiscard]] Cohort make_cohort(const Folder& folder, const State& state);

// The same without overrides, and without a check of the sheet against the students.
[[nodiscard]] std::vector<Student> students_of(const State& state);

// The attempt that counts unless the instructor chooses: the latest that is gradable, or that could not be read.
[[nodiscard]] const Attempt* latest_attempt(const Student& student, const State& state);

// Null if the student handed in nothing.
[[nodiscard]] const Attempt* counted_attempt(const Student& student, const State& state);

}  // namespace coinflip::grader::batch
