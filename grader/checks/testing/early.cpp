// Task 4.
#include "checks/testing/demands.hpp"

namespace coinflip::grader::testing_checks {
namespace {

using testing::ProgramSuspect;

constexpr Tester early_tester{"usually_succeeds", testing::program_budget, "runs"};

Demand<ProgramSuspect> of_program(double chance) {
    return {{chance},
            fmt::format("a program that succeeds with probability {}", chance),
            fmt::format("ProgramSuspect{{{}}}", chance),
            other_than(chance > 0.5)};
}

// Either answer is right for a chance of 1/2, but a test runs longest there. One run in a hundred that goes over the
// budget is all but sure to be seen.
void answers_rightly(Trial& trial) {
    expect_lawful(trial, early_tester, std::vector(1500, of_program(0.5)));
    expect_right_answers(
        trial, early_tester,
        std::vector{of_program(0.35), of_program(0.65), of_program(0), of_program(1),
                    of_program(percent_between(1, 34, trial.rng())), of_program(percent_between(66, 99, trial.rng()))},
        0.02);
}

const Check early_answer_check{
    .id = "testing.early-answer",
    .title = "usually_succeeds gives the right answer",
    .hint =
        "Too few runs give wrong answers. If you stop early, each look at the count is one more chance to stop on bad "
        "luck, most of all in the first few runs. A limit that is safe for one look is not safe for many. Ville's "
        "inequality covers all looks at once.",
    .section = "Testing a mean",
    .decisions = 1,
    .run = answers_rightly};

// The task bounds the mean itself, and the bet needs nothing else.
void stops_early(Trial& trial) {
    for (const double chance : {0.35, 0.65, trial.rng().coin() ? 0.0 : 1.0}) {
        const Demand<ProgramSuspect> demand = of_program(chance);
        const Mean calls{.quantity = "The number of runs of " + demand.words,
                         .at_most = testing::mean_program_budget,
                         .detect = 1.1,
                         .spread = 1,
                         .test = fmt::format("return try_on({}, rng).calls;", demand.code)};
        trial.expect_mean(
            call_of<try_each<ProgramSuspect>>(std::vector{demand.suspect}), calls,
            [&](const Runs<ProgramSuspect>& runs) {
                return lawful_run(early_tester, demand, all_of_them<ProgramSuspect>(runs, 1).front()).calls;
            });
    }
}

const Check early_calls_check{.id = "testing.early-calls",
                              .title = "usually_succeeds makes at most 20 runs on average",
                              .hint =
                                  "Let the results decide when to stop, for either answer. You are allowed an error of "
                                  "5%, so use most of it: more certainty costs more runs.",
                              .section = "Testing a mean",
                              .needs = {"testing.early-answer"},
                              .decisions = 3,
                              .run = stops_early};

}  // namespace

std::vector<Check> early_task() { return {early_answer_check, early_calls_check}; }

}  // namespace coinflip::grader::testing_checks
