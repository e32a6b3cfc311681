// These time your code, so they only warn: a busy machine can upset them. The grader counts steps instead.
#include <doctest/doctest.h>

#include <vector>

#include "coinflip/fks/fks.hpp"
#include "coinflip/testing/growth.hpp"

using namespace coinflip;
using namespace coinflip::fks;
using namespace coinflip::testing;

namespace {

std::vector<Entry> numbered(std::size_t n) {
    std::vector<Entry> entries;
    while (entries.size() < n) {
        entries.push_back({entries.size(), 0});
    }
    return entries;
}

}  // namespace

TEST_SUITE_BEGIN("cost");  // So they run after the others.

TEST_CASE("task 1: the cost of place") {
    Rng rng(1);
    RandomHashSource source(rng);
    const Verdict growth = grows_within({"Placing n entries", 2, 8, 128}, [&](std::size_t n) {
        return [&, entries = numbered(n)] {
            std::vector<Slot> slots(entries.size() * entries.size());
            (void)place(entries, slots, source);
        };
    });
    WARN(growth);
}

TEST_CASE("task 2: the cost of choose_top") {
    Rng rng(1);
    RandomHashSource source(rng);
    const Verdict growth = grows_within({"Choosing a top function for n entries", 1, 64, 4096}, [&](std::size_t n) {
        return [&, entries = numbered(n)] { (void)choose_top(entries, source); };
    });
    WARN(growth);
}

TEST_CASE("task 3: the cost of build") {
    Rng rng(1);
    RandomHashSource source(rng);
    const Verdict growth = grows_within({"Building a table of n entries", 1, 256, 4096}, [&](std::size_t n) {
        return [&, entries = numbered(n)] { (void)build(entries, source); };
    });
    WARN(growth);
}

TEST_CASE("task 4: the cost of lookup") {
    Rng rng(1);
    RandomHashSource source(rng);
    const Verdict growth = grows_within({"A lookup among n slots", 0}, [&](std::size_t n) {
        const Table table{source.draw(n), std::vector(n, Bucket{HashFunction{}, 0}), std::vector<Slot>(n)};
        return [table] { (void)lookup(table, 7); };
    });
    WARN(growth);
}
