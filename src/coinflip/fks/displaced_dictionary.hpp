/// \file
/// The fastest static dictionary: perfect hashing by "hash and displace".
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <vector>

#include "coinflip/support/container.hpp"
#include "coinflip/support/randomness.hpp"
#include "coinflip/support/word_hash.hpp"

namespace coinflip::fks {

/// Two levels, as in Dictionary, but all buckets share one array of slots that is nearly full.
///
/// A bucket is only the 16-bit number of the first function that sends its keys to free slots. So the first level stays
/// in the cache, and a lookup waits for memory once. A spare slot holds a copy of some entry.
class DisplacedDictionary : public Container<DisplacedDictionary> {
public:
    /// Holds no entries.
    DisplacedDictionary() = default;

    /// Stores `entries`. The source is not needed afterwards.
    ///
    /// \throws std::invalid_argument if a key occurs twice.
    /// \par Cost
    /// \f$O(n \log n)\f$ in expectation, if WordHash behaves like a truly random function.
    explicit DisplacedDictionary(std::span<const Entry> entries, Randomness source = {});

    /// The same, from a list in braces.
    DisplacedDictionary(std::initializer_list<Entry> entries, const Randomness& source = {})
        : DisplacedDictionary(std::span(entries), source) {}

    /// \cond
    DisplacedDictionary(const DisplacedDictionary&) = default;
    DisplacedDictionary(DisplacedDictionary&&) noexcept = default;
    DisplacedDictionary& operator=(DisplacedDictionary&&) noexcept = default;
    DisplacedDictionary& operator=(const DisplacedDictionary& other) { return *this = DisplacedDictionary(other); }
    /// \endcond

    /// The value stored under `key`, if there is one.
    ///
    /// \par Cost
    /// In the worst case one bucket and one slot.
    [[nodiscard]] std::optional<Value> lookup(Key key) const {
        if (slots_.empty()) {
            return std::nullopt;
        }
        const Entry& entry = slots_[slot_of(key)];
        return entry.key == key ? std::optional(entry.value) : std::nullopt;
    }

    /// How many entries it holds.
    [[nodiscard]] std::size_t size() const noexcept { return slots_.empty() ? 0 : size_; }

private:
    friend Container;

    [[nodiscard]] std::size_t bucket_of(std::uint64_t word) const {
        return static_cast<std::size_t>(wide_multiply(word, choices_.size()).high);
    }

    [[nodiscard]] std::size_t position(std::uint64_t word, std::uint16_t choice) const {
        return static_cast<std::size_t>(
            wide_multiply((word ^ (choice * 0x9E3779B97F4A7C15)) * 0xBF58476D1CE4E5B9, slots_.size()).high);
    }

    [[nodiscard]] std::size_t slot_of(Key key) const {
        const std::uint64_t word = hash_(key);
        return position(word, choices_[bucket_of(word)]);
    }

    [[nodiscard]] Slot entry_from(Place& place) const;
    [[nodiscard]] bool try_to_choose(std::span<const Entry> entries);
    [[nodiscard]] bool try_to_take(std::span<const std::uint64_t> words, std::uint16_t choice,
                                   std::vector<bool>& taken) const;

    WordHash hash_;
    std::vector<std::uint16_t> choices_;
    std::vector<Entry> slots_;
    std::size_t size_ = 0;
};

static_assert(StaticDictionary<DisplacedDictionary>);

}  // namespace coinflip::fks
