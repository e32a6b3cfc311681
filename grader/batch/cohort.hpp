// The class as a folder's state describes it: the assignment under its settings, the sheet, and the students.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "batch/deadline.hpp"
#include "batch/students.hpp"
#include "catalog/assignment.hpp"

namespace coinflip::grader::batch {

struct Cohort {
    Assignment assignment;
    std::optional<lms::GradeSheet> sheet;
    lms::GradeColumn column;  // Of that sheet.
    std::vector<Student> students;
    std::vector<std::string> doubts;  // Those that are about no one student.
    Deadline deadline;
};

// With overrides.csv as it is now. Throws UsageError for a sheet, a column, a roster or an override that cannot be
// used.
[[nodiscard]] Cohort make_cohort(const Folder& folder, const State& state);

// The same without overrides, and without a check of the sheet against the students.
[[nodiscard]] std::vector<Student> students_of(const State& state);

// The attempt that counts unless the instructor chooses: the latest that is gradable, or that could not be read.
[[nodiscard]] const Attempt* latest_attempt(const Student& student, const State& state);

// The attempts among which the best after its late penalty counts, the latest first: that one, and each earlier one
// that loses less than all after it. It is only the instructor's choice if there is one, and empty if nothing was
// handed in.
[[nodiscard]] std::vector<const Attempt*> contenders(const Student& student, const State& state,
                                                     const Deadline& deadline);

}  // namespace coinflip::grader::batch
