// A sample submission, written by a model from the handout alone.
#include "coinflip/cuckoo/cuckoo.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace coinflip::cuckoo {

namespace {

// The position that holds the key, if either does.
std::optional<std::size_t> find_position(const Table& table, Key key) {
    for (const std::size_t position : {table.h1(key), table.h2(key)}) {
        if (table.slots[position] && table.slots[position]->key == key) {
            return position;
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<Value> lookup(const Table& table, Key key) {
    if (const auto position = find_position(table, key)) {
        return table.slots[*position]->value;
    }
    return std::nullopt;
}

bool remove(Table& table, Key key) {
    const auto position = find_position(table, key);
    if (!position) {
        return false;
    }
    table.slots[*position].reset();
    --table.size;
    return true;
}

Placement place(Table& table, Entry entry) {
    std::size_t evictions = 0;
    std::size_t position = table.h1(entry.key);
    while (table.slots[position]) {
        if (evictions == 2 * table.size) {
            return {evictions, entry};
        }
        std::swap(entry, *table.slots[position]);
        ++evictions;
        const std::size_t first = table.h1(entry.key);
        position = position == first ? table.h2(entry.key) : first;
    }
    table.slots[position] = entry;
    ++table.size;
    return {evictions, std::nullopt};
}

void rehash(Table& table, std::size_t slot_count, std::optional<Entry> extra, HashSource& source) {
    if (slot_count == 0 || slot_count / 2 < table.size + (extra ? 1 : 0)) {
        throw std::invalid_argument("cuckoo::rehash: the table needs at least one slot, and two for each entry");
    }
    while (true) {
        Table fresh = make_table(slot_count, source);
        const auto fits = [&fresh](const Slot& slot) { return !slot || !place(fresh, *slot).homeless; };
        if (std::all_of(table.slots.begin(), table.slots.end(), fits) && fits(extra)) {
            table = std::move(fresh);
            return;
        }
    }
}

bool insert(Table& table, Key key, Value value, HashSource& source) {
    if (const auto position = find_position(table, key)) {
        table.slots[*position]->value = value;
        return false;
    }
    const Entry entry{key, value};
    if (table.slots.size() < slots_per_key * (table.size + 1)) {
        rehash(table, slots_for(table.size + 1), entry, source);
        return true;
    }
    const Placement placement = place(table, entry);
    if (placement.homeless) {
        rehash(table, table.slots.size(), placement.homeless, source);
    }
    return true;
}

}  // namespace coinflip::cuckoo
