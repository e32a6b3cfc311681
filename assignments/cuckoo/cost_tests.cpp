// These time your code, so they only warn: a busy machine can upset them. The grader counts steps instead.
#include <doctest/doctest.h>

#include <optional>

#include "coinflip/cuckoo/cuckoo.hpp"
#include "coinflip/testing/growth.hpp"

using namespace coinflip;
using namespace coinflip::cuckoo;
using namespace coinflip::testing;

namespace {

// n keys in 8n slots, each at its first position.
Table sparse(std::size_t n, HashSource& source) {
    Table table = make_table(8 * n, source);
    for (Key key = 0; table.size < n; ++key) {
        Slot& home = table.slots[table.h1(key)];
        table.size += home ? 0 : 1;
        home = Entry{key, 0};
    }
    return table;
}

}  // namespace

TEST_SUITE_BEGIN("cost");  // So they run after the others.

TEST_CASE("task 1: the cost of lookup") {
    Rng rng(1);
    RandomHashSource source(rng);
    const Verdict growth = grows_within({"A lookup among n keys", 0}, [&](std::size_t n) {
        return [table = sparse(n, source)] { (void)lookup(table, ~Key{0}); };
    });
    WARN(growth);
}

TEST_CASE("task 2: the cost of remove") {
    Rng rng(1);
    RandomHashSource source(rng);
    const Verdict growth = grows_within({"Removing an absent key among n", 0}, [&](std::size_t n) {
        return [table = sparse(n, source)]() mutable { remove(table, ~Key{0}); };
    });
    WARN(growth);
}

TEST_CASE("task 3: the cost of place") {
    Rng rng(1);
    RandomHashSource source(rng);
    const Verdict growth = grows_within({"Placing n keys in 8n slots", 1, 64, 4096}, [&](std::size_t n) {
        return [n, empty = make_table(8 * n, source)] {
            Table table = empty;
            for (Key key = 0; key < n; ++key) {
                (void)place(table, {key, 0});
            }
        };
    });
    WARN(growth);
}

TEST_CASE("task 4: the cost of rehash") {
    Rng rng(1);
    RandomHashSource source(rng);
    const Verdict growth = grows_within({"Rehashing n keys", 1, 64, 4096}, [&](std::size_t n) {
        return [&, n, table = sparse(n, source)]() mutable { rehash(table, 8 * n, std::nullopt, source); };
    });
    WARN(growth);
}

TEST_CASE("task 5: the cost of insert") {
    Rng rng(1);
    RandomHashSource source(rng);
    const Verdict growth = grows_within({"Inserting n keys", 1, 64, 4096}, [&](std::size_t n) {
        return [&, n] {
            Table table;
            for (Key key = 0; key < n; ++key) {
                insert(table, key, 0, source);
            }
        };
    });
    WARN(growth);
}
