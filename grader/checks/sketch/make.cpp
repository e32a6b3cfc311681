// Task 2.
#include <algorithm>

#include "checks/kit/literal.hpp"
#include "checks/kit/scripted_source.hpp"
#include "checks/kit/trial.hpp"
#include "checks/sketch/tables.hpp"

namespace coinflip::grader::sketch_checks {
namespace {

struct Goal {
    double error = 0;
    double failure = 0;
};

// Before rounding, each width and depth is at least 0.001 from a whole number. A double errs by less than 0.0001 here.
void follows_the_formulas(Trial& trial) {
    std::vector<Goal> goals;
    for (const double error : {0.01, 0.5, 0.25, 0.1, 0.9, 0.999, 0.04, 8e-5, 4e-5, 1e-9, 6e-10, 1e-10}) {
        for (const double failure : {0.01, 0.5, 0.37, 0.36, 0.1, 0.05, 0.999, 1e-9, 1e-30, 1e-120, 1e-300}) {
            goals.push_back({error, failure});
        }
    }
    const auto holds = [&](const Goal& goal) {
        const Shape seen = trial.call<sketch::shape_for>(goal.error, goal.failure);
        const Shape formula = sketch::shape_for(goal.error, goal.failure);
        if (seen.width != formula.width) {
            fail(Hint{"Round up, use all the digits of e, and mind that a width can exceed 2^32."},
                 "shape_for({}, {}) returned a width of {}; it must be {}.", goal.error, goal.failure, seen.width,
                 formula.width);
        }
        if (seen.depth != formula.depth) {
            fail("shape_for({}, {}) returned a depth of {}; it must be {}.", goal.error, goal.failure, seen.depth,
                 formula.depth);
        }
    };
    const auto paste = [](const Goal& goal) {
        const Shape formula = sketch::shape_for(goal.error, goal.failure);
        return fmt::format(
            "const Shape shape = shape_for({}, {});\nCHECK(shape.width == {});\nCHECK(shape.depth == {});", goal.error,
            goal.failure, formula.width, formula.depth);
    };
    trial.expect_all(goals,
                     {.holds = holds, .paste = paste, .large = [](const Goal& goal) { return goal.error < 1e-3; }});
}

Workload one_shape(std::size_t n, Rng& /*rng*/) {
    return {call_of<sketch::shape_for>(1 / static_cast<double>(n), 0.01)};
}

const Cost shape_cost{.function = "shape_for",
                      .size = "as 1 / error",
                      .power = 0,
                      .hint = "Both numbers come from a formula, with no search.",
                      .workload = one_shape};

const Check shape_check{.id = "sketch.shape",
                        .title = "shape_for follows the formulas",
                        .hint = "The logarithm is the natural one, and both numbers are rounded up. Compute in double.",
                        .section = "The error of Count-Min",
                        .run = follows_the_formulas,
                        .costs = {shape_cost}};

bool is_usable(const Shape& shape) { return shape.width > 0 && shape.depth > 0; }

void starts_at_zero(Trial& trial) {
    const Seed seed = trial.seed();
    const auto holds = [&](const Shape& shape) {
        const CountMin table = trial.call_seeded<make_recorded>(seed, shape, false).table;
        if (table.rows.size() != shape.depth) {
            fail("Asked for {}, make_count_min returned a row count of {}.", describe(shape), table.rows.size());
        }
        for (const std::vector<std::uint64_t>& row : table.rows) {
            if (row.size() != shape.width) {
                fail("Asked for {}, make_count_min returned a row of length {}.", describe(shape), row.size());
            }
            if (std::ranges::max(row) != 0) {
                fail("make_count_min returned {} in which a counter is already {}.", describe(shape),
                     std::ranges::max(row));
            }
        }
    };
    const auto paste = [](const Shape& shape) {
        return fmt::format("RecordingSource source;\nCHECK(make_count_min({}, source).rows == Rows({}, Numbers({})));",
                           literal(shape), shape.depth, shape.width);
    };
    trial.expect_all(assorted_shapes(), {holds, paste, is_usable});
}

Workload one_wide_table(std::size_t n, Rng& /*rng*/) { return {call_of<make_recorded>(Shape{n, 2}, false)}; }

const Cost make_cost{.function = "make_count_min",
                     .size = "counters in a row",
                     .power = 1,
                     .hint = "Look for a copy of the row for each counter that is added.",
                     .workload = one_wide_table};

const Check empty_table_check{
    .id = "sketch.empty-table",
    .title = "A new sketch has d rows of w zeros",
    .hint = "The depth counts the rows. std::vector<T>{a, b} makes the two elements a and b, and reserve makes none.",
    .section = "The Count-Min sketch",
    .run = starts_at_zero,
    .costs = {make_cost}};

void keeps_separate_draws(Trial& trial) {
    const Seed seed = trial.seed();
    bool repeats = false;
    const auto holds = [&](const Shape& shape) {
        const Made made = trial.call_seeded<make_recorded>(seed, shape, repeats);
        if (made.drawn.size() != shape.depth) {
            fail(Hint{repeats ? repeated_draw_hint : ""},
                 "For {}, the number of draws from the source was {}; it must be d.", describe(shape),
                 made.drawn.size());
        }
        for (const HashFunction& function : made.drawn) {
            if (function.range != shape.width) {
                fail("For {}, a function was drawn with range {}; it must be w.", describe(shape), function.range);
            }
        }
        if (made.table.functions != made.drawn) {
            fail("The functions of {} are not the ones that were drawn, unchanged and in their order.",
                 describe(shape));
        }
    };
    const auto paste = [](const Shape& shape) { return fmt::format("check_draws({});", literal(shape)); };
    trial.expect_all(assorted_shapes(), {holds, paste, is_usable});
    repeats = true;
    trial.expect_all(std::vector{Shape{8, 3}}, {holds, [](const Shape&) { return ""; }, is_usable});
}

const Check separate_draws_check{
    .id = "sketch.separate-draws",
    .title = "Each row has a draw of its own",
    .hint =
        "Rows that share a function all make the same mistakes, and functions derived from one another are not "
        "independent. Each function ranges over one row.",
    .section = "The error of Count-Min",
    .run = keeps_separate_draws};

}  // namespace

std::vector<Check> make_task() { return {shape_check, empty_table_check, separate_draws_check}; }

}  // namespace coinflip::grader::sketch_checks
