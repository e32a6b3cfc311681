// Grades every specimen over several seeds, to show that the checks are fair and sharp.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "calibrate/specimens.hpp"
#include "grade/grader.hpp"

namespace coinflip::grader::calibrate {

struct Options {
    std::size_t runs = 1;
    std::uint64_t first_seed = 1;  // The runs use this seed and the following ones.
    std::size_t jobs = 1;
    std::vector<std::string> specimens;  // Empty for all.
    bool quick =
        false;  // Whether a wrong specimen stops after the first task that it fails, unless it bounds its loss.
};

// Whether a decision from random data failed it.
[[nodiscard]] inline bool failed_statistically(const CheckResult& check) {
    return !check.figures.empty() && !check.figures.back().passed;
}

struct Outcome {
    Specimen specimen;
    std::vector<std::vector<CheckResult>> runs;
    std::optional<bool> passes_public_tests;  // Tried if it is right, or its mistake is of chance.
    bool stops_early = false;                 // Then its runs give no score.

    // Whether it is wrong by a bias or by reused randomness.
    [[nodiscard]] bool errs_by_chance() const;
    // In how many runs some check did not pass.
    [[nodiscard]] std::size_t runs_with_a_loss() const;
    // Whether a right specimen passed every run, or a wrong one lost points in every run.
    [[nodiscard]] bool as_expected() const;
    // The checks that ran and did not pass, in any run.
    [[nodiscard]] std::vector<std::string> rejected_by() const;
    // The first failure that a student would read, if in some run it is not the one that the specimen names.
    [[nodiscard]] const CheckResult* stray_failure() const;
};

struct Calibration {
    Assignment assignment;
    std::vector<Outcome> outcomes;      // The reference comes first.
    std::vector<std::string> problems;  // Each way in which the checks or the assignment's files fall short.

    // The specimens that the check rejected.
    [[nodiscard]] std::vector<std::string> rejections(std::string_view check) const;
};

[[nodiscard]] Calibration run(const Grader& grader, const Options& options);

}  // namespace coinflip::grader::calibrate
