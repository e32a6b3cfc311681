// Task 3: alone, on sketches that the grader builds, and then together with task 2.
#include <algorithm>
#include <cmath>

#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"
#include "checks/sketch/tables.hpp"

namespace coinflip::grader::sketch_checks {
namespace {

struct Addition {
    Filled before;
    Stream stream;
};

std::vector<Addition> assorted_additions(Rng& rng) {
    std::vector<Addition> additions;
    for (const Shape shape : assorted_shapes()) {
        Filled table = unused_table(shape, rng);
        if (!is_bulky(shape)) {
            additions.push_back({table, {{0, 1}, {~Key{0}, 1}, {0, 1}, {rng(), 0}}});
        }
        const std::size_t length = std::min<std::size_t>(2 * shape.width, 300);
        table.stream = random_stream(length, 9, rng);
        additions.push_back({table, random_stream(length, 9, rng)});
    }
    // Another key fills some of the key's counters and not others, so that its rows reach the top at different times.
    for (const std::uint64_t held : awkward_counts()) {
        for (const std::uint64_t amount : awkward_counts()) {
            Filled table = unused_table({2, 6}, rng);
            table.stream = {{rng(), held}};
            additions.push_back({table, {{rng(), amount}}});
        }
    }
    return additions;
}

void raises_exactly_its_counters(Trial& trial) {
    const auto holds = [&](const Addition& addition) {
        const auto& [before, stream] = addition;
        expect_table(before.table(), trial.call<add_all>(before.table(), stream), add_all(before.table(), stream),
                     stream.size() == 1 ? fmt::format("adding {} for the key {}", stream[0].amount, stream[0].key)
                                        : fmt::format("{} calls of add", stream.size()));
    };
    const auto paste = [](const Addition& addition) {
        const auto& [before, stream] = addition;
        return fmt::format(
            "CountMin table{};\nconst CountMin expected{{table.functions, {}}};\n"
            "for (const auto& [key, amount] : Stream{}) {{\n    add(table, key, amount);\n}}\nCHECK(table == "
            "expected);",
            literal(before.table()), literal(add_all(before.table(), stream).rows), literal(stream));
    };
    const auto large = [](const Addition& addition) {
        return std::ranges::any_of(addition.stream, [](const Update& update) { return update.amount > 1000; });
    };
    trial.expect_all(assorted_additions(trial.rng()),
                     {.holds = holds,
                      .paste = paste,
                      .legal = [](const Addition& addition) { return addition.before.legal(); },
                      .large = large,
                      .edge = [](const Addition& addition) { return addition.before.edge(); }});
}

Workload many_additions(std::size_t n, Rng& rng) {
    return {call_of<add_all>(unused_table({n, 2}, rng).table(), random_stream(n, 1, rng)), n};
}

Workload one_large_amount(std::size_t n, Rng& rng) {
    return {call_of<add_all>(unused_table({2, 2}, rng).table(), Stream{{7, n}})};
}

const Cost add_cost{.function = "add",
                    .size = "counters in a row",
                    .power = 0,
                    .hint = copy_hint,
                    .workload = many_additions,
                    .most = 16384};

const Cost amount_cost{.function = "add",
                       .size = "as the amount",
                       .power = 0,
                       .hint = "Add the whole amount at once.",
                       .workload = one_large_amount};

const Check add_check{
    .id = "sketch.add",
    .title = "add raises the key's counter in each row, and no other",
    .hint =
        "Every row gets the whole amount, at the place that its own function names. Counters and amounts need all "
        "64 bits, and changing a copy of a row changes nothing.",
    .section = "The Count-Min sketch",
    .run = raises_exactly_its_counters,
    .costs = {add_cost, amount_cost}};

// One row's function, and what the key's counter in it holds.
struct Reading {
    HashFunction function;
    std::uint64_t count = 0;
};

struct Query {
    std::size_t width = 0;
    std::vector<Reading> readings;
    Key key = 0;
    std::uint64_t elsewhere = 0;  // What every other counter holds.

    [[nodiscard]] CountMin table() const {
        CountMin made;
        for (const auto& [function, count] : readings) {
            made.functions.push_back({function.a, function.b, width});
            made.rows.emplace_back(width, elsewhere)[made.functions.back()(key)] = count;
        }
        return made;
    }
};

std::vector<Query> assorted_queries(Rng& rng) {
    std::vector<Query> queries;
    // The row `lowest` holds `least`, and the others up to `spread` more.
    const auto ask = [&](Shape shape, std::size_t lowest, std::uint64_t least, std::uint64_t spread) {
        Query query{shape.width, {}, awkward_keys(1, rng)[0], rng.coin() ? least / 2 : sketch::top_count};
        const std::uint64_t room = std::min(spread, sketch::top_count - least);
        for (const HashFunction& function : unused_table(shape, rng).functions) {
            query.readings.push_back({function, room == 0 ? least : least + 1 + rng.below(room)});
        }
        query.readings[lowest].count = least;
        queries.push_back(std::move(query));
    };
    for (const Shape shape : assorted_shapes()) {
        // Each row in turn is the only lowest. In a bulky sketch only the last is.
        for (std::size_t row = is_bulky(shape) ? shape.depth - 1 : 0; row < shape.depth; ++row) {
            ask(shape, row, between(2, 20, rng), 20);
        }
    }
    for (const std::uint64_t least : awkward_counts()) {
        for (const std::uint64_t spread : {std::uint64_t{0}, std::uint64_t{3}, sketch::top_count}) {
            for (std::size_t row = 0; row < 3; ++row) {
                ask({3, 3}, row, least, spread);
            }
        }
    }
    return queries;
}

void takes_the_least(Trial& trial) {
    const auto holds = [&](const Query& query) {
        const CountMin table = query.table();
        const std::uint64_t seen = trial.call<sketch::estimate_count>(table, query.key);
        const auto [lowest, highest] = std::ranges::minmax(query.readings, {}, &Reading::count);
        if (seen != lowest.count) {
            fail("In {}, the least counter of the key {} is {} and the greatest is {}, but estimate_count returned {}.",
                 describe(table), query.key, lowest.count, highest.count, seen);
        }
    };
    const auto paste = [](const Query& query) {
        return fmt::format("const CountMin table{};\nCHECK(estimate_count(table, {}) == {});", literal(query.table()),
                           literal(query.key), literal(sketch::estimate_count(query.table(), query.key)));
    };
    trial.expect_all(assorted_queries(trial.rng()),
                     {holds, paste, [](const Query& query) { return query.width > 0 && !query.readings.empty(); }});
}

Workload many_queries(std::size_t n, Rng& rng) {
    Filled table = unused_table({n, 2}, rng);
    table.stream = random_stream(n, 9, rng);
    return {call_of<ask_all>(table.table(), table.stream), n};
}

const Cost query_cost{.function = "estimate_count",
                      .size = "counters in a row",
                      .power = 0,
                      .hint = copy_hint,
                      .workload = many_queries,
                      .most = 16384};

const Check count_estimate_check{
    .id = "sketch.count-estimate",
    .title = "estimate_count is the least of the key's counters",
    .hint =
        "No counter is ever too low, so the lowest is the nearest. Read every row. A counter can be 0, or as large "
        "as top_count.",
    .section = "The Count-Min sketch",
    .run = takes_the_least,
    .costs = {query_cost}};

// Claims how often a fresh sketch overstates the stream's first key, which comes once, by more than `margin`.
void expect_excess(Trial& trial, Shape shape, const Stream& stream, std::uint64_t margin, Rate rate) {
    const Update asked = stream.front();
    rate.test = fmt::format("return fresh_estimate({}, {}, {}, rng) > {};", literal(shape), literal(stream),
                            literal(asked.key), asked.amount + margin);
    trial.expect_rate(call_of<fill_and_ask>(shape, stream), rate, [&](std::uint64_t estimate) {
        if (estimate < asked.amount) {
            fail(Hint{"add and estimate_count must agree on where a key's counters are."},
                 "In {}, a key with the count {} got the estimate {}, which is too low.", describe(shape), asked.amount,
                 estimate);
        }
        return estimate - asked.amount > margin;
    });
}

// The tasks make the estimate a function of the source's d independent draws. Both widths are powers of two, so two
// keys collide in a row with probability exactly 1/w. The lecture's proof needs nothing else.
void errs_as_the_theorem_says(Trial& trial) {
    // Any one of five heavy keys spoils a row, so a single row fails in over a quarter of the trials.
    constexpr std::uint64_t percent = 17;
    const double failure = trial.rng().coin() ? 0.14 : 0.05;
    const Shape planned = sketch::shape_for(percent / 100.0, failure);
    const std::uint64_t hundredth = between(1, 1000, trial.rng());
    Stream skewed;
    for (const Key key : awkward_keys(15, trial.rng())) {
        skewed.push_back({key, skewed.size() < 10 ? hundredth : (percent + 1) * hundredth});
    }
    expect_excess(trial, planned, skewed, percent * hundredth,
                  {.event = fmt::format("On a skewed stream, {} was too high by more than {}% of the total",
                                        describe(planned), percent),
                   .chance = at_most(failure),
                   .detect = 0.1});

    const Shape tiny{2, between(2, 4, trial.rng())};
    expect_excess(trial, tiny, {skewed.front(), skewed.back()}, 0,
                  {.event = fmt::format("With two keys in it, {} was too high", describe(tiny)),
                   .chance = exactly(std::pow(0.5, tiny.depth)),
                   .detect = 0.04});
}

const Check count_error_check{
    .id = "sketch.count-error",
    .title = "An estimate is never too low, and seldom much too high",
    .hint =
        "One good row must be enough. That needs an independent function for each row, and the least of the key's "
        "counters as the answer.",
    .section = "The error of Count-Min",
    .decisions = 2,
    .run = errs_as_the_theorem_says};

}  // namespace

std::vector<Check> count_task() { return {add_check, count_estimate_check, count_error_check}; }

}  // namespace coinflip::grader::sketch_checks
