/// \file
/// The smallest dictionaries: nothing but an array of entries.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

#include "coinflip/support/container.hpp"
#include "coinflip/support/dictionary.hpp"

namespace coinflip::chaining {

/// A dictionary that searches its entries one by one.
///
/// \par Cost
/// \f$O(n)\f$ time for each operation on \f$n\f$ entries.
class UnsortedArray : public Container<UnsortedArray> {
public:
    /// The value stored under `key`, if there is one.
    [[nodiscard]] std::optional<Value> lookup(Key key) const {
        // [unsorted-lookup]
        const auto found = std::ranges::find(entries_, key, &Entry::key);
        return found == entries_.end() ? std::nullopt : std::optional(found->value);
        // [unsorted-lookup]
    }

    /// Stores `value` under `key`, and says whether the key is new.
    bool insert(Key key, Value value) {
        const bool is_new = !remove(key);
        entries_.push_back({key, value});
        return is_new;
    }

    /// Removes `key`, and says whether it was there.
    bool remove(Key key) {
        return std::erase_if(entries_, [key](const Entry& entry) { return entry.key == key; }) > 0;
    }

    /// How many keys are stored.
    [[nodiscard]] std::size_t size() const noexcept { return entries_.size(); }

private:
    friend Container;

    [[nodiscard]] Slot entry_from(Place& place) const {
        return place.index < entries_.size() ? Slot(entries_[place.index]) : std::nullopt;
    }

    std::vector<Entry> entries_;
};

/// A fixed set of entries, found by binary search.
///
/// \par Cost
/// \f$O(n \log n)\f$ to build and \f$O(\log n)\f$ for a lookup.
class SortedArray : public Container<SortedArray> {
public:
    /// Copies the entries.
    ///
    /// \throws std::invalid_argument if a key occurs twice.
    explicit SortedArray(std::span<const Entry> entries) : entries_(entries.begin(), entries.end()) {
        std::ranges::sort(entries_, {}, &Entry::key);
        if (const auto twice = std::ranges::adjacent_find(entries_, {}, &Entry::key); twice != entries_.end()) {
            throw std::invalid_argument("the key " + std::to_string(twice->key) + " occurs twice");
        }
    }

    /// The value stored under `key`, if there is one.
    [[nodiscard]] std::optional<Value> lookup(Key key) const {
        // [sorted-lookup]
        const auto found = std::ranges::lower_bound(entries_, key, {}, &Entry::key);
        return found == entries_.end() || found->key != key ? std::nullopt : std::optional(found->value);
        // [sorted-lookup]
    }

    /// How many keys are stored.
    [[nodiscard]] std::size_t size() const noexcept { return entries_.size(); }

private:
    friend Container;

    [[nodiscard]] Slot entry_from(Place& place) const {
        return place.index < entries_.size() ? Slot(entries_[place.index]) : std::nullopt;
    }

    std::vector<Entry> entries_;
};

static_assert(DynamicDictionary<UnsortedArray> && StaticDictionary<SortedArray>);

}  // namespace coinflip::chaining
