#include "result/view.hpp"

#include <algorithm>
#include <cmath>

namespace coinflip::grader {

Result without_secrets(Result result) {
    result.seed.reset();
    result.secret_fingerprint.clear();
    for (CheckResult& check : result.checks) {
        check.output.clear();
        check.for_staff.clear();
        const auto blocker = std::ranges::find(result.checks, check.blocked_by, &CheckResult::id);
        if (!check.blocked_by.empty() &&
            (blocker == result.checks.end() || blocker->visibility != Visibility::visible)) {
            check.blocked_by.clear();
            check.message = "Not run.";
        }
    }
    return result;
}

Result student_view(Result result, bool released) {
    result = without_secrets(std::move(result));
    if (released) {
        return result;
    }
    if (std::erase_if(result.checks, [](const CheckResult& check) { return check.visibility != Visibility::visible; }) >
        0) {
        add_up(result);
        result.warnings.emplace_back(partial_score_warning);
    }
    return result;
}

void add_up(Result& result) {
    double score = 0;
    double max_score = 0;
    for (CheckResult& check : result.checks) {
        // The deductions come last, and take no more than was earned.
        check.score = std::max(check.score, 0 - score);
        score += check.score;
        max_score += check.max_score;
    }
    // Points such as 0.1 and 0.2 must add up to what a person would write.
    const auto rounded = [](double points) { return std::round(points * 1e6) / 1e6; };
    result.score = result.status == Status::grader_error ? std::nullopt : std::optional(rounded(score));
    result.max_score = rounded(max_score);
}

}  // namespace coinflip::grader
