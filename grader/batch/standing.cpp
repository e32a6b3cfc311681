#include "batch/standing.hpp"

#include <algorithm>

namespace coinflip::grader::batch {

ClassStanding::ClassStanding(const Cohort& cohort) : cohort(&cohort) {
    const Assignment& assignment = cohort.assignment;
    for (const ScoredCheck& scored : assignment.checks) {
        const Check& check = scored.check;
        checks.push_back(
            {std::string(check.id), std::string(check.title), assignment.reading(check), assignment.address_of(check)});
    }
    for (const Deduction* const deduction : {&assignment.memory, &assignment.cost}) {
        checks.push_back({deduction->id, deduction->title});
    }
}

void ClassStanding::add(const Student& student, const Assessment& assessment, std::string summary) {
    const std::optional<Result>& graded = assessment.graded;
    Standing& one = students.emplace_back(Standing{.student = &student,
                                                   .attempt = assessment.attempt,
                                                   .status = graded ? std::optional(graded->status) : std::nullopt,
                                                   .score = assessment.posted.score,
                                                   .graded_score = graded ? graded->score : std::nullopt,
                                                   .max_score = assessment.posted.max_score,
                                                   .late = assessment.late,
                                                   .note = assessment.note,
                                                   .doubts = assessment.doubts,
                                                   .days_late = assessment.lateness.days,
                                                   .summary = std::move(summary)});
    if (!graded || assessment.attempt == nullptr) {
        return;
    }
    if (graded->status != Status::graded) {
        one.first_failure = status_in_words(graded->status);
        return;
    }
    one.points.resize(checks.size());
    for (const CheckResult& check : assessment.result->checks) {
        const auto count = std::ranges::find(checks, check.id, &PassCount::id);
        if (count == checks.end()) {
            one.late_penalty -= check.is_deduction() ? check.score : 0;
            continue;
        }
        count->passed += check.verdict == Verdict::passed ? 1 : 0;
        count->tried += check.verdict == Verdict::skipped ? 0 : 1;
        count->lost += check.max_score - check.score;
        one.points[static_cast<std::size_t>(count - checks.begin())] = check.score;
        if (one.first_failure.empty() && check.verdict != Verdict::passed && check.verdict != Verdict::skipped) {
            one.first_failure = check.id;
        }
    }
}

}  // namespace coinflip::grader::batch
