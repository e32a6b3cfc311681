#include "batch/feedback.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "lms/gradebook.hpp"
#include "render/words.hpp"
#include "result/view.hpp"

namespace coinflip::grader::batch {

Result feedback_of(const Student& student, const Assessment& assessment, bool released) {
    const Result shown = penalised(student_view(*assessment.graded, released), assessment.lateness);
    return student.decision ? overridden(shown, *student.decision, assessment.graded->max_score) : shown;
}

std::string summary_of(const Result& feedback) {
    constexpr std::size_t most_named = 4;
    std::vector<std::string> losses;
    std::string deductions;
    for (const CheckResult& check : feedback.checks) {
        if (check.score < 0) {
            deductions += fmt::format(" {}: {:g}.", check.id, check.score);
        } else if (check.score < check.max_score && feedback.status == Status::graded) {
            losses.push_back(check.id);
        }
    }
    if (const std::size_t count = losses.size(); count > most_named) {
        losses.resize(most_named);
        losses.back() = fmt::format("and {} more", count - most_named + 1);
    }
    const bool is_partial = std::ranges::count(feedback.warnings, partial_score_warning) > 0;
    return fmt::format("{}{}{}{}{}{}", lms::comment_mark,
                       feedback.score ? render::points(*feedback.score, feedback.max_score) : "no score",
                       is_partial ? " in the checks that are shown so far." : ".",
                       feedback.status == Status::graded ? "" : " " + render::status_sentence(feedback.status),
                       losses.empty() ? "" : fmt::format(" Not passed: {}.", fmt::join(losses, ", ")), deductions);
}

}  // namespace coinflip::grader::batch
