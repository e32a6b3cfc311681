// Task 1.
#include "checks/fks/searches.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::fks_checks {
namespace {

void places_without_collisions(Trial& trial) {
    expect_staged<place_scripted>(trial, placement_cases(trial.rng()), Demand::layout, "check_place");
    verify_call<place_scripted>(trial, large_case(300, trial.rng()), Demand::layout);
}

const Cost place_cost{
    .function = "place",
    .size = "entries",
    .power = 2,
    .hint = "A draw may clear the slots once. Look for a pass over all slots, or a copy of them, for each entry.",
    .workload = one_search<place_draws>,
    .least = 4,
    .most = 256};

const Check place_check{
    .id = "fks.place",
    .title = "place puts each entry in the slot that its function names",
    .hint =
        "One collision spoils a function, and a try that fails must leave nothing behind. Every key and every "
        "value is legal, so none can mean \"empty\".",
    .section = "A table without collisions",
    .run = places_without_collisions,
    .costs = {place_cost}};

void place_keeps_first_good(Trial& trial) {
    expect_staged<place_scripted>(trial, placement_cases(trial.rng()), Demand::draws, "check_place");
    const Entries entries = awkward_entries(3, trial.rng());
    expect_outlasted<place_draws>(trial, entries, 9);
}

const Check place_retries_check{
    .id = "fks.place-retries",
    .title = "place draws until a function is good, and no longer",
    .hint =
        "Draw one function at a time from the source. No number of failures is a reason to give up, and "
        "what one try has marked must not count against the next.",
    .section = "A table without collisions",
    .run = place_keeps_first_good};

void place_draws_twice(Trial& trial) {
    expect_two_draws<place_draws>(trial, "The number of draws to place 8 entries in 64 slots", 8, 64,
                                  "std::vector<Slot> slots(64);\n(void)place(entries, slots, source);");
}

const Check place_draws_check{
    .id = "fks.place-draws",
    .title = "place needs at most two draws on average",
    .hint = "More than half of all functions are good. Look for draws that are never tried, or are wrongly rejected.",
    .section = "A table without collisions",
    .needs = {"fks.place"},
    .decisions = 1,
    .run = place_draws_twice};

void place_refuses_duplicates(Trial& trial) {
    expect_refusals<place_draws>(trial, "place", {{2, 2}, {3, 2}, {3, 3}, {6, 2}, {12, 2}, {40, 2}});
}

const Check place_duplicates_check{
    .id = "fks.place-duplicates",
    .title = "place refuses a repeated key",
    .hint = "A key collides with itself under every function, so drawing again never ends. See require_distinct.",
    .section = "A table without collisions",
    .run = place_refuses_duplicates};

}  // namespace

std::vector<Check> place_task() {
    return {place_check, place_retries_check, place_draws_check, place_duplicates_check};
}

}  // namespace coinflip::grader::fks_checks
