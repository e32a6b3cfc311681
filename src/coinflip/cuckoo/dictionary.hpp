/// \file
/// A cuckoo table behind the interface that all the course's dictionaries share.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <span>

#include "coinflip/cuckoo/cuckoo.hpp"
#include "coinflip/support/container.hpp"
#include "coinflip/support/randomness.hpp"

namespace coinflip::cuckoo {

/// A dictionary that grows as needed, and in which a lookup or a removal reads at most two slots.
///
/// It is the table of the lecture. BucketedDictionary is faster and smaller.
class Dictionary : public Container<Dictionary> {
public:
    /// An empty dictionary that draws its functions from `source`.
    explicit Dictionary(const Randomness& source = {}) : source_(source) {}

    /// Inserts each of the entries.
    explicit Dictionary(std::span<const Entry> entries, const Randomness& source = {}) : Dictionary(source) {
        insert_all(entries);
    }

    /// The same, from a list in braces.
    Dictionary(std::initializer_list<Entry> entries, const Randomness& source = {})
        : Dictionary(std::span(entries), source) {}

    /// \cond
    Dictionary(const Dictionary&) = default;
    Dictionary(Dictionary&&) noexcept = default;
    Dictionary& operator=(Dictionary&&) noexcept = default;
    Dictionary& operator=(const Dictionary& other) { return *this = Dictionary(other); }
    /// \endcond

    /// The value stored under `key`, if there is one. See cuckoo::lookup().
    [[nodiscard]] std::optional<Value> lookup(Key key) const {
        return empty() ? std::nullopt : cuckoo::lookup(table_, key);
    }

    /// Stores `value` under `key`, and says whether the key is new. See cuckoo::insert().
    bool insert(Key key, Value value) {
        if (table_.slots.empty()) {
            table_ = {};
        }
        if (table_.slots.size() < slots_per_key * (size() + 1) || contains(key)) {
            return cuckoo::insert(table_, key, value, source_);
        }
        if (const std::optional<Entry> homeless = place(table_, {key, value}).homeless) {
            // The old keys had a layout, so they all find one again. Then a rehash that throws loses none.
            if (cuckoo::remove(table_, key)) {
                (void)place(table_, *homeless);
            }
            rehash(table_, table_.slots.size(), Entry{key, value}, source_);
        }
        return true;
    }

    /// Removes `key`, and says whether it was there. See cuckoo::remove().
    bool remove(Key key) { return !empty() && cuckoo::remove(table_, key); }

    /// How many keys are stored.
    [[nodiscard]] std::size_t size() const noexcept { return table_.slots.empty() ? 0 : table_.size; }

    /// The functions and the layout, for inspection.
    [[nodiscard]] const Table& table() const noexcept { return table_; }

private:
    friend Container;

    [[nodiscard]] Slot entry_from(Place& place) const { return filled_from(place, table_.slots); }

    Table table_;
    Randomness source_;
};

static_assert(DynamicDictionary<Dictionary>);

}  // namespace coinflip::cuckoo
