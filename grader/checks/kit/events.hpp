// The events of one decision. Each is written once: its count, and the test that a student pastes, follow from that.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "checks/kit/claims.hpp"
#include "checks/kit/literal.hpp"
#include "result/failure.hpp"

namespace coinflip::grader {

// Something that is computed from one trial, as a function and as C++.
template <class Function>
struct Expression {
    Function of;
    std::string code;
};

template <class Function>
Expression(Function, std::string) -> Expression<Function>;

// `code`, with each of the comma-separated `names` replaced by its value.
[[nodiscard]] std::string with_literals(std::string_view code, std::string_view names,
                                        const std::vector<std::string>& values);

template <class... Values>
[[nodiscard]] std::vector<std::string> literals(const Values&... values) {
    return {literal(values)...};
}

// EXPRESSION(loads, loads.at(bin) == 1, bin) is an Expression of `loads`. After it come the local variables that it
// uses.
#define EXPRESSION(seen, expression, ...)                \
    (::coinflip::grader::Expression{                     \
        [=](const auto&(seen)) { return (expression); }, \
        ::coinflip::grader::with_literals(#expression, #__VA_ARGS__, ::coinflip::grader::literals(__VA_ARGS__))})

template <class Outcome>
using Chances = std::vector<std::pair<Outcome, double>>;

template <class Outcome>
[[nodiscard]] Chances<Outcome> equally_likely(const std::vector<Outcome>& outcomes) {
    Chances<Outcome> chances;
    for (const Outcome& outcome : outcomes) {
        chances.emplace_back(outcome, 1 / static_cast<double>(outcomes.size()));
    }
    return chances;
}

// The numbers below `count`.
[[nodiscard]] Chances<std::uint64_t> equally_likely_below(std::uint64_t count);

// The other members are those of a Rate.
template <class Outcome>
struct Distribution {
    std::string of;            // A noun phrase; the message reads "<of> was 3 in 119 of 500 trials."
    Chances<Outcome> chances;  // Any other outcome fails at once.
    double detect = 0;
    std::string_view hint;
    std::string test;
};

// The event that `code` has the value `outcome`. The words of `common` name the distribution.
[[nodiscard]] Rate rate_of_outcome(Rate common, const std::string& code, const std::string& outcome);

// `event_of` is sorted. Fails if the outcome is not in it.
template <class Outcome>
[[nodiscard]] std::size_t event_for(const Outcome& outcome,
                                    const std::vector<std::pair<Outcome, std::size_t>>& event_of,
                                    const std::string& words) {
    if constexpr (std::is_unsigned_v<Outcome>) {
        // Most outcomes count from 0, and a search for each would take a quarter of a grading.
        if (outcome < event_of.size() && event_of[outcome].first == outcome) {
            return event_of[outcome].second;
        }
    }
    const auto found =
        std::partition_point(event_of.begin(), event_of.end(), [&](const auto& each) { return each.first < outcome; });
    if (found == event_of.end() || found->first != outcome) {
        throw Failure(Verdict::failed, fmt::format("{} was {}, which is impossible.", words, literal(outcome)));
    }
    return found->second;
}

// Here a claim's `test` only makes the trial, and declares the variable that its expression speaks of. That variable is
// what was seen, or the `part` of it.
template <class Seen>
class Events {
public:
    template <class Happened, class Part = std::identity>
    void add(Rate rate, Expression<Happened> happened, Part part = {}) {
        rate.test = fmt::format("{}\nreturn {};", rate.test, happened.code);
        markers_.push_back([event = rates_.size(), of = std::move(happened.of), part](const Seen& seen, Tally& tally) {
            if (of(part(seen))) {
                tally.count(event);
            }
        });
        rates_.push_back(std::move(rate));
    }

    // An event for each outcome. They are shown together.
    template <class Outcome, class Function, class Part = std::identity>
    void add_outcomes(const Distribution<Outcome>& claim, Expression<Function> outcome_of, Part part = {}) {
        std::vector<std::pair<Outcome, std::size_t>> event_of;
        for (const auto& [outcome, chance] : claim.chances) {
            event_of.emplace_back(outcome, rates_.size());
            rates_.push_back(rate_of_outcome({claim.of, exactly(chance), claim.detect, claim.hint, claim.test},
                                             outcome_of.code, literal(outcome)));
        }
        std::sort(event_of.begin(), event_of.end());
        markers_.push_back(
            [event_of, words = claim.of, of = std::move(outcome_of.of), part](const Seen& seen, Tally& tally) {
                tally.count(event_for<Outcome>(of(part(seen)), event_of, words));
            });
    }

    [[nodiscard]] const std::vector<Rate>& rates() const { return rates_; }

    void mark(const Seen& seen, Tally& tally) const {
        for (const auto& marker : markers_) {
            marker(seen, tally);
        }
    }

private:
    std::vector<Rate> rates_;
    std::vector<std::function<void(const Seen&, Tally&)>> markers_;
};

}  // namespace coinflip::grader
