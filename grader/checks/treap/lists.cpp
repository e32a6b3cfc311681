#include "checks/treap/lists.hpp"

#include <algorithm>

#include "checks/kit/inputs.hpp"

namespace coinflip::grader::treap_checks {

Items repeating_items(std::size_t count, std::size_t kinds, Rng& rng) {
    const Items values = awkward_keys(kinds, rng);
    Items items(count);
    std::ranges::generate(items, [&] { return values[rng.below(kinds)]; });
    return items;
}

std::vector<Items> assorted_lists(Rng& rng) {
    std::vector<Items> lists;
    for (const std::size_t count : {1U, 2U, 3U, 4U, 5U, 6U, 8U, 17U, 66U, 300U}) {
        for (const std::size_t kinds : {1U, 2U, 3U, 3U, 5U}) {
            lists.push_back(repeating_items(count, kinds, rng));
        }
        const Items distinct = awkward_keys(count, rng);
        const Items ascending = in_order(distinct);
        lists.insert(lists.end(), {distinct, ascending, Items(ascending.rbegin(), ascending.rend())});
    }
    return lists;
}

Items in_order(Items items) {
    std::ranges::sort(items);
    return items;
}

}  // namespace coinflip::grader::treap_checks
