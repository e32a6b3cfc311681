// These time your code, so they only warn: a busy machine can upset them. The grader counts steps instead.
#include <doctest/doctest.h>

#include <cstdint>
#include <vector>

#include "coinflip/sketch/sketch.hpp"
#include "coinflip/testing/growth.hpp"

using namespace coinflip;
using namespace coinflip::sketch;
using namespace coinflip::testing;

namespace {

CountMin one_row(std::size_t width) { return {{{{1, 0}, {2, 0}, width}}, {std::vector<std::uint64_t>(width)}}; }

// A full sketch of k values in a row. That of the key 7 is in the middle.
Smallest around_seven(std::size_t k) {
    Smallest smallest{k, {{1, 0}, {2, 0}, value_range}, {}};
    for (std::size_t i = 0; i < k; ++i) {
        smallest.values.push_back(smallest.function(7) - k / 2 + i);
    }
    return smallest;
}

}  // namespace

TEST_SUITE_BEGIN("cost");  // So they run after the others.

TEST_CASE("task 1: the cost of tick") {
    Rng rng(1);
    const Verdict growth = grows_within({"A tick after n others", 0}, [&](std::size_t n) {
        Morris counter;
        for (std::size_t done = 0; done < n; ++done) {
            tick(counter, rng);
        }
        return [&rng, counter] {
            Morris copy = counter;
            tick(copy, rng);
        };
    });
    WARN(growth);
}

TEST_CASE("task 2: the cost of make_count_min") {
    Rng rng(1);
    RandomHashSource source(rng);
    const Verdict growth = grows_within({"Making a sketch of width n", 1, 64, 4096}, [&](std::size_t n) {
        return [&, n] { (void)make_count_min({n, 3}, source); };
    });
    WARN(growth);
}

TEST_CASE("task 3: the cost of add and estimate_count") {
    const Verdict growth =
        grows_within({"Adding n to a sketch of width n, and asking", 0, 256, 65536}, [](std::size_t n) {
            return [n, table = one_row(n)]() mutable {
                add(table, 7, n);
                (void)estimate_count(table, 7);
            };
        });
    WARN(growth);
}

TEST_CASE("task 4: the cost of merge_into") {
    const Verdict growth = grows_within({"Merging sketches of width n", 1, 64, 4096}, [](std::size_t n) {
        return [total = one_row(n), part = one_row(n)]() mutable { merge_into(total, part); };
    });
    WARN(growth);
}

TEST_CASE("task 5: the cost of observe and estimate_distinct") {
    const Verdict growth =
        grows_within({"Observing a key again with k = n, and asking", 0, 256, 65536}, [](std::size_t n) {
            return [smallest = around_seven(n)]() mutable {
                observe(smallest, 7);
                (void)estimate_distinct(smallest);
            };
        });
    WARN(growth);
}
