/// \file
/// The fastest filter: all of a key's bits lie in one cache line.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <vector>

#include "coinflip/support/dictionary.hpp"
#include "coinflip/support/randomness.hpp"
#include "coinflip/support/word_hash.hpp"

namespace coinflip::bloom {

/// A Bloom filter cut into blocks of eight words. A key chooses one block, and one bit in each of its words.
///
/// It suits rates from about 10% to 0.01%. Outside those, eight bits a key waste space, and Filter is much smaller. One
/// that has been moved from is empty, and keeps no room for keys.
class BlockedFilter {
public:
    /// An empty filter with the fewest blocks that keep blocked_rate() within `rate` for `key_count` keys.
    ///
    /// \throws std::invalid_argument unless `rate` is at least \f$10^{-9}\f$ and below 1, and `key_count` is at most
    /// #most_keys.
    BlockedFilter(std::uint64_t key_count, double rate, Randomness source = {});

    /// A filter that is planned for these keys, and holds them.
    BlockedFilter(std::span<const Key> keys, double rate, const Randomness& source = {});

    /// The same, from a list in braces.
    BlockedFilter(std::initializer_list<Key> keys, double rate, const Randomness& source = {})
        : BlockedFilter(std::span(keys), rate, source) {}

    /// \cond
    BlockedFilter(const BlockedFilter&) = default;
    BlockedFilter(BlockedFilter&&) noexcept = default;
    BlockedFilter& operator=(BlockedFilter&&) noexcept = default;
    BlockedFilter& operator=(const BlockedFilter& other) { return *this = BlockedFilter(other); }
    /// \endcond

    /// Sets the key's bits.
    void insert(Key key);

    /// True for every key that was inserted, and for any other with about the planned probability.
    [[nodiscard]] bool contains(Key key) const {
        if (blocks_.empty()) {
            return false;
        }
        const std::uint64_t word = hash_(key);
        const Block& block = blocks_[block_of(word)];
        const std::uint64_t bits = scramble_high(word);
        const auto bit = [&](std::size_t index) { return block.words[index] >> position(bits, index); };
        return (bit(0) & bit(1) & bit(2) & bit(3) & bit(4) & bit(5) & bit(6) & bit(7) & 1) != 0;
    }

    /// Its size.
    [[nodiscard]] std::size_t bit_count() const noexcept { return blocks_.size() * 512; }

private:
    struct alignas(64) Block {
        std::array<std::uint64_t, 8> words{};
    };

    [[nodiscard]] std::size_t block_of(std::uint64_t word) const {
        return static_cast<std::size_t>(wide_multiply(word, blocks_.size()).high);
    }
    [[nodiscard]] static std::uint64_t position(std::uint64_t bits, std::size_t index) {
        return (bits >> (58 - 6 * index)) & 63;
    }

    WordHash hash_;
    std::vector<Block> blocks_;
};

/// The probability that a BlockedFilter of `block_count` blocks with `key_count` different keys claims one other key,
/// under truly random functions.
///
/// \return \f$E[(1 - (63/64)^J)^8]\f$, where \f$J\f$ counts the keys in one block, to within \f$10^{-13}\f$.
/// \pre `block_count` is not 0.
[[nodiscard]] double blocked_rate(std::uint64_t block_count, std::uint64_t key_count);

}  // namespace coinflip::bloom
