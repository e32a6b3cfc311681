// The input that decided a statistical failure is never shown, so answering a shown one specially earns nothing. The
// check runs again on inputs from another stream, and the student reads of the same decision there.
#include "base/digest.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader {

Failure Trial::on_shown_inputs(const Check& check, const Failure& graded) {
    constexpr int rounds = 3;
    const std::size_t decision = figures_.size() - 1;
    const std::string for_staff =
        "The decision that counted, on a draw of the inputs that students do not see: " + graded.message;
    std::string test;
    for (int round = 0; round < rounds; ++round) {
        Trial shown(client_, keyed_hash(key_, {"shown", std::to_string(round)}));
        shown.only_decision_ = decision;
        std::optional<Failure> failure = shown.attempt(check);
        if (failure && shown.figures_.size() == decision + 1 && !shown.figures_.back().passed) {
            figures_.back() = shown.figures_.back();
            failure->for_staff = for_staff;
            return *failure;
        }
        test = shown.latest_test_;
    }
    Figure& figure = figures_.back();
    figure.claim = "What was tested on the hidden input";
    figure.distribution.clear();
    figure.shares.clear();
    Failure failure(
        Verdict::failed,
        fmt::format("The results on a hidden input were further off than chance explains. On {} inputs like "
                    "it, which can be shown, they were not. So the bias is slight, or the code treats the "
                    "inputs of earlier feedback specially.",
                    rounds),
        graded.hint);
    failure.reproduction = test;
    failure.for_staff = for_staff;
    failure.witness = graded.witness;
    return failure;
}

bool Trial::skips_decision() {
    const bool skipped = only_decision_ && figures_.size() != *only_decision_;
    if (skipped) {
        figures_.emplace_back();
    }
    return skipped;
}

}  // namespace coinflip::grader
