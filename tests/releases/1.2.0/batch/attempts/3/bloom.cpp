#include "coinflip/bloom/bloom.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <stdexcept>

#include "coinflip/support/not_implemented.hpp"

namespace coinflip::bloom {

namespace {

void set_bit(Filter& filter, std::size_t position) {
    filter.words[position / 64] |= std::uint64_t{1} << (position % 64);
}

bool bit_at(const Filter& filter, std::size_t position) {
    return ((filter.words[position / 64] >> (position % 64)) & 1) == 1;
}

}  // namespace

Shape shape_for(std::uint64_t key_count, double rate) {
    if (!(rate > 0 && rate < 1)) {
        throw std::invalid_argument("the false-positive rate must lie strictly between 0 and 1");
    }
    if (key_count > most_keys) {
        throw std::invalid_argument("a filter can be planned for at most 10^12 keys");
    }
    using std::numbers::ln2;
    const double n = std::max(1.0, static_cast<double>(key_count));
    if (rate > 0.5) {
        // The best k would be below 1, and a whole function needs more bits than a fraction of one.
        return {static_cast<std::size_t>(std::ceil(-n / std::log(1 - rate))) + 1, 1};
    }
    const double m = std::ceil(-n * std::log(rate) / (ln2 * ln2));
    const double k = std::round(m / n * ln2);
    return {static_cast<std::size_t>(m), static_cast<std::size_t>(k)};
}

Filter make_filter(Shape shape, HashSource& source) {
    require_usable(shape);
    // Task 2: Return a filter of this shape with no bit set, and with each function drawn separately from `source`.
    throw NotImplemented(2, "make_filter");
}

void insert(Filter& filter, Key key) {
    require_usable({filter.bit_count, filter.functions.size()});
    // Task 3: Set the bit that each of the filter's functions sends the key to.
    throw NotImplemented(3, "insert");
}

bool may_contain(const Filter& filter, Key key) {
    if (filter.functions.empty()) {
        return false;
    }
    // Task 4: Say whether all of the key's bits are set.
    throw NotImplemented(4, "may_contain");
}

}  // namespace coinflip::bloom
