// The quiz on cuckoo hashing.
#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "coinflip/cuckoo/cuckoo.hpp"
#include "coinflip/graph/components.hpp"
#include "lab/quiz/kit.hpp"

namespace coinflip::lab::quiz::cuckoo_kinds {
namespace {

// A table of the keys below `stored`, if they have a layout and no key has the same position twice.
std::optional<cuckoo::Table> try_to_fill(std::size_t slot_count, std::uint64_t stored, Rng& rng) {
    RandomHashSource source(rng);
    cuckoo::Table state = cuckoo::make_table(slot_count, source);
    for (Key key = 0; key < stored; ++key) {
        if (state.h1(key) == state.h2(key) || cuckoo::place(state, {key, 0}).homeless) {
            return std::nullopt;
        }
    }
    return state;
}

std::string positions(const cuckoo::Table& state, const Numbers& keys) {
    return table({{"Key $x$", letters(keys)},
                  {"$h_1(x)$", words(values_of(state.h1, keys))},
                  {"$h_2(x)$", words(values_of(state.h2, keys))}});
}

Words occupants(const cuckoo::Table& state) {
    Words names;
    for (const Slot& slot : state.slots) {
        names.push_back(slot ? letters({slot->key})[0] : "–");
    }
    return names;
}

// The reference counts its evictions, and does not say whose they were.
Numbers evicted_keys(cuckoo::Table state, Key hand, std::size_t evictions, Numbers& slots) {
    Numbers evicted;
    slots = {state.h1(hand)};
    while (evicted.size() < evictions) {
        std::swap(hand, state.slots[slots.back()]->key);
        evicted.push_back(hand);
        slots.push_back(slots.back() == state.h1(hand) ? state.h2(hand) : state.h1(hand));
    }
    return evicted;
}

// Every walk meets a cycle, turns back and evicts the new key.
Question walk_by_hand(Rng& rng) {
    constexpr std::size_t m = 9;
    constexpr Key newcomer = 6;
    constexpr std::size_t evictions = 6;
    while (true) {
        const std::optional<cuckoo::Table> before = try_to_fill(m, newcomer, rng);
        if (!before) {
            continue;
        }
        cuckoo::Table after = *before;
        if (cuckoo::place(after, {newcomer, 0}).evictions != evictions) {
            continue;
        }
        Numbers slots;
        const Numbers evicted = evicted_keys(*before, newcomer, evictions, slots);
        if (count_of(evicted, newcomer) == 0) {
            continue;
        }
        return {
            "One table of $m = 9$ slots holds the keys A to F. Insert G, without rehashing. A new key goes to its "
            "first position, $h_1$, even if its second is free. An evicted key moves to its other position, and evicts "
            "whatever is there." +
                positions(*before, up_to(newcomer + 1)) +
                table({{"Slot", words(up_to(m))}, {"Holds", occupants(*before)}}),
            {{3, "List the keys that are evicted, in order. Include any repeats, and G if it is evicted.",
              listed(letters(evicted)), "The walk visits the slots " + listed(slots)},
             {2, "Give the table at the end.", listed(occupants(after), " "),
              fmt::format("G is in slot {}, and slot {} is no longer empty", after.h2(newcomer), slots.back()),
              blank_table({"Slot", words(up_to(m))}, "Holds")}}};
    }
}

struct Component {
    Numbers slots;
    bool full = true;
};

std::vector<Component> components_of(const cuckoo::Table& state) {
    Multigraph edges{state.slots.size(), {}};
    for (Key key = 0; key < state.size; ++key) {
        edges.edges.push_back({state.h1(key), state.h2(key)});
    }
    const std::vector<std::size_t> numbers = graph::component_numbers(edges);
    std::vector<Component> components;
    for (std::size_t slot = 0; slot < numbers.size(); ++slot) {
        components.resize(std::max(components.size(), numbers[slot] + 1));
        components[numbers[slot]].slots.push_back(slot);
        components[numbers[slot]].full = components[numbers[slot]].full && state.slots[slot];
    }
    return components;
}

// Every graph has two full components and three trees.
Question one_more_key(Rng& rng) {
    constexpr std::uint64_t m = 12;
    constexpr std::uint64_t n = 9;
    // Drawing this first spreads the answers, since most graphs have nearly all their keys in full components.
    const std::uint64_t wanted = between(5, 8, rng);
    while (true) {
        const std::optional<cuckoo::Table> state = try_to_fill(m, n, rng);
        if (!state) {
            continue;
        }
        Words full;
        Words trees;
        Numbers squares;
        std::uint64_t full_slots = 0;
        for (const Component& component : components_of(*state)) {
            (component.full ? full : trees).push_back("{" + listed(component.slots) + "}");
            squares.push_back(component.slots.size() * component.slots.size());
            full_slots += component.full ? component.slots.size() : 0;
        }
        if (full.size() != 2 || full_slots != wanted || sum_of(squares) == full_slots * full_slots) {
            continue;
        }
        return {
            "The cuckoo graph has a vertex for each of the slots 0 to 11, and an edge for each of these keys. A new "
            "key then arrives. Its two positions are uniform and independent, so they may be the same slot." +
                positions(*state, up_to(n)),
            {{2, "Before it arrives, which components are full, with as many keys as slots? List the slots of each.",
              listed(full), "The trees are " + listed(trees)},
             {1,
              "With what probability do both its positions lie in the same component of the present graph? A lone slot "
              "is a component too.",
              Fraction(sum_of(squares), m * m).answer(), fmt::format("({})/144", listed(squares, " + "))},
             {2,
              "With what probability do the ten keys have no layout, in which each has one of its positions to itself?",
              Fraction(full_slots * full_slots, m * m).answer(),
              fmt::format("({}/12)²: each position is in a full component, the same or not", full_slots)}}};
    }
}

const Enrol enrolled{
    Quiz{"cuckoo",
         "Cuckoo hashing",
         {{"cuckoo-walk", "An insertion", walk_by_hand,
           "(a) 1 for each two evictions, up to the first error. (b) 1 if it is a layout of all seven keys, but not "
           "this one."},
          {"cuckoo-graph", "One more key", one_more_key,
           "(a) 1 for each component. (c) 1 if the edges between the two full components are missed."}}}};

}  // namespace
}  // namespace coinflip::lab::quiz::cuckoo_kinds
