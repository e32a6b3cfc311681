// A student's result, as the instructor and the student each see it.
#pragma once

#include <string>

#include "batch/standing/standing.hpp"

namespace coinflip::grader::batch {

// As it was graded, under the course's present points. The student has feedback.
[[nodiscard]] Result graded_result(const Folder& folder, const Facts& facts, const StudentStanding& one);

// Adds the late penalty as a last deduction, "<assignment>.late", and then the override. `result` may be any view.
[[nodiscard]] Result with_decisions(Result result, const Facts& facts, const StudentStanding& one);

// The student's view of a graded result, with those decisions.
[[nodiscard]] Result feedback_of(const Result& graded, const Facts& facts, const StudentStanding& one);

// A line for a comment or a mail. It holds no user's text.
[[nodiscard]] std::string summary_of(const Result& feedback);

}  // namespace coinflip::grader::batch
