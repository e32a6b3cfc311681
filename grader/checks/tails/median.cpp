// Task 3.
#include <algorithm>
#include <numeric>

#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"
#include "checks/tails/formulas.hpp"
#include "checks/tails/operations.hpp"

namespace coinflip::grader::tails_checks {
namespace {

struct Demand {
    double variance = 0;
    double error = 0;
    double failure = 0;

    [[nodiscard]] Allowed count() const { return rounded_up(-8 * std::log(failure)); }
    [[nodiscard]] Allowed size() const { return rounded_up(4 * variance / (error * error)); }
    [[nodiscard]] std::string name() const {
        return fmt::format("groups_needed({}, {}, {})", variance, error, failure);
    }
};

void plans_the_groups(Trial& trial) {
    std::vector<Demand> demands;
    for (const double error : {0.3, 1.0, 7.0, 1000.0, 0.07, 0.011, 0.001}) {
        for (const double variance : {2.0, 0.0, 1e-9, 0.25, 1.0, 37.5, 1100.0, 1e6}) {
            for (const double failure : {0.01, 0.5, 0.999, 1e-9, 1e-100}) {
                demands.push_back({variance, error, failure});
            }
        }
    }
    const auto holds = [&](const Demand& demand) {
        const tails::Groups groups = trial.call<tails::groups_needed>(demand.variance, demand.error, demand.failure);
        if (!demand.count().contains(groups.count)) {
            fail("{} returned a count of {}, not {}.", demand.name(), groups.count, demand.count().name());
        }
        if (!demand.size().contains(groups.size)) {
            fail("{} returned a size of {}, not {}.", demand.name(), groups.size, demand.size().name());
        }
    };
    const auto paste = [](const Demand& demand) {
        return fmt::format("const Groups groups = {};\n{}\n{}", demand.name(), demand.count().test("groups.count"),
                           demand.size().test("groups.size"));
    };
    trial.expect_all(demands,
                     {.holds = holds,
                      .paste = paste,
                      .large = [](const Demand& each) { return each.size().most > 10'000; },
                      .edge = [](const Demand& each) { return each.variance == 0 ? "the variance is 0" : ""; }});
}

Workload one_plan(std::size_t n, Rng& /*rng*/) {
    return {call_of<tails::groups_needed>(0.25, error_for(n), plain_failure)};
}

const Cost groups_cost{.function = "groups_needed",
                       .size = "samples in a group",
                       .power = 0,
                       .hint = "Both numbers come from a formula, with no search.",
                       .workload = one_plan};

const Check groups_check{
    .id = "tails.groups",
    .title = "groups_needed follows the formulas",
    .hint =
        "The failure probability decides the count, and the variance and the error decide the size. The variance "
        "is a square already. Round both up, and mind a variance of 0 and sizes above 2^32.",
    .section = "The median of means",
    .run = plans_the_groups,
    .costs = {groups_cost}};

struct Sample {
    Values values;
    std::size_t groups = 1;

    // Each is moved by `slack` times the largest magnitude in its group.
    [[nodiscard]] Values means(double slack = 0) const {
        const std::size_t size = values.size() / groups;
        Values all;
        for (std::size_t group = 0; group < groups; ++group) {
            double total = 0;
            double largest = 0;
            for (const double value : std::span(values).subspan(group * size, size)) {
                total += value;
                largest = std::max(largest, std::abs(value));
            }
            all.push_back(total / static_cast<double>(size) + slack * largest);
        }
        return all;
    }

    // A median only grows when a mean does, so the extremes come from moving all the means one way.
    [[nodiscard]] Interval medians(double slack) const {
        const auto ranked = [](Values all, std::size_t rank) {
            std::ranges::nth_element(all, all.begin() + static_cast<std::ptrdiff_t>(rank));
            return all[rank];
        };
        return {ranked(means(-slack), (groups - 1) / 2), ranked(means(slack), groups / 2)};
    }

    // A little more than the task allows, for this side's own rounding.
    [[nodiscard]] Interval allowed() const { return medians(1.1e-9); }
};

// Whole numbers from -`reach` to `reach`, each divided by `scale`.
Values random_values(std::size_t count, std::uint64_t reach, double scale, Rng& rng) {
    Values values(count);
    for (double& value : values) {
        value = (static_cast<double>(rng.below(2 * reach + 1)) - static_cast<double>(reach)) / scale;
    }
    return values;
}

std::vector<Sample> samples_in_groups(Rng& rng) {
    std::vector<Sample> all;
    for (std::size_t count = 1; count <= 21; ++count) {
        for (std::size_t groups = 1; groups <= count; ++groups) {
            all.push_back({random_values(count, 50, 1, rng), groups});
        }
    }
    for (int round = 0; round < 40; ++round) {
        const std::size_t count = between(9, 90, rng);
        const std::size_t groups = between(3, count, rng);
        all.push_back({random_values(count, 1, 1, rng), groups});
        all.push_back({random_values(count, 999, 1000, rng), groups});
        all.push_back({random_values(count, 999, round % 2 == 0 ? 1e-96 : 1e30, rng), groups});
        Sample wild{random_values(count, 50, 1, rng), groups};
        wild.values[rng.below(count)] = round % 2 == 0 ? 1e100 : -1e100;
        all.push_back(wild);
    }
    for (const std::size_t groups : {1U, 3U, 65U, 257U, 65'537U, 200'000U}) {
        all.push_back({random_values(200'000, 1'000'000, 1000, rng), groups});
    }
    return all;
}

void takes_the_median(Trial& trial) {
    const auto holds = [&](const Sample& sample) {
        const double result = trial.call<tails::median_of_means>(sample.values, sample.groups);
        if (const auto [least, most] = sample.allowed(); least <= result && result <= most) {
            return;
        }
        const auto [lower, upper] = sample.medians(0);
        const std::string median = lower == upper ? literal(lower) : fmt::format("from {} to {}", lower, upper);
        if (sample.values.size() > 24) {
            fail("For {} values in {} groups, median_of_means returned {}. The median of the means is {}.",
                 sample.values.size(), sample.groups, result, median);
        }
        fail("median_of_means({}, {}) returned {}. The groups' means are {}, so the median is {}.",
             literal(sample.values), sample.groups, result, literal(sample.means()), median);
    };
    const auto paste = [](const Sample& sample) {
        const auto [least, most] = sample.allowed();
        return fmt::format("check_value(median_of_means(Values{}, {}), {}, {});", literal(sample.values), sample.groups,
                           least, most);
    };
    const auto legal = [](const Sample& sample) { return sample.groups >= 1 && sample.groups <= sample.values.size(); };
    trial.expect_all(samples_in_groups(trial.rng()),
                     {.holds = holds, .paste = paste, .legal = legal, .edge = [](const Sample& sample) {
                          return sample.groups == 1 ? "there is only one group" : "";
                      }});
}

Workload many_groups(std::size_t n, Rng& rng) {
    return {call_of<tails::median_of_means>(random_values(n, 1'000'000, 1, rng), n / 2)};
}

// Means that are in order, and often equal, are the worst input for a selection with a fixed pivot.
Workload ordered_groups(std::size_t n, Rng& rng) {
    Values values = random_values(n, 2, 1, rng);
    std::ranges::sort(values);
    return {call_of<tails::median_of_means>(values, n)};
}

Workload few_groups(std::size_t n, Rng& rng) {
    return {call_of<tails::median_of_means>(random_values(n, 1'000'000, 1, rng), 3U)};
}

const Cost many_groups_cost{.function = "median_of_means",
                            .size = "values in groups of two",
                            .power = 1,
                            .hint = "Read each value once, and let the standard library put the means in order.",
                            .workload = many_groups,
                            .logarithm = true};

const Cost ordered_groups_cost{
    .function = "median_of_means",
    .size = "groups whose means are in order and often equal",
    .power = 1,
    .hint = "A fixed pivot is slow on such means. Let the standard library put them in order.",
    .workload = ordered_groups,
    .logarithm = true};

const Cost few_groups_cost{.function = "median_of_means",
                           .size = "values in three groups",
                           .power = 1,
                           .hint = "Read each value once. Look for a copy, or an erase from the front, for each one.",
                           .workload = few_groups};

const Check median_check{
    .id = "tails.median",
    .title = "median_of_means returns the median of the groups' means",
    .hint =
        "First the means, then their median. The groups are runs of neighbours, all of one size, and share no "
        "value. Add up each group by itself, in a double, and put the means in order before you take the middle. Equal "
        "means each count.",
    .section = "The median of means",
    .run = takes_the_median,
    .costs = {many_groups_cost, ordered_groups_cost, few_groups_cost}};

}  // namespace

std::vector<Check> median_task() { return {groups_check, median_check}; }

}  // namespace coinflip::grader::tails_checks
