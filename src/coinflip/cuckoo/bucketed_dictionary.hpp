/// \file
/// The fastest dynamic dictionary: cuckoo hashing with buckets and tags.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "coinflip/support/container.hpp"
#include "coinflip/support/randomness.hpp"
#include "coinflip/support/word_hash.hpp"

namespace coinflip::cuckoo {

/// Cuckoo hashing in which a key has two *buckets* of eight slots, so that the table can be seven eighths full.
///
/// Each slot has a *tag*: a byte of its key's hash value, or 0 if it is free. A bucket's tags make one word, and a
/// lookup reads only the slots whose tags match. The table doubles as it fills, and never shrinks.
///
/// \par Cost
/// A lookup or a removal reads at most two buckets. That an insertion takes constant amortised time is measured, and
/// not proved.
class BucketedDictionary : public Container<BucketedDictionary> {
public:
    /// An empty dictionary that draws its functions from `source`.
    explicit BucketedDictionary(const Randomness& source = {}) : source_(source) {}

    /// Inserts each of the entries.
    explicit BucketedDictionary(std::span<const Entry> entries, const Randomness& source = {})
        : BucketedDictionary(source) {
        insert_all(entries);
    }

    /// The same, from a list in braces.
    BucketedDictionary(std::initializer_list<Entry> entries, const Randomness& source = {})
        : BucketedDictionary(std::span(entries), source) {}

    /// \cond
    BucketedDictionary(const BucketedDictionary&) = default;
    BucketedDictionary(BucketedDictionary&&) noexcept = default;
    BucketedDictionary& operator=(BucketedDictionary&&) noexcept = default;
    BucketedDictionary& operator=(const BucketedDictionary& other) { return *this = BucketedDictionary(other); }
    /// \endcond

    /// The value stored under `key`, if there is one.
    [[nodiscard]] std::optional<Value> lookup(Key key) const {
        const std::size_t slot = find(key);
        return slot == nowhere ? std::nullopt : std::optional(entries_[slot].value);
    }

    /// Stores `value` under `key`, in place of any earlier value, and says whether the key is new.
    bool insert(Key key, Value value);

    /// Removes `key`, and says whether it was there.
    bool remove(Key key);

    /// How many keys are stored.
    [[nodiscard]] std::size_t size() const noexcept { return tags_.empty() ? 0 : size_; }

private:
    friend Container;

    static constexpr std::size_t width = 8;
    static constexpr std::size_t nowhere = std::numeric_limits<std::size_t>::max();

    struct Home {
        std::size_t first = 0;
        std::size_t second = 0;
        std::uint64_t tag = 0;
    };

    [[nodiscard]] Home home_of(Key key) const {
        const std::uint64_t word = hash_(key);
        const std::size_t mask = tags_.size() - 1;
        return {static_cast<std::size_t>(word & mask), static_cast<std::size_t>((word >> 28) & mask),
                std::max<std::uint64_t>(1, word >> 56)};
    }

    // The top bit of each of the bucket's tags that equals `tag`.
    [[nodiscard]] std::uint64_t matches(std::size_t bucket, std::uint64_t tag) const {
        constexpr std::uint64_t ones = 0x0101010101010101;
        constexpr std::uint64_t low_bits = 0x7F * ones;
        const std::uint64_t difference = tags_[bucket] ^ (tag * ones);
        return ~(((difference & low_bits) + low_bits) | difference | low_bits);
    }

    [[nodiscard]] static std::size_t first_slot(std::size_t bucket, std::uint64_t matched) {
        return bucket * width + static_cast<std::size_t>(std::countr_zero(matched)) / 8;
    }

    [[nodiscard]] std::size_t find_in(std::size_t bucket, std::uint64_t tag, Key key) const {
        for (std::uint64_t matched = matches(bucket, tag); matched != 0; matched &= matched - 1) {
            if (const std::size_t slot = first_slot(bucket, matched); entries_[slot].key == key) {
                return slot;
            }
        }
        return nowhere;
    }

    [[nodiscard]] std::size_t find(Key key) const {
        if (tags_.empty()) {
            return nowhere;
        }
        const Home home = home_of(key);
        const std::size_t slot = find_in(home.first, home.tag, key);
        return slot != nowhere ? slot : find_in(home.second, home.tag, key);
    }

    [[nodiscard]] Slot entry_from(Place& place) const;
    void set_tag(std::size_t slot, std::uint64_t tag);
    void exchange(std::size_t slot, Entry& entry);
    [[nodiscard]] bool try_free_slot(const Entry& entry);
    [[nodiscard]] bool try_to_place(Entry entry);
    [[nodiscard]] bool try_to_rebuild(std::size_t bucket_count, WordHash hash, const Entry& extra);

    Randomness source_;
    WordHash hash_;
    std::vector<std::uint64_t> tags_;  // A word for each bucket. Their number is 0 or a power of two.
    std::vector<Entry> entries_;
    std::size_t size_ = 0;
};

static_assert(DynamicDictionary<BucketedDictionary>);

}  // namespace coinflip::cuckoo
