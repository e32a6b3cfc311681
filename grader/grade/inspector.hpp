// Looks behind the answers of one grading: for the cause of a failure, and for faults of memory that changed no answer.
#pragma once

#include <optional>
#include <span>

#include "grade/builds.hpp"
#include "grade/finding.hpp"
#include "grade/lasting_state.hpp"
#include "grade/memory_sample.hpp"
#include "grade/sanitized_run.hpp"
#include "grade/unset_values.hpp"

namespace coinflip::grader {

class Inspector {
public:
    explicit Inspector(Builds& builds);

    // Tells it of a check's requests.
    void note(std::span<const probe::Exchange> history) { sample_.add(history); }

    // A fault of memory or some lasting state that shows in the failure's own request.
    [[nodiscard]] std::optional<Finding> cause_of(const Failure& failure, std::span<const probe::Exchange> history);

    // The same for a program that does not start.
    [[nodiscard]] std::optional<Finding> cause_at_start();

    [[nodiscard]] const LastingState& lasting_state();

    // Over everything that was noted. A finding here is one that deducts.
    [[nodiscard]] SanitizedRun judge_memory();

private:
    // The hash of a new probe's reply. Nothing if it dies, or needs much more than the exchange did.
    [[nodiscard]] std::optional<std::size_t> fresh_reply(const build::Built& built, const probe::Exchange& exchange);
    [[nodiscard]] std::optional<Finding> sanitizer_cause(Verdict verdict,
                                                         std::span<const probe::Exchange> up_to_witness);
    [[nodiscard]] bool suspects_unset_values();
    // The values of flags that are worth a build of their own.
    [[nodiscard]] std::vector<bool> flag_values() const;
    [[nodiscard]] const build::Built& zeroed(bool flag);
    [[nodiscard]] std::optional<Finding> unset_value_in(const probe::Exchange& exchange, bool flag);
    [[nodiscard]] std::optional<Finding> unset_value_in_sample(bool flag);
    [[nodiscard]] SanitizedRun run_sample();

    Builds& builds_;
    std::vector<BareDeclaration> bare_;
    MemorySample sample_;
    std::optional<Finding> memory_fault_;  // The first that deducts.
    std::optional<LastingState> lasting_state_;
};

}  // namespace coinflip::grader
