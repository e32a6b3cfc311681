// A sample submission, written by a model from the handout alone.
#include "coinflip/bins/bins.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace coinflip::bins {

std::uint64_t uniform_below(std::uint64_t bound, BitSource& bits) {
    if (bound == 0) {
        throw std::invalid_argument("no number is below 0");
    }
    // 2^64 mod bound. Without that many words, the rest form whole blocks.
    const std::uint64_t leftover = (std::numeric_limits<std::uint64_t>::max() - bound + 1) % bound;
    std::uint64_t word = bits.next();
    while (word < leftover) {
        word = bits.next();
    }
    return word % bound;
}

void shuffle(std::span<std::uint64_t> items, BitSource& bits) {
    for (std::size_t unplaced = items.size(); unplaced > 1; --unplaced) {
        std::swap(items[unplaced - 1], items[uniform_below(unplaced, bits)]);
    }
}

std::vector<std::uint64_t> throw_balls(std::uint64_t ball_count, std::size_t bin_count, BitSource& bits) {
    if (bin_count == 0) {
        throw std::invalid_argument("there must be at least one bin");
    }
    std::vector<std::uint64_t> loads(bin_count);
    for (std::uint64_t ball = 0; ball < ball_count; ++ball) {
        ++loads[uniform_below(bin_count, bits)];
    }
    return loads;
}

std::uint64_t colliding_pairs(std::span<const std::uint64_t> loads) {
    return std::accumulate(loads.begin(), loads.end(), std::uint64_t{0},
                           [](std::uint64_t pairs, std::uint64_t load) { return pairs + load * (load - 1) / 2; });
}

std::uint64_t max_load(std::span<const std::uint64_t> loads) {
    return loads.empty() ? 0 : *std::max_element(loads.begin(), loads.end());
}

}  // namespace coinflip::bins
