// How a tester is judged. A task promises that, on each suspect of a stated class, the answer is wrong with probability
// at most 5%. A run has fresh random numbers and keeps no state, so the count of wrong answers is binomial for every
// allowed tester. A task's first check has suspects on both sides, and the others need it, so no constant answer earns
// a point.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "checks/kit/trial.hpp"
#include "checks/testing/operations.hpp"

namespace coinflip::grader::testing_checks {

// A tester's name, and its budget in words.
struct Tester {
    std::string_view function;
    std::size_t budget = 0;
    std::string_view calls;
};

// A wrong answer: as a verb that takes the suspect for its object, and as a condition on `answer`.
template <class Answer>
struct WrongAnswer {
    template <class Function>
    WrongAnswer(std::string verb, Expression<Function> condition)
        : words(std::move(verb)), code(std::move(condition.code)), is(std::move(condition.of)) {}

    std::string words;
    std::string code;
    std::function<bool(const Answer&)> is;
};

template <class Suspect>
struct Demand {
    Suspect suspect;
    std::string words;  // A noun phrase: "a fair coin".
    std::string code;   // C++ that makes the suspect.
    WrongAnswer<decltype(RunOn<Suspect>::answer)> wrong;
    std::string_view hint;
};

[[nodiscard]] inline WrongAnswer<bool> other_than(bool right) {
    return right ? WrongAnswer<bool>("returned false for", EXPRESSION(answer, !answer))
                 : WrongAnswer<bool>("returned true for", EXPRESSION(answer, answer));
}

// What one run must keep to, whatever its luck. Returns the run.
template <class Suspect>
RunOn<Suspect> lawful_run(const Tester& tester, const Demand<Suspect>& demand,
                          const std::optional<RunOn<Suspect>>& run) {
    if (!run || run->calls > tester.budget) {
        fail(Hint{"Every call counts, also one before a loop. Make the calls once, and take all your counts from the "
                  "same results. A loop that waits for a clear result needs a limit too. has_rate does not know your "
                  "budget."},
             "On {}, {} went over its budget of {} {}.", demand.words, tester.function, tester.budget, tester.calls);
    }
    if constexpr (std::is_same_v<Suspect, testing::FamilySuspect>) {
        const std::size_t keys = demand.suspect.key_count;
        if (const auto pair = run->answer;
            pair && (pair->one == pair->other || std::max(pair->one, pair->other) >= keys)) {
            fail(Hint{"A key always collides with itself, so that shows nothing. Return keys, and not their slots."},
                 "On {}, {} returned {}. Those are not two different keys below {}.", demand.words, tester.function,
                 literal(*pair), keys);
        }
    }
    return *run;
}

template <class Suspect>
[[nodiscard]] const Runs<Suspect>& all_of_them(const Runs<Suspect>& runs, std::size_t count) {
    if (runs.size() != count) {
        fail("The results of {} runs came back, and not of {}.", runs.size(), count);
    }
    return runs;
}

// One run on each suspect, so that a crash or a broken budget comes with a test to paste.
template <class Suspect>
void expect_lawful(Trial& trial, const Tester& tester, const std::vector<Demand<Suspect>>& demands) {
    struct Case {
        std::size_t index = 0;
        Seed seed{};
    };
    std::vector<Case> cases;
    while (cases.size() < demands.size()) {
        cases.push_back({cases.size(), trial.seed()});
    }
    const auto holds = [&](const Case& one) {
        const Demand<Suspect>& demand = demands[one.index];
        const auto runs = trial.call_seeded<try_each<Suspect>>(one.seed, std::vector{demand.suspect});
        lawful_run(tester, demand, all_of_them<Suspect>(runs, 1).front());
    };
    const auto paste = [&](const Case& one) {
        return fmt::format("Rng rng({});\ncheck_one_run({}, rng);", literal(one.seed), demands[one.index].code);
    };
    trial.expect_all(cases, {holds, paste, [&](const Case& one) { return one.index < demands.size(); }});
}

// One decision. An error rate of 5% + `detect` on any one suspect is caught.
template <class Suspect>
void expect_right_answers(Trial& trial, const Tester& tester, const std::vector<Demand<Suspect>>& demands,
                          double detect) {
    expect_lawful(trial, tester, demands);
    std::vector<Suspect> suspects;
    std::vector<Rate> rates;
    for (const Demand<Suspect>& demand : demands) {
        suspects.push_back(demand.suspect);
        rates.push_back(
            {fmt::format("{} {} {}", tester.function, demand.wrong.words, demand.words),
             at_most(testing::allowed_error), detect, demand.hint,
             fmt::format("const auto answer = try_on({}, rng).answer;\nreturn {};", demand.code, demand.wrong.code)});
    }
    trial.expect_rates(call_of<try_each<Suspect>>(suspects), rates, [&](const Runs<Suspect>& runs, Tally& tally) {
        for (std::size_t index = 0; index < all_of_them<Suspect>(runs, demands.size()).size(); ++index) {
            if (demands[index].wrong.is(lawful_run(tester, demands[index], runs[index]).answer)) {
                tally.count(index);
            }
        }
    });
}

// A whole number of percent from `least` to `most`, as a chance.
[[nodiscard]] inline double percent_between(std::uint64_t least, std::uint64_t most, Rng& rng) {
    return static_cast<double>(least + rng.below(most - least + 1)) / 100;
}

}  // namespace coinflip::grader::testing_checks
