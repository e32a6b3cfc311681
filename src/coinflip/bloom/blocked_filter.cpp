#include "coinflip/bloom/blocked_filter.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "coinflip/bloom/bloom.hpp"

namespace coinflip::bloom {

// Inclusion and exclusion over the bits that are clear. A key misses i given bits, in different words of one block,
// unless it chooses that block and hits one.
double blocked_rate(std::uint64_t block_count, std::uint64_t key_count) {
    double rate = 0;
    double ways = 1;
    for (int clear = 0; clear <= 8; ++clear) {
        const double hit = (1 - std::pow(63.0 / 64, clear)) / static_cast<double>(block_count);
        rate += ways * std::exp(static_cast<double>(key_count) * std::log1p(-hit));
        ways *= (clear - 8.0) / (clear + 1);
    }
    return std::max(rate, 0.0);
}

BlockedFilter::BlockedFilter(std::uint64_t key_count, double rate, Randomness source)
    : hash_(WordHash::drawn_from(source)) {
    if (!(rate >= 1e-9 && rate < 1) || key_count > most_keys) {
        throw std::invalid_argument("a blocked filter needs a rate from 1e-9 to below 1, and at most 10^12 keys");
    }
    // A block for each key is enough for the lowest rate.
    std::uint64_t too_few = 0;
    std::uint64_t enough = key_count + 1;
    while (too_few + 1 < enough) {
        const std::uint64_t middle = (too_few + enough) / 2;
        (blocked_rate(middle, key_count) <= rate ? enough : too_few) = middle;
    }
    blocks_.resize(static_cast<std::size_t>(enough));
}

BlockedFilter::BlockedFilter(std::span<const Key> keys, double rate, const Randomness& source)
    : BlockedFilter(keys.size(), rate, source) {
    for (const Key key : keys) {
        insert(key);
    }
}

void BlockedFilter::insert(Key key) {
    if (blocks_.empty()) {
        blocks_.resize(1);
    }
    const std::uint64_t word = hash_(key);
    const std::uint64_t bits = scramble_high(word);
    Block& block = blocks_[block_of(word)];
    for (std::size_t index = 0; index < block.words.size(); ++index) {
        block.words[index] |= std::uint64_t{1} << position(bits, index);
    }
}

}  // namespace coinflip::bloom
