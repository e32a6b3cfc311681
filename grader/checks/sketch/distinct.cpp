// Task 5: each function alone, on sketches that the grader fills, and then both together.
#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"
#include "checks/sketch/operations.hpp"

namespace coinflip::grader::sketch_checks {
namespace {

using Values = std::vector<std::uint64_t>;

constexpr std::size_t largest_capacity = 70'000;

bool is_well_formed(const Smallest& smallest) {
    const Values& values = smallest.values;
    return smallest.capacity >= 2 && values.size() <= smallest.capacity &&
           std::ranges::adjacent_find(values, std::greater_equal()) == values.end() &&
           (values.empty() || values.back() < smallest.function.range);
}

// `count` values, evenly spaced up to `last`, which is at least `count` - 1.
Values spaced_up_to(std::uint64_t last, std::size_t count) {
    Values values(count);
    for (std::size_t i = 0; i < count; ++i) {
        values[count - 1 - i] = last - i * ((last + 1) / count);
    }
    return values;
}

struct Observation {
    Smallest before;
    std::vector<Key> keys;
};

// Every way in which one key's value can stand to the values that are kept, as near to them as can be.
void add_near_misses(std::vector<Observation>& observations, std::size_t range, Rng& rng) {
    const HashFunction function = RandomHashSource(rng).draw(range);
    const Key key = awkward_keys(1, rng)[0];
    for (unsigned kept = 0; kept < 32; ++kept) {
        Values values;
        for (unsigned offset = 0; offset < 5; ++offset) {
            if ((kept >> offset) % 2 == 1) {
                values.push_back(function(key) + offset - 2);
            }
        }
        for (const std::size_t spare : {0U, 1U, 2U}) {
            if (const Smallest before{values.size() + spare, function, values}; is_well_formed(before)) {
                observations.push_back({before, {key}});
            }
        }
    }
}

std::vector<Observation> assorted_observations(Rng& rng) {
    std::vector<Observation> observations;
    RandomHashSource source(rng);
    // In a small range, different keys share values, and both ends of the range are met.
    for (const std::size_t range : {std::size_t{100}, std::size_t{1}, std::size_t{2}, std::size_t{5},
                                    std::size_t{70'000}, std::size_t{1} << 33, sketch::value_range}) {
        for (const std::size_t capacity : {2U, 3U, 4U, 8U, 65U, 257U}) {
            const std::size_t surplus = std::min<std::size_t>(capacity, 20);
            std::vector<Key> keys = awkward_keys(capacity + surplus, rng);
            const Smallest empty{capacity, source.draw(range), {}};
            observations.push_back({empty, {0, 0, ~Key{0}, ~Key{0}, 0}});
            for (std::size_t again = 0; again < surplus; ++again) {
                keys.push_back(keys[rng.below(keys.size())]);
            }
            shuffle(keys, rng);
            observations.push_back({empty, keys});
        }
        add_near_misses(observations, range, rng);
    }
    // One key fills it, one pushes a value out, and one repeats. More would be slow under checked containers, where a
    // binary search reads every value.
    const std::vector<Key> two = awkward_keys(2, rng);
    const Values nearly_full = spaced_up_to(sketch::value_range - 1, largest_capacity - 1);
    observations.push_back(
        {{largest_capacity, source.draw(sketch::value_range), nearly_full}, {two[0], two[1], two[0]}});
    return observations;
}

std::string_view hint_for(const Smallest& seen) {
    const Values& values = seen.values;
    if (!std::ranges::is_sorted(values)) {
        return "The values must be in increasing order after every call.";
    }
    if (std::ranges::adjacent_find(values) != values.end()) {
        return "A value is kept twice. Look whether it is there before you put it in.";
    }
    return values.size() > seen.capacity ? "A new value in a full sketch pushes the largest one out." : "";
}

void keeps_the_smallest(Trial& trial) {
    const auto holds = [&](const Observation& observation) {
        const auto& [before, keys] = observation;
        const Smallest seen = trial.call<observe_all>(before, keys);
        if (seen.capacity != before.capacity || seen.function != before.function) {
            fail("observe changed the capacity or the function; it may only change the values.");
        }
        if (const Values expected = observe_all(before, keys).values; seen.values != expected) {
            Values arriving(keys.size());
            std::ranges::transform(keys, arriving.begin(), before.function);
            const auto differing = std::ranges::mismatch(expected, seen.values).in1 - expected.begin();
            fail(Hint{hint_for(seen)},
                 "A sketch with k = {} held {}, and observed keys that hash to {}. It then held {}; {}.",
                 before.capacity, in_brief(before.values, "values"), in_brief(arriving, "values"),
                 in_brief(seen.values, "values"),
                 expected.size() <= longest_in_brief ? "it must hold " + literal(expected)
                                                     : fmt::format("the first mistake is at index {}", differing));
        }
    };
    const auto paste = [](const Observation& observation) {
        const auto& [before, keys] = observation;
        return fmt::format(
            "Smallest smallest{};\nconst Smallest expected{{smallest.capacity, smallest.function, {}}};\n"
            "for (const Key key : std::vector<Key>{}) {{\n    observe(smallest, key);\n}}\nCHECK(smallest == "
            "expected);",
            literal(before), literal(observe_all(before, keys).values), literal(keys));
    };
    trial.expect_all(assorted_observations(trial.rng()),
                     {holds, paste, [](const Observation& observation) { return is_well_formed(observation.before); }});
}

// A sketch with room for `capacity` values that has observed n keys, and those keys.
Observation seen_before(std::size_t capacity, std::size_t n, Rng& rng) {
    Observation again{{capacity, RandomHashSource(rng).draw(sketch::value_range), Values(n)}, std::vector<Key>(n)};
    std::iota(again.keys.begin(), again.keys.end(), 0);
    Values& values = again.before.values;
    std::ranges::transform(again.keys, values.begin(), again.before.function);
    std::ranges::sort(values);
    values.resize(std::min(n, capacity));
    return again;
}

// Half of the keys have a value that is kept, and half one that is too large.
Workload repeats_when_full(std::size_t n, Rng& rng) {
    const auto [before, keys] = seen_before(n, 2 * n, rng);
    return {call_of<observe_all>(before, keys), keys.size()};
}

Workload repeats_with_room(std::size_t n, Rng& rng) {
    const auto [before, keys] = seen_before(2 * n, n, rng);
    return {call_of<observe_all>(before, keys), keys.size()};
}

Workload few_changes(std::size_t n, Rng& rng) {
    const HashFunction function = RandomHashSource(rng).draw(sketch::value_range);
    const std::vector<Key> keys = awkward_keys(4, rng);
    return {call_of<observe_all>(Smallest{n, function, spaced_up_to(sketch::value_range - 1, n)}, keys), keys.size()};
}

constexpr std::string_view repeat_hint =
    "The values are sorted, so there is no need to read, sort or copy them all to learn that a key changes nothing.";

const Cost full_repeat_cost{.function = "observe",
                            .size = "values in a full sketch, none of which changes",
                            .power = 0,
                            .hint = repeat_hint,
                            .workload = repeats_when_full,
                            .least = 16,
                            .most = 4096,
                            .logarithm = true};

const Cost roomy_repeat_cost{.function = "observe",
                             .size = "values in a half-full sketch, none of which changes",
                             .power = 0,
                             .hint = repeat_hint,
                             .workload = repeats_with_room,
                             .least = 16,
                             .most = 4096,
                             .logarithm = true};

const Cost change_cost{.function = "observe",
                       .size = "values",
                       .power = 1,
                       .hint = "One pass is enough to make room for a new value.",
                       .workload = few_changes,
                       .most = 4096};

const Check smallest_values_check{
    .id = "sketch.smallest-values",
    .title = "observe keeps the k smallest different values, in order",
    .hint =
        "Keep hash values, not keys, in all 64 bits. Until there are k, every new value is kept, however large. "
        "A value that is already there pushes nothing out.",
    .section = "Counting different keys",
    .run = keeps_the_smallest,
    .costs = {full_repeat_cost, roomy_repeat_cost, change_cost}};

// A sketch of `count` values, evenly spaced up to `last`. Its function is never called, so only the range matters.
struct Spaced {
    std::size_t capacity = 0;
    std::size_t count = 0;
    std::size_t range = 0;
    std::uint64_t last = 0;

    [[nodiscard]] bool legal() const { return capacity >= 2 && count <= capacity && count <= last + 1 && last < range; }
    [[nodiscard]] Smallest smallest() const { return {capacity, {{1, 0}, {2, 0}, range}, spaced_up_to(last, count)}; }
};

std::vector<Spaced> assorted_sketches(Rng& rng) {
    std::vector<Spaced> sketches;
    for (const std::size_t k : {2U, 3U, 8U, 65U, 257U}) {
        for (const std::size_t range : {std::size_t{100}, std::size_t{1}, std::size_t{2}, std::size_t{70'001},
                                        (std::size_t{1} << 31) + 1, (std::size_t{1} << 32) + 1, sketch::value_range}) {
            for (const std::size_t count : {std::size_t{0}, std::size_t{1}, k - 1, k}) {
                for (const std::uint64_t last : {rng.below(range), std::uint64_t{k - 1}, std::uint64_t{range - 1}}) {
                    sketches.push_back({k, count, range, last});
                }
            }
        }
    }
    for (const std::size_t count : {largest_capacity - 1, largest_capacity}) {
        sketches.push_back({largest_capacity, count, sketch::value_range, sketch::value_range / 3});
    }
    std::erase_if(sketches, std::not_fn(&Spaced::legal));
    return sketches;
}

void estimates_from_the_last(Trial& trial) {
    // The task's one part in 10^9, and far more than the reference's own rounding.
    constexpr double tolerance = 1.001e-9;
    const auto holds = [&](const Spaced& spaced) {
        const Smallest smallest = spaced.smallest();
        const double seen = trial.call<sketch::estimate_distinct>(smallest);
        const double expected = sketch::estimate_distinct(smallest);
        if (std::abs(seen - expected) <= tolerance * expected) {
            return;
        }
        if (spaced.count < spaced.capacity) {
            fail(Hint{"A sketch that is not full has lost no value, so there is nothing to estimate."},
                 "With k = {} and a value count of only {}, estimate_distinct returned {}; it must be {}.",
                 spaced.capacity, spaced.count, seen, expected);
        }
        fail("For a full sketch with k = {}, R = {} and v = {}, estimate_distinct returned {}; it must be {}.",
             spaced.capacity, spaced.range, spaced.last, seen, expected);
    };
    const auto paste = [&](const Spaced& spaced) {
        const double expected = sketch::estimate_distinct(spaced.smallest());
        return fmt::format(
            "const Smallest smallest{};\nCHECK(std::abs(estimate_distinct(smallest) - {:.17g}) <= {:.4g});",
            literal(spaced.smallest()), expected, tolerance * expected);
    };
    trial.expect_all(assorted_sketches(trial.rng()), {holds, paste, &Spaced::legal});
}

Workload many_estimates(std::size_t n, Rng& rng) {
    return {call_of<estimate_often>(seen_before(n, n, rng).before, n), n};
}

const Cost estimate_cost{.function = "estimate_distinct",
                         .size = "values",
                         .power = 0,
                         .hint = "The values are sorted, so the largest needs no search, and no copy of the others.",
                         .workload = many_estimates,
                         .most = 4096};

const Check distinct_estimate_check{
    .id = "sketch.distinct-estimate",
    .title = "estimate_distinct is exact below k values, and follows the formula at k",
    .hint =
        "Mind the - 1 and the + 1, and take R from the function. Compute in double: (k - 1) R need not fit in 64 "
        "bits, and the answer is no whole number.",
    .section = "Counting different keys",
    .run = estimates_from_the_last,
    .costs = {estimate_cost}};

// The n keys from `first` on. The j-th of them comes about n / (2j) times, and at least once.
std::vector<Key> skewed_keys(Key first, std::uint64_t n) {
    std::vector<Key> keys;
    for (std::uint64_t round = 1; round <= n / 2; ++round) {
        for (Key j = 0; j < (round == 1 ? n : n / (2 * round)); ++j) {
            keys.push_back(first + j);
        }
    }
    return keys;
}

// The task makes the estimate a function of the keys' values. In a range that is a power of two those are uniform and
// pairwise independent, which is all that the lecture's theorem asks. The margin allows for the task's tolerance. No
// constant is near both numbers of keys.
void is_seldom_far_off(Trial& trial) {
    constexpr std::size_t capacity = 33;
    constexpr double error = 0.5;
    for (const std::uint64_t keys : {between(50, 60, trial.rng()), between(200, 240, trial.rng())}) {
        const Key first = trial.rng()();
        const auto n = static_cast<double>(keys);
        const double margin = (error + 1e-8) * n;
        trial.expect_rate(
            call_of<observe_and_estimate>(capacity, skewed_keys(first, keys)),
            {.event = fmt::format("With k = {}, the estimate of {} keys with repeats was off by more than {}", capacity,
                                  keys, error * n),
             .chance = at_most(2 / ((capacity - 1) * error * error) + n * n / static_cast<double>(sketch::value_range)),
             .detect = 0.25,
             .test = fmt::format("return !(std::abs(fresh_distinct({}, {}, {}, rng) - {}) <= {});", capacity,
                                 literal(first), keys, keys, margin)},
            [&](double estimate) { return !(std::abs(estimate - n) <= margin); });
    }
}

const Check distinct_error_check{
    .id = "sketch.distinct-error",
    .title = "The estimate of the different keys is seldom far off",
    .hint =
        "The estimate must depend on which keys came, and not on how often. It is read from the k-th smallest value.",
    .section = "The error of the distinct count",
    .decisions = 2,
    .run = is_seldom_far_off};

}  // namespace

std::vector<Check> distinct_task() { return {smallest_values_check, distinct_estimate_check, distinct_error_check}; }

}  // namespace coinflip::grader::sketch_checks
