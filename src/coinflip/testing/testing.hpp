/// \file
/// Tests for randomized code, each stated as a claim.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

#include "coinflip/testing/chernoff.hpp"
#include "coinflip/testing/growth.hpp"
#include "coinflip/testing/sameness.hpp"
#include "coinflip/testing/verdict.hpp"

/// Tests for randomized code. They need only the standard library.
///
/// State a claim, and give a function that makes one *trial*. The number of trials follows from the claim:
///
///     std::mt19937 engine(1);
///     const auto heads = [&] { return engine() % 2 == 0; };
///     CHECK(has_rate({"The coin shows heads", exactly(0.5), 0.02}, heads));
///
/// If the trials are independent, a true claim is rejected with probability at most Risks::false_alarm, and one that is
/// off by its `detect` passes with probability at most Risks::miss. Half the `detect` costs four times the trials.
///
/// A malformed claim throws `std::invalid_argument`, as does one that cannot be off by its `detect`.
namespace coinflip::testing {

/// The claim that an event has some probability.
struct Rate {
    std::string event;  ///< In words.
    Range chance;       ///< Such as `exactly(0.5)` or `at_most(0.1)`.
    double detect = 0;  ///< A probability this far outside `chance` must be caught.
};

/// The claim that each outcome has its probability, and that there are no others.
template <class Outcome>
struct Distribution {
    std::string of;                     ///< In words.
    std::map<Outcome, double> chances;  ///< They add up to 1.
    double detect = 0;                  ///< An outcome whose probability is this far off must be caught.
};

/// The claim that a number between 0 and `ceiling` has some mean.
struct Mean {
    std::string of;      ///< In words.
    Range mean;          ///< Such as `exactly(16)` or `at_most(2)`.
    double ceiling = 0;  ///< A cap only lowers a mean, so under at_most() a larger number counts as this one.
    double detect = 0;   ///< A mean this far outside `mean` must be caught.
};

/// The claim that a count is of `tries` events, which are independent or negatively associated.
struct Count {
    std::string of;           ///< In words.
    std::uint64_t tries = 0;  ///< How many events could happen.
    double chance = 0;        ///< Of each.
};

/// The same chance for each of these different outcomes.
template <class Outcome>
[[nodiscard]] std::map<Outcome, double> equally_likely(const std::vector<Outcome>& outcomes) {
    std::map<Outcome, double> chances;
    for (const Outcome& outcome : outcomes) {
        chances[outcome] += 1 / static_cast<double>(outcomes.size());
    }
    return chances;
}

/// An outcome as a table shows it: what `<<` prints, or else its elements in braces.
template <class Outcome>
[[nodiscard]] std::string label_of(const Outcome& outcome) {
    std::ostringstream text;
    if constexpr (requires { text << outcome; }) {
        text << std::boolalpha << outcome;
        return text.str();
    } else {
        std::string inside;
        // A copy, because GCC 12 can warn falsely of a reference into a std::vector<bool>.
        for (typename Outcome::value_type element : outcome) {  // NOLINT(performance-for-range-copy)
            inside += (inside.empty() ? "" : ", ") + label_of(element);
        }
        return "{" + inside + "}";
    }
}

/// The verdict on finished trials: it holds unless some row is off.
///
/// \throws std::invalid_argument if there were no trials.
[[nodiscard]] inline Verdict verdict_on(const std::string& subject, std::uint64_t trials, const std::vector<Row>& rows,
                                        Risks risks, Unit unit = {}) {
    if (trials == 0) {
        throw std::invalid_argument("the claim \"" + subject + "\" cannot be off by its `detect`, or has no trials");
    }
    const bool holds = std::none_of(rows.begin(), rows.end(), [](const Row& row) { return row.off; });
    const std::string odds =
        "By chance alone, it is this far off with probability at most " + label_of(risks.false_alarm);
    return {holds,
            subject + ", in " + label_of(trials) + " trials:\n" + table(rows, unit) + (holds ? "" : odds + ".\n")};
}

// [has-rate]
/// Tests a rate. `trial()` returns whether the event happened.
template <class Trial>
[[nodiscard]] Verdict has_rate(const Rate& claim, Trial trial, Risks risks = {}) {
    const double alarm = risks.false_alarm / 2;
    const std::uint64_t trials = trials_for(claim.chance, claim.detect, alarm, risks.miss);
    Sameness<bool> watched;
    double happened = 0;
    for (std::uint64_t done = 0; done < trials; ++done) {
        happened += watched(static_cast<bool>(trial())) ? 1 : 0;
    }
    const double rate = happened / static_cast<double>(trials);
    const bool off = refutes(rate, trials, claim.chance, alarm);
    return watched.remark_on(verdict_on(claim.event, trials, {{"rate", claim.chance, rate, off}}, risks));
}
// [has-rate]

/// Tests a distribution over a few outcomes. `trial()` returns one, of a type that has `<` and suits label_of().
template <class Trial>
[[nodiscard]] Verdict has_distribution(const Distribution<std::invoke_result_t<Trial&>>& claim, Trial trial,
                                       Risks risks = {}) {
    const double alarm = risks.false_alarm / 2 / static_cast<double>(claim.chances.size());
    std::map<std::invoke_result_t<Trial&>, double> counts;
    std::uint64_t trials = 0;
    double total = 0;
    for (const auto& [outcome, chance] : claim.chances) {
        trials = std::max(trials, trials_for(exactly(chance), claim.detect, alarm, risks.miss));
        total += chance;
        counts[outcome] = 0;
    }
    if (std::abs(total - 1) > 1e-9) {
        throw std::invalid_argument("the chances of \"" + claim.of + "\" add up to " + label_of(total) + ", not 1");
    }
    // A few outcomes that are not listed settle it, and more would only lengthen the table.
    Sameness<std::invoke_result_t<Trial&>> watched;
    std::uint64_t done = 0;
    for (; done < trials && counts.size() < claim.chances.size() + 5; ++done) {
        ++counts[watched(trial())];
    }
    std::vector<Row> rows;
    for (const auto& [outcome, count] : counts) {
        const Range chance = exactly(claim.chances.contains(outcome) ? claim.chances.at(outcome) : 0);
        const double rate = count / static_cast<double>(done);
        rows.push_back({label_of(outcome), chance, rate, refutes(rate, done, chance, alarm)});
    }
    return watched.remark_on(verdict_on(claim.of, done, rows, risks));
}

/// Tests a mean. `trial()` returns a number, and one that is out of bounds refutes the claim.
template <class Trial>
[[nodiscard]] Verdict has_mean(const Mean& claim, Trial trial, Risks risks = {}) {
    const double alarm = risks.false_alarm / 2;
    const Range scaled{claim.mean.least / claim.ceiling, claim.mean.most / claim.ceiling};
    const std::uint64_t trials = trials_for(scaled, claim.detect / claim.ceiling, alarm, risks.miss);
    Sameness<double> watched;
    double sum = 0;
    for (std::uint64_t done = 0; done < trials; ++done) {
        const double value = watched(static_cast<double>(trial()));
        if (!(value >= 0) || (value > claim.ceiling && claim.mean.least > 0)) {
            return {false, claim.of + " was " + label_of(value) + ", outside 0 to " + label_of(claim.ceiling) + ".\n"};
        }
        sum += std::min(value, claim.ceiling);
    }
    const double mean = sum / static_cast<double>(trials);
    const bool off = refutes(std::min(1.0, mean / claim.ceiling), trials, scaled, alarm);
    return watched.remark_on(verdict_on(claim.of, trials, {{"mean", claim.mean, mean, off}}, risks, {1, ""}));
}

/// Tests one count from one large run, such as the balls that landed in some of the bins.
[[nodiscard]] inline Verdict has_count(const Count& claim, std::uint64_t seen, Risks risks = {}) {
    if (!(claim.chance >= 0 && claim.chance <= 1)) {
        throw std::invalid_argument("the chance in \"" + claim.of + "\" must lie between 0 and 1");
    }
    const auto tries = static_cast<double>(claim.tries);
    const auto count = static_cast<double>(seen);
    const bool off = count > tries || refutes(count / tries, claim.tries, exactly(claim.chance), risks.false_alarm / 2);
    return verdict_on(claim.of, claim.tries, {{"count", exactly(tries * claim.chance), count, off}}, risks, {1, ""});
}

/// Tests that a function takes all its randomness from the generator that it is given, and advances that generator.
///
/// A `Generator` is made from a seed. `trial(generator)` returns something that has `==`, and for right code no result
/// has a probability above `likeliest`.
template <class Generator, class Trial>
[[nodiscard]] Verdict follows_its_generator(Trial trial, double likeliest = 0.5, Risks risks = {}) {
    if (!(likeliest > 0 && likeliest < 1 && risks.false_alarm > 0 && risks.false_alarm < 1)) {
        throw std::invalid_argument("`likeliest` and the risk must lie strictly between 0 and 1");
    }
    const auto results = [&](unsigned seed, int calls) {
        Generator generator(seed);
        std::vector<std::invoke_result_t<Trial&, Generator&>> all;
        for (; calls > 0; --calls) {
            all.push_back(trial(generator));
        }
        return all;
    };
    const int calls = 1 + static_cast<int>(std::ceil(std::log(risks.false_alarm / 2) / std::log(likeliest)));
    const auto first = results(1, calls);
    if (results(2, calls) == first) {
        return {false,
                "Two seeds gave the same " + label_of(calls) + " results. The generator does not decide them.\n"};
    }
    for (int between = 0; between < 4; ++between) {
        (void)results(3, between);
        if (results(1, calls) != first) {
            return {false, "One seed gave two different results. Look for another generator, or a static variable.\n"};
        }
    }
    if (std::count(first.begin(), first.end(), first.front()) == calls) {
        return {false, label_of(calls) +
                           " calls in a row gave the same result. Look for a copy of the generator, such as a "
                           "parameter without `&`.\n"};
    }
    return {true, "The generator decides the results, and nothing else does.\n"};
}

}  // namespace coinflip::testing
