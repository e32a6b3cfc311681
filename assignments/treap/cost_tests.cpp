// These time your code, so they only warn: a busy machine can upset them. The grader counts steps instead.
#include <doctest/doctest.h>

#include <algorithm>
#include <span>
#include <vector>

#include "coinflip/testing/growth.hpp"
#include "coinflip/treap/treap.hpp"

using namespace coinflip;
using namespace coinflip::testing;
using namespace coinflip::treap;

namespace {

// Adds the keys from `first` up to `last`, which is left out, as a balanced subtree.
Link add_balanced(Treap& treap, Key first, Key last) {
    if (first == last) {
        return no_node;
    }
    const Key middle = first + (last - first) / 2;
    return add_node(
        treap, {middle, 0, last - first, add_balanced(treap, first, middle), add_balanced(treap, middle + 1, last)});
}

// The keys below n.
Treap balanced(std::size_t n) {
    Treap treap;
    treap.root = add_balanced(treap, 0, n);
    return treap;
}

}  // namespace

TEST_SUITE_BEGIN("cost");  // So they run after the others.

TEST_CASE("task 1: the cost of partition") {
    for (const Item kinds : {1U, 3U}) {
        const Verdict growth = grows_within({"Partitioning n items", 1}, [kinds](std::size_t n) {
            return [kinds, n] {
                std::vector<Item> items(n);
                std::generate(items.begin(), items.end(), [kinds, next = n]() mutable { return --next % kinds; });
                partition(items, kinds / 2);
            };
        });
        WARN(growth);
    }
}

TEST_CASE("task 2: the cost of quickselect") {
    // The items are 0, 1, 2 and so on, so nothing has to move.
    const auto split = [](std::span<Item> items, Item pivot) {
        if (!std::is_sorted(items.begin(), items.end())) {
            std::sort(items.begin(), items.end());
        }
        return Parts{pivot - items.front(), 1, items.back() - pivot};
    };
    Rng rng(1);
    const Verdict growth =
        grows_within({"Finding the median of n sorted items 20 times", 1, 64, 4096}, [&](std::size_t n) {
            std::vector<Item> items;
            while (items.size() < n) {
                items.push_back(items.size());
            }
            return [&, n, items]() mutable {
                for (int time = 0; time < 20; ++time) {
                    (void)quickselect(items, n / 2, rng, split);
                }
            };
        });
    WARN(growth);
}

TEST_CASE("task 3: the cost of lookup") {
    const Verdict growth =
        grows_within({"But for a logarithm, a lookup among n keys", 0, 256, 65536},
                     [](std::size_t n) { return [treap = balanced(n)] { (void)lookup(treap, ~Key{0}); }; });
    WARN(growth);
}

TEST_CASE("task 4: the cost of insert") {
    Rng rng(1);
    const Verdict growth = grows_within({"But for a logarithm, inserting n ascending keys", 1}, [&](std::size_t n) {
        return [&, n] {
            Treap treap;
            for (Key key = 0; key < n; ++key) {
                insert(treap, key, 0, rng);
            }
        };
    });
    WARN(growth);
}

TEST_CASE("task 5: the cost of remove") {
    const Verdict growth = grows_within({"But for a logarithm, removing n keys", 1, 64, 4096}, [](std::size_t n) {
        return [n, full = balanced(n)] {
            Treap treap = full;
            for (Key key = 0; key < n; ++key) {
                remove(treap, key);
            }
        };
    });
    WARN(growth);
}
