// Task 3.
#include "checks/fks/searches.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::fks_checks {
namespace {

void builds_two_levels(Trial& trial) {
    std::vector<Staged> cases = two_level_cases(trial.rng());
    cases.insert(cases.begin(), Staged{});
    expect_staged<build_scripted>(trial, cases, Demand::layout, "check_build");
    verify_call<build_scripted>(trial, {large_case(100000, trial.rng()).entries, {}, trial.seed()}, Demand::layout);
}

const Cost build_cost{.function = "build",
                      .size = "entries",
                      .power = 1,
                      .hint =
                          "Sort the entries into their buckets in one pass. Look for a pass over all entries, a copy "
                          "of the table, or a reserve, for each bucket.",
                      .workload = one_search<build_draws>};

const Check layout_check{
    .id = "fks.layout",
    .title = "build makes n buckets, each with the square of its size in slots",
    .hint = "Each bucket owns its own run of slots, and an empty one owns none. Mind the case of no entries.",
    .section = "Two levels",
    .run = builds_two_levels,
    .costs = {build_cost}};

void build_keeps_first_good(Trial& trial) {
    expect_staged<build_scripted>(trial, two_level_cases(trial.rng()), Demand::draws, "check_build");
    const Entries few = awkward_entries(5, trial.rng());
    expect_outlasted<build_draws>(trial, few, 5);
    // No function of range 4 is drawn if no bucket happens to have two entries.
    const Entries many = awkward_entries(100, trial.rng());
    expect_outlasted<build_draws>(trial, many, 4, true);
}

const Check build_retries_check{
    .id = "fks.build-retries",
    .title = "build keeps the first good function at both levels",
    .hint = "A bucket that fails draws again by itself: the top function and the other buckets stay as they are.",
    .section = "Two levels",
    .run = build_keeps_first_good};

void build_follows_its_seed(Trial& trial) {
    // The result holds the first function drawn, and two seeds agree on one word of it with probability 2^-64.
    trial.expect_seeded(call_of<build_scripted>(awkward_entries(40, trial.rng()), Functions{}), 4, 0x1p-64,
                        "RandomHashSource source(rng);\nreturn build(squares(40), source);");
}

const Check seeded_check{
    .id = "fks.seeded",
    .title = "The source decides the table, and nothing else does",
    .hint = "Take all randomness from the source parameter: not from rand, time or std::random_device.",
    .section = "Two levels",
    .needs = {"fks.layout"},
    .decisions = 1,
    .run = build_follows_its_seed};

// With n a power of two, the squares of a random top function add up to exactly 2n - 1 on average. Every solution
// rejects only the draws with the largest sums, whatever it does at exactly n collisions, which lowers that mean.
void uses_linear_space(Trial& trial) {
    constexpr std::size_t n = 16;
    const Entries entries = awkward_entries(n, trial.rng());
    trial.expect_mean(call_of<slots_used>(entries),
                      {.quantity = "The number of slots for 16 entries",
                       .at_most = 2 * n - 1,
                       .detect = 1.04,
                       .spread = 0.25,
                       .test = fmt::format("const std::vector<Entry> entries{};\nRandomHashSource source(rng);\nreturn "
                                           "build(entries, source).slots.size();",
                                           literal(entries))},
                      [](std::size_t slots) { return slots; });
}

const Check space_check{
    .id = "fks.space",
    .title = "The table has at most 2n - 1 slots on average",
    .hint =
        "The bound holds for the first top function that is good. Passing over some can only be harmless if "
        "they are the crowded ones.",
    .section = "Two levels",
    .needs = {"fks.layout"},
    .decisions = 1,
    .run = uses_linear_space};

void build_refuses_duplicates(Trial& trial) {
    expect_refusals<build_draws>(trial, "build", {{2, 2}, {3, 2}, {4, 4}, {10, 2}, {100, 15}, {100, 100}, {1500, 2}});
}

const Check build_duplicates_check{.id = "fks.build-duplicates",
                                   .title = "build refuses a repeated key",
                                   .hint = "Neither merge the copies nor keep one of them. See require_distinct.",
                                   .section = "Two levels",
                                   .run = build_refuses_duplicates};

}  // namespace

std::vector<Check> build_task() {
    return {layout_check, build_retries_check, seeded_check, space_check, build_duplicates_check};
}

}  // namespace coinflip::grader::fks_checks
