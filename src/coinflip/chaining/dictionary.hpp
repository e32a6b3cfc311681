/// \file
/// The chained table as a class.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <span>

#include "coinflip/chaining/chaining.hpp"
#include "coinflip/support/container.hpp"
#include "coinflip/support/randomness.hpp"

namespace coinflip::chaining {

/// A DynamicDictionary by chaining. It never has more keys than buckets, so each operation takes \f$O(1)\f$ expected
/// time, amortised for insert().
class Dictionary : public Container<Dictionary> {
public:
    /// Starts empty. Each growth draws a function from `source`.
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

    /// Stores `value` under `key`, in place of any earlier value, and says whether the key is new.
    bool insert(Key key, Value value) {
        if (table_.heads.empty()) {
            table_ = {};
        }
        return chaining::insert(table_, key, value, source_);
    }

    /// The value stored under `key`, if any.
    [[nodiscard]] std::optional<Value> lookup(Key key) const {
        return empty() ? std::nullopt : chaining::lookup(table_, key);
    }

    /// Removes `key`, and says whether it was there.
    bool remove(Key key) { return !empty() && chaining::remove(table_, key); }

    /// How many keys are stored.
    [[nodiscard]] std::size_t size() const noexcept { return table_.nodes.size(); }

    /// The layout, which is valid unless the dictionary has just been moved from.
    [[nodiscard]] const Table& table() const noexcept { return table_; }

private:
    friend Container;

    [[nodiscard]] Slot entry_from(Place& place) const {
        return place.index < size() ? Slot({table_.nodes[place.index].key, table_.nodes[place.index].value})
                                    : std::nullopt;
    }

    Randomness source_;
    Table table_;
};

static_assert(DynamicDictionary<Dictionary>);

}  // namespace coinflip::chaining
