// What a check can claim about random outcomes. Thresholds and trial counts follow from the claim and the budget.
//
// A claim's `test` is C++ for the student to paste: statements that make one trial with an `Rng rng`, and return what
// the claim is about. They may use what public_tests.cpp declares, which must include coinflip/testing/testing.hpp.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "result/result.hpp"
#include "stats/error_rates.hpp"

namespace coinflip::grader {

// [error-budget]
// What each decision from random data may risk. A submission's bound is the sum over its decisions.
inline constexpr stats::ErrorRates error_budget{.false_fail = 1e-11, .miss = 1e-6};
// [error-budget]

[[nodiscard]] constexpr Interval exactly(double chance) { return {chance, chance}; }
[[nodiscard]] constexpr Interval at_most(double chance) { return {0, chance}; }
[[nodiscard]] constexpr Interval at_least(double chance) { return {chance, 1}; }

struct Rate {
    std::string event;      // A clause in the past tense; the message goes on with " in 119 of 500 trials."
    Interval chance;        // For correct code.
    double detect = 0;      // A rate this far outside `chance` must be caught.
    std::string_view hint;  // Replaces the check's own, if this is the rate that is furthest off.
    std::string test;
    std::string among;    // Rates that name the same distribution here are shown together,
    std::string outcome;  // each under this short label.
    Picture picture;
};

struct Mean {
    std::string quantity;  // A noun phrase; the message reads "<quantity> averaged 7.1 over 300 trials."
    double at_most = 0;
    double detect = 0;  // A mean of this many times the bound must be caught,
    double spread = 0;  // if its standard deviation is at most this many times the bound.
    std::string test;
};

// How many of `tries` events happened in one call, each with probability `chance`. For correct code the events must be
// independent or negatively associated, so that Chernoff's bound holds.
struct Count {
    std::string what;  // A noun phrase; the message reads "<what> was 12, where about 273 is expected."
    std::uint64_t seen = 0;
    std::uint64_t tries = 0;
    double chance = 0;
    std::string test;
};

// Counts in how many trials each event happened.
class Tally {
public:
    explicit Tally(std::size_t events) : counts_(events), counted_in_(events) {}

    void begin_trial() { ++trials_; }

    // Counting an event twice in one trial counts it once, which keeps the count binomial.
    void count(std::size_t event) {
        if (counted_in_.at(event) != trials_) {
            counted_in_[event] = trials_;
            ++counts_[event];
        }
    }

    [[nodiscard]] std::uint64_t trials() const { return trials_; }
    [[nodiscard]] const std::vector<std::uint64_t>& counts() const { return counts_; }
    [[nodiscard]] std::uint64_t operator[](std::size_t event) const { return counts_[event]; }
    [[nodiscard]] double rate(std::size_t event) const {
        return static_cast<double>(counts_[event]) / static_cast<double>(trials_);
    }

private:
    std::vector<std::uint64_t> counts_;
    std::vector<std::uint64_t> counted_in_;
    std::uint64_t trials_ = 0;
};

}  // namespace coinflip::grader
