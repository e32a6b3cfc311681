/// \file
/// The fastest dictionary, for those who can afford a place for every possible key.
#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "coinflip/support/container.hpp"
#include "coinflip/support/dictionary.hpp"

namespace coinflip::chaining {

/// A dictionary for the keys below \f$u\f$: a bit for each says whether it is present, and an array holds the values.
///
/// \par Cost
/// Constant time for each operation, and \f$\Theta(u)\f$ space however few keys are stored.
class BitVector : public Container<BitVector> {
public:
    /// An empty dictionary for the keys below `universe`. A move takes the universe along, and leaves none.
    explicit BitVector(std::size_t universe) : present_(universe), values_(universe) {}

    /// \cond
    BitVector(const BitVector&) = default;
    BitVector(BitVector&&) noexcept = default;
    BitVector& operator=(BitVector&&) noexcept = default;
    BitVector& operator=(const BitVector& other) { return *this = BitVector(other); }
    /// \endcond

    /// The value stored under `key`, if there is one. A key outside the universe has none.
    [[nodiscard]] std::optional<Value> lookup(Key key) const {
        // [bit-vector-lookup]
        if (key < present_.size() && present_[key]) {
            return values_[key];
        }
        return std::nullopt;
        // [bit-vector-lookup]
    }

    /// Stores `value` under `key`, and says whether the key is new.
    ///
    /// \throws std::out_of_range if the key is outside the universe.
    bool insert(Key key, Value value) {
        if (key >= present_.size()) {
            throw std::out_of_range("the key " + std::to_string(key) + " is outside the bit vector's universe");
        }
        const bool is_new = !present_[key];
        present_[key] = true;
        values_[key] = value;
        size_ += is_new ? 1 : 0;
        return is_new;
    }

    /// Removes `key`, and says whether it was there.
    bool remove(Key key) {
        if (!lookup(key)) {
            return false;
        }
        present_[key] = false;
        --size_;
        return true;
    }

    /// How many keys are stored.
    [[nodiscard]] std::size_t size() const noexcept { return present_.empty() ? 0 : size_; }

private:
    friend Container;

    [[nodiscard]] Slot entry_from(Place& place) const {
        while (place.index < present_.size() && !present_[place.index]) {
            ++place.index;
        }
        return place.index < present_.size() ? Slot({place.index, values_[place.index]}) : std::nullopt;
    }

    std::vector<bool> present_;
    std::vector<Value> values_;
    std::size_t size_ = 0;
};

static_assert(DynamicDictionary<BitVector>);

}  // namespace coinflip::chaining
