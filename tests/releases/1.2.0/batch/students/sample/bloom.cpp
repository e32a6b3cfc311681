// A sample submission, written by a model, with one mistake: insert uses a 32-bit shift (`1u << bit`).
#include "coinflip/bloom/bloom.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>
#include <stdexcept>

namespace coinflip::bloom {

namespace {

constexpr std::size_t word_bits = 64;

}  // namespace

Shape shape_for(std::uint64_t key_count, double rate) {
    if (!(rate > 0 && rate < 1)) {
        throw std::invalid_argument("the false-positive rate must lie strictly between 0 and 1");
    }
    if (key_count > most_keys) {
        throw std::invalid_argument("a filter can be planned for at most 10^12 keys");
    }
    constexpr double ln2 = std::numbers::ln2;
    const double n = static_cast<double>(std::max<std::uint64_t>(key_count, 1));
    const double m = std::max(1.0, std::ceil(-n * std::log(rate) / (ln2 * ln2)));
    const double k = std::max(1.0, std::round(m / n * ln2));
    return {.bit_count = static_cast<std::size_t>(m), .function_count = static_cast<std::size_t>(k)};
}

Filter make_filter(Shape shape, HashSource& source) {
    require_usable(shape);
    Filter filter;
    filter.bit_count = shape.bit_count;
    filter.words.assign((shape.bit_count + word_bits - 1) / word_bits, 0);
    for (std::size_t i = 0; i < shape.function_count; ++i) {
        filter.functions.push_back(source.draw(shape.bit_count));
    }
    return filter;
}

void insert(Filter& filter, Key key) {
    for (const HashFunction& function : filter.functions) {
        const std::size_t position = function(key);
        const std::size_t bit = position % word_bits;
        filter.words[position / word_bits] |= 1u << bit;
    }
}

bool may_contain(const Filter& filter, Key key) {
    for (const HashFunction& function : filter.functions) {
        const std::size_t position = function(key);
        const std::size_t bit = position % word_bits;
        if (((filter.words[position / word_bits] >> bit) & 1) == 0) {
            return false;
        }
    }
    return true;
}

}  // namespace coinflip::bloom
