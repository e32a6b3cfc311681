/// \file
/// Open addressing with linear probing.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <span>
#include <vector>

#include "coinflip/support/container.hpp"
#include "coinflip/support/dictionary.hpp"
#include "coinflip/support/hash_function.hpp"
#include "coinflip/support/randomness.hpp"

namespace coinflip::chaining {

/// A dictionary that keeps each key in the first free slot from its hash value on. It is never more than half full.
///
/// \par Cost
/// Expected amortised constant time under a truly random function. The given family is only proved pairwise
/// independent, for which the guarantee is \f$O(\log n)\f$.
class LinearProbing : public Container<LinearProbing> {
public:
    /// An empty dictionary. It draws a function from `source` whenever it grows.
    explicit LinearProbing(const Randomness& source = {});

    /// Inserts each of the entries.
    explicit LinearProbing(std::span<const Entry> entries, const Randomness& source = {}) : LinearProbing(source) {
        insert_all(entries);
    }

    /// The same, from a list in braces.
    LinearProbing(std::initializer_list<Entry> entries, const Randomness& source = {})
        : LinearProbing(std::span(entries), source) {}

    /// \cond
    LinearProbing(const LinearProbing&) = default;
    LinearProbing(LinearProbing&&) noexcept = default;
    LinearProbing& operator=(LinearProbing&&) noexcept = default;
    LinearProbing& operator=(const LinearProbing& other) { return *this = LinearProbing(other); }
    /// \endcond

    /// The value stored under `key`, if there is one.
    [[nodiscard]] std::optional<Value> lookup(Key key) const;

    /// Stores `value` under `key`, and says whether the key is new.
    bool insert(Key key, Value value);

    /// Removes `key`, and says whether it was there. Later keys move back into the gap, so no marker is left.
    bool remove(Key key);

    /// How many keys are stored.
    [[nodiscard]] std::size_t size() const noexcept { return slots_.empty() ? 0 : size_; }

    /// How many slots a lookup of `key` reads.
    [[nodiscard]] std::size_t probes(Key key) const {
        return slots_.empty() ? 0 : distance(function_(key), find_slot(key)) + 1;
    }

    /// The layout, for measuring and drawing.
    [[nodiscard]] std::span<const Slot> slots() const noexcept { return slots_; }

private:
    friend Container;

    [[nodiscard]] Slot entry_from(Place& place) const { return filled_from(place, slots_); }

    [[nodiscard]] std::size_t after(std::size_t index) const { return index + 1 == slots_.size() ? 0 : index + 1; }
    [[nodiscard]] std::size_t distance(std::size_t from, std::size_t to) const {
        return (to + slots_.size() - from) % slots_.size();
    }
    [[nodiscard]] std::size_t find_slot(Key key) const;
    void grow();

    Randomness source_;
    HashFunction function_;
    std::vector<Slot> slots_;
    std::size_t size_ = 0;
};

static_assert(DynamicDictionary<LinearProbing>);

}  // namespace coinflip::chaining
