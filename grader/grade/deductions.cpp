#include "grade/deductions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"

namespace coinflip::grader {
namespace {

// It takes its points if the verdict is `failed`.
CheckResult deduction_result(const Assignment& assignment, const Deduction& deduction, Verdict verdict,
                             std::string message) {
    return {.id = deduction.id,
            .title = deduction.title,
            .verdict = verdict,
            .score = verdict == Verdict::failed ? 0 - deduction.points : 0,
            .visibility = assignment.visibility_of(deduction),
            .message = std::move(message)};
}

}  // namespace

std::vector<CheckResult> unrun_deductions(const Assignment& assignment) {
    return {deduction_result(assignment, assignment.memory, Verdict::skipped, "Not run."),
            deduction_result(assignment, assignment.cost, Verdict::skipped, "Not run.")};
}

// build/modes.cmake renames the attribute, so the compiler warns of it however it is spelled. To undo that, the source
// must name it.
bool switches_counting_off(std::string_view source, std::string_view warnings) {
    const auto names_it = [](std::string_view line) {
        return line.substr(0, line.find("//")).find("no_sanitize_coverage") != std::string_view::npos;
    };
    return warnings.find("coinflip_uncounted") != std::string_view::npos ||
           std::ranges::any_of(lines_of(source), names_it);
}

CheckResult memory_deduction(const Assignment& assignment, const SanitizedRun& run,
                             std::vector<std::string>& warnings) {
    if (run.finding) {
        CheckResult result = deduction_result(assignment, assignment.memory, Verdict::failed, run.finding->message);
        result.hint = run.finding->hint;
        return result;
    }
    if (!run.obstacle.empty()) {
        warnings.push_back(fmt::format("Memory was not judged, and nothing was deducted: {}.", run.obstacle));
        return deduction_result(assignment, assignment.memory, Verdict::skipped, warnings.back());
    }
    return deduction_result(assignment, assignment.memory, Verdict::passed,
                            "A sample of each task's inputs ran under sanitizers without a fault.");
}

std::vector<Finding> CostLedger::measure(const Check& check) const {
    std::vector<Finding> findings;
    for (const Cost& cost : check.costs) {
        probe::Client client(program_, assignment_.reference);
        if (std::optional<std::string> message = excess_growth(client, cost)) {
            findings.push_back({std::move(*message), std::string(cost.hint)});
        }
    }
    return findings;
}

std::optional<Failure> CostLedger::charge(const ScoredCheck& scored, std::vector<Finding> growth,
                                          const std::optional<probe::TooSlow>& too_slow) {
    const bool measured = !growth.empty();
    if (!measured && too_slow) {
        growth.push_back(
            {fmt::format(
                 "In task {} ({}), a call on a large input was stopped after {} steps, where the reference needs "
                 "{}. Its answer was not judged.",
                 scored.task, assignment_.tasks[scored.task - 1].functions(), grouped(too_slow->steps),
                 grouped(too_slow->reference_steps)),
             "Smaller inputs finished. Look for work that is repeated for each element, or for a counter whose type is "
             "too small to reach the end."});
    }
    if (scored.check.judges_cost && !growth.empty()) {
        return Failure(too_slow ? Verdict::timed_out : Verdict::failed, growth.front().message, growth.front().hint);
    }
    const auto judges_this_task = [&](const ScoredCheck& other) {
        return other.task == scored.task && other.check.judges_cost;
    };
    if (std::ranges::none_of(assignment_.checks, judges_this_task)) {
        for (Finding& finding : growth) {
            charges_.push_back({&scored, std::move(finding), measured});
        }
    }
    return std::nullopt;
}

CheckResult CostLedger::deduction() const {
    if (charges_.empty()) {
        return deduction_result(assignment_, assignment_.cost, Verdict::passed,
                                "No function was seen to grow faster than its task allows.");
    }
    // A measurement says more than a stopped call, and the earliest task is the likeliest cause of the rest.
    const auto measured = std::ranges::find_if(charges_, &Charge::measured);
    const Charge& first = measured == charges_.end() ? charges_.front() : *measured;
    CheckResult result = deduction_result(assignment_, assignment_.cost, Verdict::failed, first.finding.message);
    for (const Charge& other : charges_) {
        result.message += other.measured && &other != &first ? "\n" + other.finding.message : "";
    }
    result.hint = first.finding.hint;
    point_to_lecture(result, assignment_, first.scored->check);
    return result;
}

void point_to_lecture(CheckResult& result, const Assignment& assignment, const Check& check) {
    result.read = assignment.reading(check);
    result.read_url = assignment.address_of(check);
}

}  // namespace coinflip::grader
