#include "checks/kit/inputs.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <numeric>
#include <unordered_set>

namespace coinflip::grader {

std::vector<std::size_t> random_order(std::size_t count, Rng& rng) {
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), std::size_t{0});
    shuffle(order, rng);
    return order;
}

std::vector<Key> random_keys(std::size_t count, Rng& rng) {
    std::vector<Key> keys(count);
    std::ranges::generate(keys, std::ref(rng));
    return keys;
}

std::vector<Key> awkward_keys(std::size_t count, Rng& rng) {
    constexpr Key top = ~Key{0};
    constexpr std::array<Key, 8> sentinels{0, top, 1, top - 1, top / 2, top / 2 + 1, 0xFFFFFFFF, 0x100000000};
    std::vector<Key> keys;
    std::unordered_set<Key> used;
    while (keys.size() < count) {
        const Key earlier = keys.empty() ? 0 : keys[rng.below(keys.size())];
        const std::array<Key, 6> choices{sentinels[rng.below(2)],
                                         sentinels[rng.below(sentinels.size())],
                                         earlier ^ (Key{1} << rng.below(64)),
                                         rng.below(4 * count),
                                         rng(),
                                         rng()};
        if (const Key key = choices[rng.below(choices.size())]; used.insert(key).second) {
            keys.push_back(key);
        }
    }
    shuffle(keys, rng);
    return keys;
}

}  // namespace coinflip::grader
