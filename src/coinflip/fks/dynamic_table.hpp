/// \file
/// Two-level perfect hashing that can insert and remove.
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

namespace coinflip::fks {

/// Dynamic perfect hashing, after Dietzfelbinger, Karlin, Mehlhorn, Meyer auf der Heide, Rohnert and Tarjan.
///
/// Time is cut into epochs. One that starts with \f$n_0\f$ keys lasts for \f$\max(4, \lfloor n_0/2 \rfloor)\f$ updates,
/// so it sees at most \f$M\f$ keys, that sum, and it uses \f$M\f$ buckets. A bucket with room for \f$c\f$ keys has
/// \f$c^2\f$ slots. It doubles \f$c\f$ once it has seen more different keys than that, and draws a new function at a
/// collision. An epoch ends early if the buckets would need more than \f$32M\f$ slots.
///
/// \par Cost
/// A lookup takes two probes in the worst case. An update takes expected amortised constant time, provided that the
/// keys do not depend on the functions drawn. Space is \f$O(n)\f$ at all times.
class DynamicTable : public Container<DynamicTable> {
public:
    /// An empty table. It draws its functions from `source`.
    explicit DynamicTable(const Randomness& source = {});

    /// Inserts each of the entries.
    explicit DynamicTable(std::span<const Entry> entries, const Randomness& source = {}) : DynamicTable(source) {
        insert_all(entries);
    }

    /// The same, from a list in braces.
    DynamicTable(std::initializer_list<Entry> entries, const Randomness& source = {})
        : DynamicTable(std::span(entries), source) {}

    /// \cond
    DynamicTable(const DynamicTable&) = default;
    DynamicTable(DynamicTable&&) noexcept = default;
    DynamicTable& operator=(DynamicTable&&) noexcept = default;
    DynamicTable& operator=(const DynamicTable& other) { return *this = DynamicTable(other); }
    /// \endcond

    /// The value stored under `key`, if there is one.
    [[nodiscard]] std::optional<Value> lookup(Key key) const;

    /// Stores `value` under `key`, and says whether the key is new.
    bool insert(Key key, Value value);

    /// Removes `key`, and says whether it was there.
    bool remove(Key key);

    /// How many keys are stored.
    [[nodiscard]] std::size_t size() const noexcept { return epoch_.buckets.empty() ? 0 : size_; }

    /// The places at both levels: buckets and slots.
    [[nodiscard]] std::size_t space() const noexcept {
        return epoch_.buckets.empty() ? 0 : epoch_.buckets.size() + epoch_.slot_count;
    }

private:
    friend Container;

    [[nodiscard]] Slot entry_from(Place& place) const;

    struct Subtable {
        HashFunction function;
        std::vector<Slot> slots;
        std::size_t room = 0;
        std::vector<Key> seen;  // Its keys in this epoch, removed or not. One that returns must not use up more room.
    };

    struct Epoch {
        HashFunction top;
        std::vector<Subtable> buckets;
        std::size_t slot_count = 0;
        std::size_t updates_left = 0;
    };

    [[nodiscard]] bool try_to_add(Epoch& epoch, const Entry& entry);
    void lay_out(Subtable& bucket, std::size_t room, const Entry& entry);
    void start_epoch(const std::vector<Entry>& entries);

    Randomness source_;
    Epoch epoch_;
    std::size_t size_ = 0;
};

static_assert(DynamicDictionary<DynamicTable>);

}  // namespace coinflip::fks
