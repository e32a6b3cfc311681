#include "checks/treap/operations.hpp"

#include <algorithm>
#include <numeric>

#include "coinflip/support/bit_source.hpp"

namespace coinflip::grader::treap_checks {
namespace {

struct Stopped {};

treap::Parts stable_split(std::span<Item> items, Item pivot) {
    const auto equal = std::stable_partition(items.begin(), items.end(), [=](Item item) { return item < pivot; });
    const auto greater = std::stable_partition(equal, items.end(), [=](Item item) { return item == pivot; });
    return {static_cast<std::size_t>(equal - items.begin()), static_cast<std::size_t>(greater - equal),
            static_cast<std::size_t>(items.end() - greater)};
}

treap::Parts sorting_split(std::span<Item> items, Item pivot) {
    std::sort(items.begin(), items.end());
    const auto [equal, greater] = std::equal_range(items.begin(), items.end(), pivot);
    return {static_cast<std::size_t>(equal - items.begin()), static_cast<std::size_t>(greater - equal),
            static_cast<std::size_t>(items.end() - greater)};
}

Items pivots_until(std::size_t rounds, Items items, std::size_t rank, Rng& rng) {
    Items drawn;
    const auto noting = [&](std::span<Item> candidates, Item pivot) {
        drawn.push_back(pivot);
        if (drawn.size() >= rounds || candidates.size() > items.size()) {
            throw Stopped{};
        }
        return sorting_split(candidates, pivot);
    };
    try {
        (void)treap::quickselect(items, rank, rng, noting);
    } catch (const Stopped&) {
        // The rest of the selection is not wanted.
    }
    return drawn;
}

Items counted_up_to(std::size_t n) {
    Items items(n);
    std::iota(items.begin(), items.end(), Item{0});
    return items;
}

}  // namespace

Partitioned partitioned(const Items& items, Item pivot) {
    Partitioned seen{items, {}};
    seen.parts = treap::partition(seen.items, pivot);
    return seen;
}

std::uint64_t digest_of(std::span<const Item> items) {
    std::uint64_t sum = 0;
    for (const Item item : items) {
        sum += scramble(item);
    }
    return sum;
}

Selection traced_select(const Items& items, std::size_t rank, Rng& rng) {
    Items own = items;
    Selection seen;
    const auto noting = [&](std::span<Item> candidates, Item pivot) {
        // Each round has fewer candidates than the last. A span that is too long may not even be readable.
        const bool is_shorter = candidates.size() < (seen.rounds.empty() ? own.size() + 1 : seen.rounds.back().size);
        seen.rounds.push_back({candidates.size(), is_shorter ? digest_of(candidates) : 0, pivot});
        if (!is_shorter) {
            throw Stopped{};
        }
        return stable_split(candidates, pivot);
    };
    try {
        seen.answer = treap::quickselect(own, rank, rng, noting);
    } catch (const Stopped&) {
        seen.answer = std::nullopt;
    }
    seen.digest = digest_of(own);
    return seen;
}

Item repeated_select(const Items& items, std::size_t times, Rng& rng) {
    Item median = 0;
    for (; times > 0; --times) {
        median = traced_select(items, items.size() / 2, rng).answer.value_or(0);
    }
    return median;
}

Items early_pivots(const Items& items, std::size_t rank, std::size_t rounds, Rng& rng) {
    // Code that is stopped has no chance to write back a copy of its generator, so each call gets one of its own.
    Rng own(rng());
    return pivots_until(rounds, items, rank, own);
}

Items pivot_below(std::size_t n, Rng& rng) { return early_pivots(counted_up_to(n), n / 2, 1, rng); }

std::uint64_t draw_after_select(std::size_t n, Rng& rng) {
    (void)pivots_until(n + 1, counted_up_to(n), 0, rng);
    return rng();
}

Observed play(const Treap& start, const std::vector<Move>& moves, Priorities priorities, Rng& rng) {
    Observed seen{start, {}};
    const auto remove = [&](Key key) { return treap::remove(seen.treap, key); };
    const auto lookup = [&](Key key) { return treap::lookup(seen.treap, key); };
    for (const Move& move : moves) {
        const auto insert = [&](Key key, Value value) {
            return priorities == Priorities::drawn ? treap::insert(seen.treap, key, value, rng)
                                                   : treap::insert_with_priority(seen.treap, key, value, move.priority);
        };
        seen.answers.push_back(perform(move.step, insert, remove, lookup));
    }
    return seen;
}

std::vector<Priority> lone_priorities(Key first, std::size_t count, Rng& rng) {
    std::vector<Priority> priorities;
    for (Key key = first; key - first < count; ++key) {
        Treap lone;
        treap::insert(lone, key, 0, rng);
        if (lone.root < lone.nodes.size()) {
            priorities.push_back(lone.nodes[lone.root].priority);
        }
    }
    return priorities;
}

std::uint64_t draw_after_insert(Key key, Rng& rng) {
    (void)lone_priorities(key, 1, rng);
    return rng();
}

probe::Operations operations() {
    return probe::offer<partitioned, traced_select, repeated_select, early_pivots, pivot_below, draw_after_select, play,
                        lone_priorities, draw_after_insert>();
}

}  // namespace coinflip::grader::treap_checks
