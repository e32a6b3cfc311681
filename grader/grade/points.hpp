// Applies a course's points, deductions, visibility and links to verdicts. None of them changes a verdict, so a stored
// result needs no new grading when they change.
#pragma once

#include <string>

#include "catalog/assignment.hpp"

namespace coinflip::grader {

// The result may be from any points, but from no visibility that withholds more than `assignment` does.
[[nodiscard]] Result with_points(Result result, const Assignment& assignment);

// With every check visible. Its results suit any settings.
[[nodiscard]] Assignment withholding_nothing(Assignment assignment);

// The sentence in a hint that points to a failure in an earlier task. It is taken out where that check is withheld.
[[nodiscard]] std::string builds_on_note(const CheckResult& failed);

}  // namespace coinflip::grader
