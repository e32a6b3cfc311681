// Task 1.
#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>

#include "checks/bloom/inputs.hpp"
#include "checks/bloom/operations.hpp"
#include "checks/kit/trial.hpp"
#include "stats/rates.hpp"

namespace coinflip::grader::bloom_checks {
namespace {

// Above a rate of 1/2 the task also accepts the bits of the formula for lower rates, which are fewer than the
// reference's. Release 1.0 asked for them, and a solution that was right then stays right.
std::optional<std::size_t> fewer_bits_allowed(const Goal& goal) {
    if (goal.rate <= 0.5) {
        return std::nullopt;
    }
    using std::numbers::ln2;
    const double n = std::max(1.0, static_cast<double>(goal.key_count));
    return static_cast<std::size_t>(std::ceil(-n * std::log(goal.rate) / (ln2 * ln2)));
}

// The counts that pass for one that a formula gives.
stats::CountRange leeway(std::size_t count) { return {std::max<std::size_t>(1, count - 1), count + 1}; }

void follows_the_formula(Trial& trial) {
    std::vector<Goal> goals;
    for (const std::uint64_t n : {100ULL, 0ULL, 1ULL, 2ULL, 3ULL, 17ULL, 1000ULL, 65537ULL, 1234567ULL,
                                  (1ULL << 31) + 1, (1ULL << 32) + 1, 10'000'000'000ULL}) {
        for (const double rate : {0.01, 0.5, 0.25, 0.1, 0.6, 0.75, 0.9, 0.999, 1e-3, 1e-6, 1e-12, 1e-30}) {
            goals.push_back({n, rate});
        }
    }
    const auto holds = [&](const Goal& goal) {
        const Shape shape = trial.call<bloom::shape_for>(goal.key_count, goal.rate);
        const Shape formula = bloom::shape_for(goal.key_count, goal.rate);
        const auto expect_near = [&](std::string_view member, std::size_t seen, stats::CountRange allowed) {
            if (!allowed.contains(seen)) {
                fail("shape_for({}, {}) returned a {} of {}; the task asks for {} to {}.", goal.key_count, goal.rate,
                     member, seen, allowed.least, allowed.most);
            }
        };
        if (const auto fewer = fewer_bits_allowed(goal); !fewer || !leeway(*fewer).contains(shape.bit_count)) {
            expect_near("bit_count", shape.bit_count, leeway(formula.bit_count));
        }
        expect_near("function_count", shape.function_count, leeway(formula.function_count));
    };
    const auto paste = [](const Goal& goal) {
        const Shape formula = bloom::shape_for(goal.key_count, goal.rate);
        const std::string call = fmt::format("shape_for({}, {})", goal.key_count, goal.rate);
        if (const auto fewer = fewer_bits_allowed(goal)) {
            return fmt::format("const Shape shape = {};\ncheck_shape(shape, shape.bit_count <= {} ? {} : {}, {});",
                               call, leeway(*fewer).most, *fewer, formula.bit_count, formula.function_count);
        }
        return fmt::format("check_shape({}, {}, {});", call, formula.bit_count, formula.function_count);
    };
    trial.expect_all(goals, {.holds = holds,
                             .paste = paste,
                             .large = [](const Goal& goal) { return goal.key_count > 1000; },
                             .edge =
                                 [](const Goal& goal) {
                                     return goal.key_count == 0 ? "n is 0" : goal.rate > 0.5 ? "p is above 1/2" : "";
                                 }});
}

Workload one_shape(std::size_t n, Rng& /*rng*/) { return {call_of<bloom::shape_for>(n, 0.01)}; }

const Cost shape_cost{.function = "shape_for",
                      .size = "keys",
                      .power = 0,
                      .hint = "Both numbers come from a formula, with no search.",
                      .workload = one_shape};

const Check shape_check{
    .id = "bloom.shape",
    .title = "shape_for follows the formula",
    .hint =
        "The logarithms are natural ones. Compute in double, since m / n is no whole number and m can exceed "
        "2^32. Mind n = 0, and rates above 1/2, where k is 1.",
    .section = "Choosing m and k",
    .run = follows_the_formula,
    .costs = {shape_cost}};

}  // namespace

std::vector<Check> shape_task() { return {shape_check}; }

}  // namespace coinflip::grader::bloom_checks
