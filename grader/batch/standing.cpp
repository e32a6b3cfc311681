#include "batch/standing.hpp"

#include <algorithm>

namespace coinflip::grader::batch {
namespace {

void count_passes(std::vector<PassCount>& counts, const Result& result) {
    for (const CheckResult& check : result.checks) {
        const auto known = std::ranges::find(counts, check.id, &PassCount::id);
        PassCount& count = known == counts.end() ? counts.emplace_back(PassCount{check.id, check.title}) : *known;
        count.passed += check.verdict == Verdict::passed ? 1 : 0;
        count.tried += check.verdict == Verdict::skipped ? 0 : 1;
        count.read = check.read.empty() ? count.read : check.read;
    }
}

}  // namespace

void ClassStanding::add(const Student& student, const Assessment& assessment) {
    const std::optional<Result>& graded = assessment.graded;
    students.push_back({.student = &student,
                        .attempt = assessment.attempt,
                        .status = graded ? std::optional(graded->status) : std::nullopt,
                        .score = assessment.posted.score,
                        .graded_score = graded ? graded->score : std::nullopt,
                        .max_score = assessment.posted.max_score,
                        .late = assessment.late,
                        .note = assessment.note,
                        .doubts = assessment.doubts});
    if (graded && graded->status == Status::graded) {
        count_passes(checks, *graded);
    }
}

}  // namespace coinflip::grader::batch
