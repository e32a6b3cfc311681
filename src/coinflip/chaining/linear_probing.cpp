#include "coinflip/chaining/linear_probing.hpp"

#include <algorithm>
#include <utility>

namespace coinflip::chaining {

LinearProbing::LinearProbing(const Randomness& source) : source_(source) { grow(); }

// [linear-probe]
// The slot that holds the key, or else the free slot where it would go. Half the slots are free, so the search ends.
std::size_t LinearProbing::find_slot(Key key) const {
    std::size_t index = function_(key);
    while (slots_[index] && slots_[index]->key != key) {
        index = after(index);
    }
    return index;
}
// [linear-probe]

std::optional<Value> LinearProbing::lookup(Key key) const {
    const Slot slot = empty() ? std::nullopt : slots_[find_slot(key)];
    return slot ? std::optional(slot->value) : std::nullopt;
}

bool LinearProbing::insert(Key key, Value value) {
    const bool is_new = !lookup(key);
    if (is_new && 2 * (size() + 1) > slots_.size()) {
        grow();
    }
    slots_[find_slot(key)] = Entry{key, value};
    size_ += is_new ? 1 : 0;
    return is_new;
}

// [linear-remove]
bool LinearProbing::remove(Key key) {
    if (!contains(key)) {
        return false;
    }
    std::size_t gap = find_slot(key);
    // A key whose search passes over the gap would be lost, so it moves in and leaves a new gap.
    for (std::size_t index = after(gap); slots_[index]; index = after(index)) {
        if (distance(function_(slots_[index]->key), index) >= distance(gap, index)) {
            slots_[gap] = slots_[index];
            gap = index;
        }
    }
    slots_[gap].reset();
    --size_;
    return true;
}
// [linear-remove]

void LinearProbing::grow() {
    size_ = size();
    const HashFunction function = source_.draw(std::max<std::size_t>(8, 2 * slots_.size()));
    const std::vector<Slot> old_slots = std::exchange(slots_, std::vector<Slot>(function.range));
    function_ = function;
    for (const Slot& slot : old_slots) {
        if (slot) {
            slots_[find_slot(slot->key)] = slot;
        }
    }
}

}  // namespace coinflip::chaining
