// Task 2. The task makes all orders equally likely, so an event's chance is the share of orders that it covers.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "checks/bins/blocks.hpp"
#include "checks/bins/operations.hpp"
#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"

namespace coinflip::grader::bins_checks {
namespace {

struct Deck {
    Numbers items;
    Seed seed{};
};

Numbers in_order(std::size_t size) {
    Numbers items(size);
    std::iota(items.begin(), items.end(), 0);
    return items;
}

// `rest` speaks of `order`, which is a shuffle of in_order(size).
std::string test_of_shuffle(std::size_t size, const std::string& rest = "") {
    return fmt::format("Numbers order({});\nstd::iota(order.begin(), order.end(), 0);\nshuffle(order, rng);{}{}", size,
                       rest.empty() ? "" : "\n", rest);
}

// Counts the places `i` from `first` to just before `end`, in steps of `step`, at which `condition` holds.
std::string test_of_large_shuffle(std::size_t first, std::size_t end, int step, const std::string& condition) {
    return test_of_shuffle(
        large_size,
        fmt::format("std::uint64_t count = 0;\nfor (std::size_t i = {}; i < {}; i += {}) count += {};\nreturn count;",
                    first, end, step, condition));
}

void shuffle_keeps_the_items(Trial& trial) {
    std::vector<Deck> decks;
    for (const std::size_t size : {0U, 1U, 2U, 3U, 4U, 5U, 8U, 21U, 64U, 300U}) {
        Numbers items = awkward_keys(size, trial.rng());
        decks.push_back({items, trial.seed()});
        for (std::size_t i = 1; i < size; i += 2) {
            items[i] = items[trial.rng().below(i)];
        }
        decks.push_back({items, trial.seed()});
    }
    const auto holds = [&](const Deck& deck) {
        const Numbers result = trial.call_seeded<shuffled>(deck.seed, deck.items);
        for (const std::uint64_t item : deck.items) {
            const auto before = std::ranges::count(deck.items, item);
            if (const auto after = std::ranges::count(result, item); after != before) {
                fail("Shuffling a list of length {} changed the number of copies of {} from {} to {}.",
                     deck.items.size(), item, before, after);
            }
        }
    };
    const auto paste = [](const Deck& deck) {
        return fmt::format(
            "const Numbers original{};\nNumbers items = original;\nBitSource bits({});\nshuffle(items, bits);\n"
            "CHECK(std::is_permutation(items.begin(), items.end(), original.begin()));",
            literal(deck.items), literal(deck.seed));
    };
    trial.expect_all(decks, {.holds = holds, .paste = paste, .edge = [](const Deck& deck) {
                                 return deck.items.size() < 2 ? "there are fewer than two items" : "";
                             }});

    // Doing nothing keeps the items too, and must earn nothing. Two seeds agree on a shuffle once in 10! times.
    constexpr int runs = 3;
    trial.expect_seeded(call_of<shuffled>(in_order(10)), runs, std::pow(std::tgamma(11), -runs),
                        test_of_shuffle(10, "return order;"));
}

Workload one_shuffle(std::size_t n, Rng& /*rng*/) { return {call_of<shuffled>(in_order(n))}; }

const Cost shuffle_cost{.function = "shuffle",
                        .size = "items",
                        .power = 1,
                        .hint =
                            "Erasing from the middle of a vector moves all that follows, and searching for an unused "
                            "item takes longer as they run out.",
                        .workload = one_shuffle};

const Check shuffle_items_check{
    .id = "bins.shuffle-items",
    .title = "shuffle keeps the items, and the bit source decides their order",
    .hint =
        "Items are 64-bit values that may repeat, and there may be none. Rearrange the span itself, using the "
        "bits parameter: not rand, time or std::random_device.",
    .section = "Shuffling",
    .decisions = 1,
    .run = shuffle_keeps_the_items,
    .costs = {shuffle_cost}};

// Inverts a shuffle of in_order(size), and fails unless it is one.
Numbers places_of(const Numbers& order, std::size_t size) {
    Numbers places(size, size);
    for (std::size_t place = 0; place < order.size(); ++place) {
        if (order[place] < size) {
            places[order[place]] = place;
        }
    }
    const auto lost = std::ranges::find(places, size);
    if (order.size() != size || lost != places.end()) {
        fail("Shuffling the numbers 0 to {} did not leave each of them exactly once.", size - 1);
    }
    return places;
}

void expect_every_order(Trial& trial, std::size_t size, double detect) {
    std::vector<Numbers> orders;
    Numbers items = in_order(size);
    do {
        orders.push_back(items);
    } while (std::next_permutation(items.begin(), items.end()));
    Events<Numbers> events;
    events.add_outcomes(Distribution<Numbers>{"The result of shuffling " + literal(items), equally_likely(orders),
                                              detect, "", test_of_shuffle(size)},
                        EXPRESSION(order, order));
    trial.expect_events(call_of<shuffled>(items), events, [&](const Numbers& result) -> const Numbers& {
        if (!std::ranges::is_permutation(result, items)) {
            fail("Shuffling {} gave a list with other items.", literal(items));
        }
        return result;
    });
}

void expect_every_place(Trial& trial, std::size_t size, std::string_view hint) {
    const std::string test = test_of_shuffle(
        size, "Numbers places(order.size());\nfor (std::size_t i = 0; i < order.size(); ++i) places.at(order[i]) = i;");
    Events<Numbers> events;
    for (std::size_t item = 0; item < size; ++item) {
        events.add_outcomes(
            Distribution<std::uint64_t>{
                fmt::format("In a shuffle of {} items, the new index of the one from index {}", size, item),
                equally_likely_below(size), 0.01, hint, test},
            EXPRESSION(places, places[item], item));
    }
    for (std::size_t item = 0, next = 1; next < size; ++item, ++next) {
        events.add(
            {fmt::format("Shuffling {} items kept those from indices {} and {} in their order", size, item, next),
             exactly(0.5), 0.04, "", test},
            EXPRESSION(places, places[item] < places[next], item, next));
    }
    trial.expect_events(call_of<shuffled>(in_order(size)), events,
                        [&](const Numbers& order) { return places_of(order, size); });
}

// If a position is cut to 16 bits, one of the two directions never occurs. Each term grows with one value of a
// permutation, so the terms are negatively associated.
Count late_moves(const Numbers& permutation, std::string_view direction, std::string_view condition) {
    constexpr std::size_t far = std::size_t{1} << 16;
    constexpr std::size_t late = large_size - far;
    Count moves{fmt::format("In a shuffle of {} items, the number that moved {} within indices {} to {}", large_size,
                            direction, far, large_size - 1),
                0, late, (late - 1.0) / (2.0 * large_size),
                test_of_large_shuffle(far, large_size, 1, fmt::format(fmt::runtime(condition), far))};
    for (std::size_t i = far; i < large_size; ++i) {
        moves.seen += permutation[i] > i ? 1U : 0U;
    }
    return moves;
}

// The items of one block that land in another are a sample without replacement, so negatively associated. Disjoint
// pairs of places are in ascending order independently, which shows up a sort by keys so short that they tie.
std::vector<Count> moves_in_large_deck(const Numbers& order) {
    const Numbers places = places_of(order, large_size);
    std::vector<Count> counts;
    for (std::size_t from = 0; from < block_count; ++from) {
        for (std::size_t to = 0; to < block_count; ++to) {
            counts.push_back(
                {fmt::format("In a shuffle of {} items, the number that went from indices {} to indices {}", large_size,
                             block_name(from), block_name(to)),
                 0, block_size, 1.0 / block_count,
                 test_of_large_shuffle(to * block_size, (to + 1) * block_size, 1,
                                       fmt::format("order[i] / {} == {}", block_size, from))});
        }
    }
    Count ascents{fmt::format("After shuffling 0 to {}, the number of even indices with a smaller item than the next",
                              large_size - 1),
                  0, large_size / 2, 0.5, test_of_large_shuffle(0, large_size, 2, "order[i] < order[i + 1]")};
    for (std::size_t i = 0; i < large_size; ++i) {
        ++counts[i / block_size * block_count + places[i] / block_size].seen;
        ascents.seen += i % 2 == 0 && order[i] < order[i + 1] ? 1U : 0U;
    }
    counts.push_back(ascents);
    counts.push_back(late_moves(places, "later", "order[i] >= {} && order[i] < i"));
    counts.push_back(late_moves(order, "earlier", "order[i] >= {} && order[i] > i"));
    return counts;
}

void shuffle_is_uniform(Trial& trial) {
    expect_every_order(trial, 4, 0.01);
    expect_every_order(trial, 2, 0.01);
    expect_every_order(trial, 3, 0.01);
    expect_every_place(trial, between(5, 12, trial.rng()), "");
    expect_every_place(
        trial, between(29, 35, trial.rng()),
        "A few items were shuffled evenly and some thirty were not. One word cannot choose among so many "
        "orders, nor can a fixed number of random swaps.");
    trial.expect_counts(call_of<shuffled>(in_order(large_size)), moves_in_large_deck);
}

const Check shuffle_uniform_check{
    .id = "bins.shuffle-uniform",
    .title = "Every order is equally likely",
    .hint =
        "List the equally likely ways that your code can run on three items. Can they be shared equally among "
        "the six orders? An item must be able to stay where it is.",
    .section = "Shuffling",
    .decisions = 6,
    .run = shuffle_is_uniform};

}  // namespace

std::vector<Check> shuffle_task() { return {shuffle_items_check, shuffle_uniform_check}; }

}  // namespace coinflip::grader::bins_checks
