#include "checks/cuckoo/oracles.hpp"

#include <algorithm>
#include <utility>

#include "checks/kit/literal.hpp"
#include "checks/kit/trial.hpp"
#include "coinflip/graph/cuckoo_graph.hpp"

namespace coinflip::grader::cuckoo_checks {
namespace {

std::string contents(const Slot& slot) {
    return slot ? fmt::format("key {} with value {}", slot->key, slot->value) : "nothing";
}

}  // namespace

std::vector<Entry> entries_of(const Table& table, const Slot& extra) {
    std::vector<Entry> entries;
    for (const Slot& slot : table.slots) {
        if (slot) {
            entries.push_back(*slot);
        }
    }
    if (extra) {
        entries.push_back(*extra);
    }
    return entries;
}

bool placeable(const HashFunction& h1, const HashFunction& h2, std::span<const Entry> entries) {
    std::vector<Key> keys(entries.size());
    std::ranges::transform(entries, keys.begin(), &Entry::key);
    return graph::analyse(graph::cuckoo_graph(h1, h2, keys)).placeable;
}

Placed replay(Table table, Entry entry, std::size_t most_evictions) {
    std::size_t position = table.h1(entry.key);
    for (std::size_t evictions = 0;; ++evictions) {
        if (table.slots[position] && evictions == most_evictions) {
            return {std::move(table), {evictions, entry}};
        }
        const Slot evicted = std::exchange(table.slots[position], entry);
        if (!evicted) {
            ++table.size;
            return {std::move(table), {evictions, std::nullopt}};
        }
        entry = *evicted;
        position ^= table.h1(entry.key) ^ table.h2(entry.key);
    }
}

std::string describe(const Table& table, Key key) {
    return fmt::format("key {}, whose positions are {} and {}", key, table.h1(key), table.h2(key));
}

Picture picture_of(const Table& table) {
    if (table.size == 0 || table.slots.size() > 12) {
        return {};
    }
    Picture picture{.caption = "The table before the call.", .table = {{"slot", "key", "h1", "h2"}}};
    for (std::size_t position = 0; position < table.slots.size(); ++position) {
        const Slot& slot = table.slots[position];
        picture.table.push_back({std::to_string(position), slot ? std::to_string(slot->key) : "empty",
                                 slot ? std::to_string(table.h1(slot->key)) : "",
                                 slot ? std::to_string(table.h2(slot->key)) : ""});
    }
    return picture;
}

std::string paste_table(const Table& table) { return fmt::format("Table table{};\n", literal(table)); }

void expect_table(const Table& seen, const Table& wanted, std::string_view action) {
    if (seen.slots.size() != wanted.slots.size()) {
        fail("After {}, the table has {} slots; it must still have {}.", action, seen.slots.size(),
             wanted.slots.size());
    }
    if (seen.h1 != wanted.h1 || seen.h2 != wanted.h2) {
        fail("After {}, the table has other hash functions; it must keep its own.", action);
    }
    if (const auto [found, due] = std::ranges::mismatch(seen.slots, wanted.slots); found != seen.slots.end()) {
        fail("After {}, slot {} holds {}; it must hold {}.", action, found - seen.slots.begin(), contents(*found),
             contents(*due));
    }
    if (seen.size != wanted.size) {
        fail(Hint{"`size` changes by one when an entry enters or leaves the table, and at no other time."},
             "After {}, size is {}; it must be {}.", action, seen.size, wanted.size);
    }
}

void expect_holds(const Table& seen, std::vector<Entry> entries) {
    if (seen.slots.empty() || seen.h1.range != seen.slots.size() || seen.h2.range != seen.slots.size()) {
        fail("The table ends up with {} slots and functions of range {} and {}; all three must be one positive number.",
             seen.slots.size(), seen.h1.range, seen.h2.range);
    }
    const std::size_t count = entries.size();
    std::ranges::sort(entries, {}, &Entry::key);
    expect_entries({{}, std::move(entries)}, entries_of(seen));
    for (std::size_t position = 0; position < seen.slots.size(); ++position) {
        const Slot& slot = seen.slots[position];
        if (slot && seen.h1(slot->key) != position && seen.h2(slot->key) != position) {
            fail("Slot {} ends up holding {}.", position, describe(seen, slot->key));
        }
    }
    if (seen.size != count) {
        fail("The table ends up with size {}; it must be {}, the number of entries.", seen.size, count);
    }
}

void expect_rehashed(const Observed& seen, const std::vector<Entry>& entries, std::size_t slot_count) {
    const Table& table = seen.table;
    expect_holds(table, entries);
    if (table.slots.size() != slot_count) {
        fail(Hint{"A table that is too full grows to slots_for(n + 1). One that only left an entry homeless keeps its "
                  "number of slots, and rehash itself uses exactly the number that it is given."},
             "With n = {} the table ends up with {} slots; it must be rehashed into {}.", entries.size(),
             table.slots.size(), slot_count);
    }
    for (std::size_t first = 0; first + 1 < seen.drawn.size(); first += 2) {
        const HashFunction& h1 = seen.drawn[first];
        const HashFunction& h2 = seen.drawn[first + 1];
        if ((table.h1 == h1 && table.h2 == h2) || (table.h1 == h2 && table.h2 == h1)) {
            if (seen.drawn.size() > first + 2) {
                fail(Hint{"Call make_table once for each attempt, and draw nothing else."},
                     "Pair {} from the source was kept, but {} functions were drawn in all.", first / 2 + 1,
                     seen.drawn.size());
            }
            return;
        }
        // A pair of another range was never a candidate, and the task asks nothing about it here.
        if (h1.range == slot_count && h2.range == slot_count && placeable(h1, h2, entries)) {
            fail(Hint{"Keep the first pair that works. An attempt fails only when place leaves an entry homeless in "
                      "that attempt's own empty table."},
                 "Pair {} from the source can hold all the entries, but the table ends up with other functions.",
                 first / 2 + 1);
        }
    }
    fail("The table's functions are not a new pair from the source, which was asked for {} functions.",
         seen.drawn.size());
}

}  // namespace coinflip::grader::cuckoo_checks
