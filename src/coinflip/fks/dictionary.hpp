/// \file
/// A two-level table behind the interface of a static dictionary.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <span>

#include "coinflip/fks/fks.hpp"
#include "coinflip/support/container.hpp"
#include "coinflip/support/randomness.hpp"

namespace coinflip::fks {

/// A fixed set of entries, in linear space, with lookups in constant time in the worst case.
class Dictionary : public Container<Dictionary> {
public:
    /// Holds no entries.
    Dictionary() = default;

    /// Copies the entries into a table, at the cost of build(). It keeps no reference to either argument.
    ///
    /// \throws std::invalid_argument if a key occurs twice.
    Dictionary(std::span<const Entry> entries, Randomness source = {}) : table_(build(entries, source)) {}

    /// The same, from a list in braces.
    Dictionary(std::initializer_list<Entry> entries, const Randomness& source = {})
        : Dictionary(std::span(entries), source) {}

    /// \cond
    Dictionary(const Dictionary&) = default;
    Dictionary(Dictionary&&) noexcept = default;
    Dictionary& operator=(Dictionary&&) noexcept = default;
    Dictionary& operator=(const Dictionary& other) { return *this = Dictionary(other); }
    /// \endcond

    /// The value stored under `key`, if there is one. It takes two probes.
    [[nodiscard]] std::optional<Value> lookup(Key key) const { return fks::lookup(table_, key); }

    /// How many entries there are.
    [[nodiscard]] std::size_t size() const noexcept { return table_.buckets.size(); }

    /// The layout, for measuring and drawing.
    [[nodiscard]] const Table& table() const noexcept { return table_; }

private:
    friend Container;

    [[nodiscard]] Slot entry_from(Place& place) const { return filled_from(place, table_.slots); }

    Table table_;
};

static_assert(StaticDictionary<Dictionary>);

}  // namespace coinflip::fks
