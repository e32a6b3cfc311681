// Runs an assignment's checks against a submission's builds, and scores them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "grade/builds.hpp"
#include "result/result.hpp"

namespace coinflip::grader {

struct Checked {
    std::vector<CheckResult> checks;  // The two deductions come last.
    std::vector<std::string> warnings;
};

// Each check gets a fresh probe and a seed of its own, so none can disturb another. With `only`, the id of a check or a
// deduction, it runs what that one needs and returns it alone. The counted build must have a program.
[[nodiscard]] Checked run_checks(Builds& builds, std::uint64_t seed, std::string_view only = {});

// Looking for the cause of a failure changes only its words, and takes another build.
enum class Causes { sought, not_sought };

// Like run_checks(), but it ends with the first task in which a check fails. All that follows is left as skipped.
[[nodiscard]] std::vector<CheckResult> run_until_a_task_fails(Builds& builds, std::uint64_t seed, Causes causes);

// The same list before anything has run: all skipped, with no points.
[[nodiscard]] std::vector<CheckResult> unrun_checks(const Assignment& assignment, std::string_view only = {});

}  // namespace coinflip::grader
