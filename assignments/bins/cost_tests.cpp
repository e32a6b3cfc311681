// These time your code, so they only warn: a busy machine can upset them. The grader counts steps instead.
#include <doctest/doctest.h>

#include <cstdint>
#include <vector>

#include "coinflip/bins/bins.hpp"
#include "coinflip/testing/growth.hpp"

using namespace coinflip;
using namespace coinflip::bins;
using namespace coinflip::testing;

namespace {

using Numbers = std::vector<std::uint64_t>;

}  // namespace

TEST_SUITE_BEGIN("cost");  // So they run after the others.

TEST_CASE("task 1: the cost of uniform_below") {
    BitSource bits(1);
    const Verdict growth = grows_within({"A draw below n", 0},
                                        [&](std::size_t n) { return [&, n] { (void)uniform_below(n + 1, bits); }; });
    WARN(growth);
}

TEST_CASE("task 2: the cost of shuffle") {
    BitSource bits(1);
    const Verdict growth = grows_within({"A shuffle of n items", 1, 256, 65536}, [&](std::size_t n) {
        return [&, items = Numbers(n)]() mutable { shuffle(items, bits); };
    });
    WARN(growth);
}

TEST_CASE("task 3: the cost of throw_balls") {
    BitSource bits(1);
    const Verdict growth = grows_within({"Throwing n balls into n bins", 1},
                                        [&](std::size_t n) { return [&, n] { (void)throw_balls(n, n, bits); }; });
    WARN(growth);
}

TEST_CASE("task 4: the cost of colliding_pairs and max_load") {
    const Verdict growth = grows_within({"Measuring n bins of n balls each", 1, 64, 4096}, [](std::size_t n) {
        return [loads = Numbers(n, n)] { (void)(colliding_pairs(loads) + max_load(loads)); };
    });
    WARN(growth);
}
