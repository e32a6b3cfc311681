// The two entries of a result that can only take points away.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "catalog/assignment.hpp"
#include "grade/sanitized_run.hpp"
#include "probe/client.hpp"

namespace coinflip::grader {

// Both, as they stand before anything has run.
[[nodiscard]] std::vector<CheckResult> unrun_deductions(const Assignment& assignment);

// Whether the file has an attribute that would keep its steps from being counted. `warnings` are the compiler's.
[[nodiscard]] bool switches_counting_off(std::string_view source, std::string_view warnings);

// If the run was impossible, it deducts nothing and adds to `warnings`.
[[nodiscard]] CheckResult memory_deduction(const Assignment& assignment, const SanitizedRun& run,
                                           std::vector<std::string>& warnings);

// Collects what one grading finds about cost.
class CostLedger {
public:
    // Both must outlive it.
    CostLedger(const Assignment& assignment, const probe::Program& program)
        : assignment_(assignment), program_(program) {}

    // The check's costs that the submission breaks. They count only once they are charged.
    [[nodiscard]] std::vector<Finding> measure(const Check& check) const;

    // Whether the check passed plays no part, so the deduction says nothing about a hidden one. Returns
    // a failure if the check itself judges cost and there is a finding.
    [[nodiscard]] std::optional<Failure> charge(const ScoredCheck& scored, std::vector<Finding> growth,
                                                const std::optional<probe::TooSlow>& too_slow);

    [[nodiscard]] bool has_findings() const { return !charges_.empty(); }
    [[nodiscard]] CheckResult deduction() const;

private:
    struct Charge {
        const ScoredCheck* scored = nullptr;
        Finding finding;
        bool measured = true;  // Otherwise it is only known that a large call was stopped.
    };

    const Assignment& assignment_;
    const probe::Program& program_;
    std::vector<Charge> charges_;
};

// Tells the student which section explains `check`.
void point_to_lecture(CheckResult& result, const Assignment& assignment, const Check& check);

}  // namespace coinflip::grader
