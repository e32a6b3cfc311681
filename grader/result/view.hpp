// What of a result a student may see.
#pragma once

#include <string_view>

#include "result/result.hpp"

namespace coinflip::grader {

inline constexpr std::string_view partial_score_warning =
    "Some checks are not shown yet. The score counts only those that are.";

// Drops what could lead to hidden inputs: the seed, the submission's prints and the notes for staff. Every check stays.
[[nodiscard]] Result without_secrets(Result result);

// Unless `released`, also drops each check that is not `visible`, and counts only the rest in the score.
[[nodiscard]] Result student_view(Result result, bool released = false);

// Sets `score` and `max_score` from the checks. A deduction is cut so that the score is not below 0.
void add_up(Result& result);

}  // namespace coinflip::grader
