// Task 2.
#include "checks/fks/searches.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::fks_checks {
namespace {

void top_has_few_collisions(Trial& trial) {
    expect_staged<choose_scripted>(trial, two_level_cases(trial.rng()), Demand::layout, "check_choose_top");
    // Under a constant function, 32 bits wrap to a small count: of squares at the first size, and of pairs at the
    // second.
    for (const std::size_t n : {65536U, 92683U}) {
        verify_call<choose_scripted>(trial, large_case(n, trial.rng()), Demand::layout);
    }
    verify_call<choose_scripted>(trial, {large_case(100000, trial.rng()).entries, {}, trial.seed()}, Demand::layout);
}

const Cost top_cost{.function = "choose_top",
                    .size = "entries",
                    .power = 1,
                    .hint =
                        "Do not compare every pair of entries. The buckets' sizes give the number of collisions, and "
                        "require_distinct finds a repeated key.",
                    .workload = one_search<top_draws>};

const Check top_check{
    .id = "fks.top",
    .title = "choose_top returns a function with at most n collisions",
    .hint =
        "A collision is a pair, so a bucket of four has six, and the count may not fit in 32 bits. A limit "
        "that is too tight may never be met.",
    .section = "Choosing the top function",
    .run = top_has_few_collisions,
    .costs = {top_cost}};

void top_keeps_first_good(Trial& trial) {
    expect_staged<choose_scripted>(trial, two_level_cases(trial.rng()), Demand::draws, "check_choose_top");
    const Entries entries = awkward_entries(5, trial.rng());
    expect_outlasted<top_draws>(trial, entries, 5);
}

const Check top_retries_check{
    .id = "fks.top-retries",
    .title = "choose_top draws until a function is good, and no longer",
    .hint =
        "Only the total number of collisions decides, not the fullest bucket. Count afresh for each draw, "
        "and never give up.",
    .section = "Choosing the top function",
    .run = top_keeps_first_good};

void top_draws_twice(Trial& trial) {
    expect_two_draws<top_draws>(trial, "The number of draws to choose a top function for 8 entries", 8, 8,
                                "(void)choose_top(entries, source);");
}

const Check top_draws_check{
    .id = "fks.top-draws",
    .title = "choose_top needs at most two draws on average",
    .hint = "Markov's inequality needs room: a limit near the mean number of collisions rejects most draws.",
    .section = "Choosing the top function",
    .needs = {"fks.top"},
    .decisions = 1,
    .run = top_draws_twice};

// In each shape the copies alone make more than n collisions.
void top_refuses_duplicates(Trial& trial) {
    expect_refusals<top_draws>(trial, "choose_top", {{4, 4}, {5, 4}, {9, 5}, {100, 15}, {500, 500}});
}

const Check top_duplicates_check{
    .id = "fks.top-duplicates",
    .title = "choose_top refuses keys that no function can spread",
    .hint = "Enough copies of one key exceed the limit under every function. See require_distinct.",
    .section = "Choosing the top function",
    .run = top_refuses_duplicates};

}  // namespace

std::vector<Check> top_task() { return {top_check, top_retries_check, top_draws_check, top_duplicates_check}; }

}  // namespace coinflip::grader::fks_checks
