// These time your code, so they only warn: a busy machine can upset them. The grader counts steps instead.
#include <doctest/doctest.h>

#include <vector>

#include "coinflip/chaining/chaining.hpp"
#include "coinflip/testing/growth.hpp"

using namespace coinflip;
using namespace coinflip::chaining;
using namespace coinflip::testing;

namespace {

// The keys below n, in n buckets.
Table spread(std::size_t n) {
    Table table{{{1, 0}, {2, 0}, n}, std::vector(n, no_node), {}};
    for (Key key = 0; key < n; ++key) {
        const Link added = add_node(table, {key, 0, table.heads[table.hash(key)]});
        table.heads[table.hash(key)] = added;
    }
    return table;
}

}  // namespace

TEST_SUITE_BEGIN("cost");  // So they run after the others.

TEST_CASE("task 1: the cost of lookup") {
    const Verdict growth = grows_within({"A lookup among n keys", 0, 256, 65536}, [](std::size_t n) {
        return [table = spread(n)] { (void)lookup(table, ~Key{0}); };
    });
    WARN(growth);
}

TEST_CASE("task 2: the cost of rehash") {
    Rng rng(1);
    RandomHashSource source(rng);
    const Verdict growth = grows_within({"Rehashing n keys", 1, 64, 4096}, [&](std::size_t n) {
        return [&, n, table = spread(n)]() mutable { rehash(table, n, source); };
    });
    WARN(growth);
}

TEST_CASE("task 3: the cost of insert") {
    Rng rng(1);
    RandomHashSource source(rng);
    const Verdict growth = grows_within({"Inserting n keys", 1}, [&](std::size_t n) {
        return [&, n] {
            Table table;
            for (Key key = 0; key < n; ++key) {
                insert(table, key, 0, source);
            }
        };
    });
    WARN(growth);
}

TEST_CASE("task 4: the cost of remove") {
    const Verdict growth = grows_within({"Removing n keys", 1, 64, 4096}, [](std::size_t n) {
        return [n, full = spread(n)] {
            Table table = full;
            for (Key key = 0; key < n; ++key) {
                remove(table, key);
            }
        };
    });
    WARN(growth);
}

TEST_CASE("task 5: the cost of colliding_keys") {
    const Verdict growth = grows_within({"Finding n keys for one of 8 buckets", 1, 16, 1024}, [](std::size_t n) {
        return [n] { (void)colliding_keys([](Key key) { return key % 8; }, 8, n); };
    });
    WARN(growth);
}
