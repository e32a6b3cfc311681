// The path that every submission takes: build, probe, checks, result.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "build/compile.hpp"
#include "catalog/assignment.hpp"
#include "grade/run_checks.hpp"
#include "grade/secret.hpp"
#include "intake/submission.hpp"
#include "result/result.hpp"

namespace coinflip::grader {

// Whose grading this is, and the seed that follows from it.
struct Seeding {
    std::string student;
    std::uint64_t seed = 0;
    std::string secret_fingerprint;  // Empty when the seed was given.
};

[[nodiscard]] Seeding seeding_from(const Secret& secret, const Assignment& assignment, const std::string& student);

// Threads may share a grader.
class Grader {
public:
    // With no `sandbox`, the strongest that works here is used. It must hide the secret and `private_paths`.
    Grader(Assignment assignment, std::optional<sandbox::Kind> sandbox, std::vector<fs::path> private_paths = {});

    [[nodiscard]] const Assignment& assignment() const { return assignment_; }

    // Never throws for a fault of the grader or the machine: that is a result with the status `grader_error`.
    // `only` is the whole id of one check or deduction, or empty for all.
    [[nodiscard]] Result grade(const intake::Submission& submission, const Seeding& seeding,
                               std::string_view only = {}) const;

    // For trying one submission on many seeds with run_checks(). Throws GraderError.
    [[nodiscard]] Builds builds_of(std::string source) const;

    // Throws GraderError if no sandbox works here.
    [[nodiscard]] sandbox::Kind confinement() const;

private:
    Assignment assignment_;
    std::vector<build::SourceFile> headers_;
    std::optional<sandbox::Kind> sandbox_;
    std::string sandbox_problem_;
};

}  // namespace coinflip::grader
