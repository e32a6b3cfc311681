// What a student is shown of an assessment.
#pragma once

#include <string>

#include "batch/assessment.hpp"

namespace coinflip::grader::batch {

// The student's view, with the late penalty and the override. The assessment has a result.
[[nodiscard]] Result feedback_of(const Student& student, const Assessment& assessment, bool released);

// A line for a comment or a mail. It holds no user's text.
[[nodiscard]] std::string summary_of(const Result& feedback);

}  // namespace coinflip::grader::batch
