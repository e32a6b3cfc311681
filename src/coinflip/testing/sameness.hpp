/// \file
/// Notices trials that only repeat each other.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "coinflip/testing/verdict.hpp"

namespace coinflip::testing {

/// Watches the results of a test's trials. Every bound needs them to be independent, and they are not if each trial
/// makes a generator from a fixed seed or from the clock.
template <class Result>
class Sameness {
public:
    /// Takes note of one trial's result, and returns it.
    Result operator()(Result result) {
        ++trials_;
        if (!latest_ || *latest_ < result || result < *latest_) {
            ++streaks_;
            latest_.emplace(result);
        }
        return result;
    }

    /// The verdict, with a note in its report if all the results were equal, or came in a few long streaks.
    ///
    /// Whether it holds stays as it is, because a rare event or a constant gives such results too.
    [[nodiscard]] Verdict remark_on(Verdict verdict) const {
        constexpr std::uint64_t long_streak = 200;
        if (streaks_ == 1 && trials_ > 1) {
            verdict.report += "All " + std::to_string(trials_) + " trials gave the same result.\n";
        } else if (!verdict.holds && streaks_ * long_streak < trials_) {
            verdict.report += "The result changed only " + std::to_string(streaks_ - 1) + " times.\n";
        } else {
            return verdict;
        }
        verdict.report +=
            "If it should vary, look for a generator that is copied, or made anew in each trial from a fixed seed or\n"
            "from the clock, perhaps in a constructor.\n";
        return verdict;
    }

private:
    std::optional<Result> latest_;
    std::uint64_t trials_ = 0;
    std::uint64_t streaks_ = 0;
};

}  // namespace coinflip::testing
