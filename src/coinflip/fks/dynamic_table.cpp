// Whatever can throw comes before the first change, so a failed update loses nothing.
#include "coinflip/fks/dynamic_table.hpp"

#include <algorithm>
#include <utility>

namespace coinflip::fks {
namespace {

constexpr std::size_t most_slots_per_bucket = 32;

}  // namespace

DynamicTable::DynamicTable(const Randomness& source) : source_(source) { start_epoch({}); }

std::optional<Value> DynamicTable::lookup(Key key) const {
    if (empty()) {
        return std::nullopt;
    }
    const Subtable& bucket = epoch_.buckets[epoch_.top(key)];
    const Slot found = bucket.slots.empty() ? std::nullopt : bucket.slots[bucket.function(key)];
    return found && found->key == key ? std::optional(found->value) : std::nullopt;
}

// [dynamic-insert]
bool DynamicTable::insert(Key key, Value value) {
    if (contains(key)) {
        Subtable& bucket = epoch_.buckets[epoch_.top(key)];
        bucket.slots[bucket.function(key)] = Entry{key, value};
        return false;
    }
    if (!epoch_.buckets.empty() && epoch_.updates_left > 1 && try_to_add(epoch_, {key, value})) {
        --epoch_.updates_left;
        ++size_;
    } else {
        std::vector<Entry> entries(begin(), end());
        entries.push_back({key, value});
        start_epoch(entries);
    }
    return true;
}
// [dynamic-insert]

bool DynamicTable::remove(Key key) {
    if (!contains(key)) {
        return false;
    }
    if (epoch_.updates_left > 1) {
        Subtable& bucket = epoch_.buckets[epoch_.top(key)];
        bucket.slots[bucket.function(key)].reset();
        --epoch_.updates_left;
        --size_;
    } else {
        std::vector<Entry> entries(begin(), end());
        entries.erase(std::ranges::find(entries, key, &Entry::key));
        start_epoch(entries);
    }
    return true;
}

// [dynamic-add]
// Adds a new key to its bucket, unless that would take more slots than the epoch allows.
bool DynamicTable::try_to_add(Epoch& epoch, const Entry& entry) {
    Subtable& bucket = epoch.buckets[epoch.top(entry.key)];
    const bool returns = std::ranges::find(bucket.seen, entry.key) != bucket.seen.end();
    const bool has_room = returns || bucket.seen.size() < bucket.room;
    const std::size_t room = has_room ? bucket.room : std::max<std::size_t>(1, 2 * bucket.room);
    const std::size_t slot_count = epoch.slot_count - bucket.slots.size() + room * room;
    if (slot_count > most_slots_per_bucket * epoch.buckets.size()) {
        return false;
    }
    bucket.seen.reserve(room);
    if (has_room && !bucket.slots[bucket.function(entry.key)]) {
        bucket.slots[bucket.function(entry.key)] = entry;
    } else {
        lay_out(bucket, room, entry);
    }
    if (!returns) {
        bucket.seen.push_back(entry.key);
    }
    epoch.slot_count = slot_count;
    return true;
}
// [dynamic-add]

void DynamicTable::lay_out(Subtable& bucket, std::size_t room, const Entry& entry) {
    HashFunction function;
    std::vector<Slot> slots;
    const auto lands_alone = [&](const Slot& slot) {
        return !slot || !std::exchange(slots[function(slot->key)], slot);
    };
    do {
        function = source_.draw(room * room);
        slots.assign(function.range, std::nullopt);
    } while (!lands_alone(entry) || !std::ranges::all_of(bucket.slots, lands_alone));
    bucket.function = function;
    bucket.slots = std::move(slots);
    bucket.room = room;
}

Slot DynamicTable::entry_from(Place& place) const {
    for (; place.bucket < epoch_.buckets.size(); place = {place.bucket + 1, 0}) {
        if (const Slot found = filled_from(place, epoch_.buckets[place.bucket].slots)) {
            return found;
        }
    }
    return std::nullopt;
}

// [start-epoch]
void DynamicTable::start_epoch(const std::vector<Entry>& entries) {
    const std::size_t updates = std::max<std::size_t>(4, entries.size() / 2);
    const std::size_t most_keys = entries.size() + updates;
    Epoch fresh;
    do {
        fresh = {source_.draw(most_keys), std::vector<Subtable>(most_keys), 0, updates};
    } while (!std::ranges::all_of(entries, [&](const Entry& entry) { return try_to_add(fresh, entry); }));
    epoch_ = std::move(fresh);
    size_ = entries.size();
}
// [start-epoch]

}  // namespace coinflip::fks
