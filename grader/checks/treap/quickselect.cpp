// Task 2, under the grader's own `split`.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"
#include "checks/treap/lists.hpp"

namespace coinflip::grader::treap_checks {
namespace {

constexpr std::string_view use_split_hint =
    "Each round must call the `split` parameter: not partition, a sort or std::nth_element. Only equal candidates "
    "may be settled without a round.";

struct Query {
    Items items;
    std::size_t rank = 0;
    Seed seed{};
};

// The candidates are always a stretch of the sorted items, which is empty once a pivot has been the wanted item.
void replay(const Query& query, const Selection& seen) {
    const Items all = in_order(query.items);
    const Item wanted = all[query.rank];
    std::span<const Item> candidates = all;
    Items pivots;
    const auto so_far = [&] {
        return fmt::format("For rank {} of {}{}", query.rank, in_brief(query.items),
                           pivots.empty()                     ? ""
                           : pivots.size() > longest_in_brief ? fmt::format(", after {} rounds", pivots.size())
                                                              : fmt::format(", after the pivots {}", literal(pivots)));
    };
    for (const Round& round : seen.rounds) {
        if (candidates.empty()) {
            fail(Hint{"Stop as soon as the rank falls anywhere in the middle part. Going on among equal items takes "
                      "quadratic time."},
                 "{}, the wanted item {} had been found, but split was called again.", so_far(), wanted);
        }
        if (round.size != candidates.size() || round.digest != digest_of(candidates)) {
            fail("{}, the candidates are {}. But split was given {} {}items.", so_far(), in_brief(candidates),
                 round.size, round.size == candidates.size() ? "other " : "");
        }
        const auto [equal, greater] = std::equal_range(candidates.begin(), candidates.end(), round.pivot);
        if (equal == greater) {
            fail(Hint{"Pass the value of a candidate, not its index, and draw it from the part that you kept."},
                 "{}, the candidates are {}. The pivot {} is none of them.", so_far(), in_brief(candidates),
                 round.pivot);
        }
        candidates = wanted < round.pivot   ? std::span(candidates.begin(), equal)
                     : wanted > round.pivot ? std::span(greater, candidates.end())
                                            : candidates.first(0);
        pivots.push_back(round.pivot);
    }
    if (seen.answer != wanted) {
        fail("{}, quickselect returned {}; it must return {}.", so_far(), literal(seen.answer), wanted);
    }
    if (!candidates.empty() && candidates.front() != candidates.back()) {
        fail(Hint{use_split_hint}, "{}, the candidates are {}. But quickselect returned without calling split on them.",
             so_far(), in_brief(candidates));
    }
    if (seen.digest != digest_of(all)) {
        fail(Hint{"Reorder the items as you like, but overwrite none."}, "{}, `items` no longer holds the same items.",
             so_far());
    }
}

void keeps_the_right_part(Trial& trial) {
    Rng& rng = trial.rng();
    std::vector<Query> queries;
    for (const Items& items : assorted_lists(rng)) {
        const std::size_t n = items.size();
        for (const std::size_t rank : {std::size_t{0}, n - 1, n / 2, rng.below(n), rng.below(n)}) {
            queries.push_back({items, rank, trial.seed()});
        }
    }
    queries.push_back({random_keys(70'000, rng), between(66'000, 69'999, rng), trial.seed()});
    queries.push_back({repeating_items(200'000, 2, rng), 199'999, trial.seed()});

    const auto holds = [&](const Query& query) {
        replay(query, trial.call_seeded<traced_select>(query.seed, query.items, query.rank));
    };
    const auto paste = [](const Query& query) {
        return fmt::format("Rng rng({});\ncheck_select({}, {}, rng);", literal(query.seed), literal(query.items),
                           query.rank);
    };
    trial.expect_all(
        queries, {.holds = holds,
                  .paste = paste,
                  .legal = [](const Query& query) { return query.rank < query.items.size(); },
                  .edge = [](const Query& query) { return query.items.size() == 1 ? "there is only one item" : ""; }});
}

// One selection can take several times its mean, which would look like growth. The mean of this many cannot.
Workload many_selections(std::size_t n, Rng& rng) {
    constexpr std::size_t times = 32;
    return {call_of<repeated_select>(random_keys(n, rng), times), times};
}

const Cost quickselect_cost{.function = "quickselect",
                            .size = "items",
                            .power = 1,
                            .hint = "Beside `split`, a round needs one draw and a little arithmetic.",
                            .workload = many_selections,
                            .most = 4096};

const Check rounds_check{
    .id = "treap.rounds",
    .title = "Each round keeps just the part that holds the wanted item",
    .hint = "The middle part is never kept. When you keep the last part, the rank must count from that part's start.",
    .section = "Quickselect",
    .run = keeps_the_right_part,
    .costs = {quickselect_cost}};

void pivots_follow_the_seed(Trial& trial) {
    constexpr std::size_t n = 256;
    constexpr std::uint64_t calls = 6;
    const std::string test = fmt::format("return pivots_of(items_below({}), 0, 3, rng);", n);
    Items items(n);
    std::iota(items.begin(), items.end(), Item{0});
    // The first pivots alone agree with probability 1/n in each call.
    trial.expect_seeded(call_of<early_pivots>(items, 0U, 3U), calls, std::pow(1.0 / n, calls), test);
    trial.expect_advanced(
        call_of<draw_after_select>(n),
        "quickselect left the caller's generator where it was, so the next call would repeat its pivots.", test);
}

const Check seeded_pivots_check{.id = "treap.seeded-pivots",
                                .title = "The generator decides the pivots, and nothing else does",
                                .hint =
                                    "Draw each pivot from the rng parameter itself. A fixed position is not random, "
                                    "and a copy of rng, rand or std::random_device is not the caller's generator.",
                                .section = "Why the pivot must be random",
                                .decisions = 2,
                                .run = pivots_follow_the_seed};

// Distinct two-digit items in random order.
Items few_items(std::size_t n, Rng& rng) {
    Items items(90);
    std::iota(items.begin(), items.end(), Item{10});
    shuffle(items, rng);
    items.resize(n);
    return items;
}

// The index in `candidates` of the pivot of a round, counted from 0, that must take place.
std::size_t place_of_pivot(std::span<const Item> candidates, const Items& pivots, std::size_t round) {
    if (pivots.size() <= round) {
        fail(Hint{use_split_hint}, "The candidates of round {} are {}, but split was not called on them.", round + 1,
             in_brief(candidates));
    }
    const auto found = std::ranges::find(candidates, pivots[round]);
    if (found == candidates.end()) {
        fail(Hint{"Each pivot must be the value of a candidate: an item of the part that holds the wanted one."},
             "The candidates of round {} are {}, but its pivot was {}.", round + 1, in_brief(candidates),
             pivots[round]);
    }
    return static_cast<std::size_t>(found - candidates.begin());
}

// The task makes each position equally likely, so a value's chance is its share of the list.
void expect_first_pivots(Trial& trial, const Items& items, double detect) {
    const std::size_t rank = trial.rng().below(items.size());
    Distribution<Item> claim{
        .of = fmt::format("For rank {} of {}, the first pivot", rank, literal(items)),
        .detect = detect,
        .test = fmt::format("const Item pivot = pivots_of({}, {}, 1, rng).at(0);", literal(items), rank)};
    for (auto item = items.begin(); item != items.end(); ++item) {
        if (std::find(items.begin(), item, *item) == item) {
            claim.chances.emplace_back(
                *item, static_cast<double>(std::ranges::count(items, *item)) / static_cast<double>(items.size()));
        }
    }
    Events<Item> events;
    events.add_outcomes(claim, EXPRESSION(pivot, pivot));
    trial.expect_events(call_of<early_pivots>(items, rank, 1U), events,
                        [&](const Items& pivots) { return items[place_of_pivot(items, pivots, 0)]; });
}

void draws_the_first_pivot_uniformly(Trial& trial) {
    Rng& rng = trial.rng();
    expect_first_pivots(trial, few_items(between(6, 9, rng), rng), 0.02);

    Items repeated = few_items(2, rng);
    repeated.resize(between(4, 6, rng), repeated[0]);
    shuffle(repeated, rng);
    expect_first_pivots(trial, repeated, 0.1);

    // An index of 16 bits reaches less than a tenth of the upper half.
    const std::size_t half = between(60'000, 65'000, rng);
    trial.expect_rate(
        call_of<pivot_below>(2 * half),
        {.event = fmt::format("Among the {} items 0, 1, 2 and so on, the first pivot was {} or more", 2 * half, half),
         .chance = exactly(0.5),
         .detect = 0.35,
         .hint = "Short lists look right and a long one does not. Look for a type or a number of random bits that is "
                 "too small for the index.",
         .test = fmt::format("return pivots_of(items_below({}), {}, 1, rng).at(0) >= {};", 2 * half, half, half)},
        [&](const Items& pivots) { return !pivots.empty() && pivots[0] >= half; });
}

const Check uniform_pivot_check{
    .id = "treap.uniform-pivot",
    .title = "Each item is equally likely to be the first pivot",
    .hint =
        "Every position needs the same chance, the first and the last included. rng.below(n) can return n - 1. "
        "The median of three draws is not uniform.",
    .section = "Why the pivot must be random",
    .decisions = 3,
    .run = draws_the_first_pivot_uniformly};

// The second pivot is uniform in the part that the first leaves, which here always has two items or more. The parts'
// sizes share factors with 6, so one draw that is reduced modulo each size shows.
void expect_independent_second_pivot(Trial& trial) {
    constexpr std::size_t n = 6;
    const Items items = few_items(n, trial.rng());
    const Items all = in_order(items);
    const std::size_t rank = between(2, 3, trial.rng());
    const auto left_by = [&](std::size_t first) {
        return first > rank ? std::span(all).first(first) : std::span(all).subspan(first + 1);
    };
    Events<Items> events;
    for (std::size_t place = 0; place < n; ++place) {
        const Item first = all[place];
        for (const Item second : place == rank ? std::span<const Item>() : left_by(place)) {
            events.add({.event = fmt::format("For rank {} of {}, the pivots were {} and then {}", rank, literal(items),
                                             first, second),
                        .chance = exactly(1 / static_cast<double>(n * left_by(place).size())),
                        .detect = 0.02,
                        .test = fmt::format("const Items pivots = pivots_of({}, {}, 2, rng);", literal(items), rank)},
                       EXPRESSION(pivots, pivots.at(0) == first && pivots.back() == second, first, second));
        }
    }
    trial.expect_events(call_of<early_pivots>(items, rank, 2U), events, [&](const Items& pivots) -> const Items& {
        if (const std::size_t first = place_of_pivot(all, pivots, 0); first != rank) {
            place_of_pivot(left_by(first), pivots, 1);
        }
        return pivots;
    });
}

// On the way to the smallest item, the one of rank r is a pivot just if it is drawn before the r smaller ones. For
// r > 0 no shortcut can leave that round out, so the chance is exactly 1/(r + 1).
void expect_pivots_to_the_end(Trial& trial) {
    const Items items = few_items(between(12, 20, trial.rng()), trial.rng());
    const Items all = in_order(items);
    Events<Items> events;
    for (std::size_t rank = 1; rank < all.size(); ++rank) {
        const Item item = all[rank];
        events.add({.event = fmt::format("On the way to the smallest of {}, some pivot was {}", literal(items), item),
                    .chance = exactly(1 / static_cast<double>(rank + 1)),
                    .detect = 0.05,
                    .test = fmt::format("const Items pivots = pivots_of({}, 0, {}, rng);", literal(items), all.size())},
                   EXPRESSION(pivots, std::count(pivots.begin(), pivots.end(), Item{item}) > 0, item));
    }
    trial.expect_events(call_of<early_pivots>(items, 0U, all.size()), events, [&](const Items& pivots) -> const Items& {
        for (std::size_t round = 0, left = all.size(); left > 1; ++round) {
            left = place_of_pivot(std::span(all).first(left), pivots, round);
        }
        return pivots;
    });
}

void draws_later_pivots_afresh(Trial& trial) {
    expect_independent_second_pivot(trial);
    expect_pivots_to_the_end(trial);
}

const Check fresh_pivots_check{
    .id = "treap.fresh-pivots",
    .title = "Each later pivot is a fresh uniform draw from the candidates",
    .hint =
        "Every round needs a new draw over all its candidates, however few. The grader's `split` sorts here, which "
        "undoes an earlier shuffle.",
    .section = "Why the pivot must be random",
    .decisions = 2,
    .run = draws_later_pivots_afresh};

}  // namespace

std::vector<Check> quickselect_task() {
    return {rounds_check, seeded_pivots_check, uniform_pivot_check, fresh_pivots_check};
}

}  // namespace coinflip::grader::treap_checks
