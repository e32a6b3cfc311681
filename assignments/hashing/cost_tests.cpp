// These time your code, so they only warn: a busy machine can upset them. The grader counts steps instead.
#include <doctest/doctest.h>

#include <bit>
#include <cstdint>
#include <map>
#include <numeric>
#include <vector>

#include "coinflip/hashing/hashing.hpp"
#include "coinflip/testing/growth.hpp"

using namespace coinflip;
using namespace coinflip::hashing;
using namespace coinflip::testing;

namespace {

const std::map<std::size_t, std::uint64_t> prime_near{{256, 257}, {1024, 1021}, {4096, 4099}};

}  // namespace

TEST_SUITE_BEGIN("cost");  // So they run after the others.

TEST_CASE("task 1: the cost of a Carter-Wegman function") {
    Rng rng(1);
    const Verdict growth = grows_within(
        {"Drawing and using a function with p near n", 0, 256, 4096},
        [&](std::size_t n) { return [&, p = prime_near.at(n)] { (void)draw_carter_wegman(p, 2, rng)(p - 1); }; });
    WARN(growth);
}

TEST_CASE("task 2: the cost of multiply-shift") {
    Rng rng(1);
    const Verdict growth = grows_within({"Drawing and using a function on n keys", 0}, [&](std::size_t n) {
        return [&, n] { (void)draw_multiply_shift(std::countr_zero(n), 2, rng)(n - 1); };
    });
    WARN(growth);
}

TEST_CASE("task 3: the cost of an affine function") {
    Rng rng(1);
    const Verdict growth =
        grows_within({"Drawing and using a function with p near n", 0, 256, 4096},
                     [&](std::size_t n) { return [&, p = prime_near.at(n)] { (void)draw_affine(p, rng)(p - 1); }; });
    WARN(growth);
}

TEST_CASE("task 4: the cost of a dot product") {
    Rng rng(1);
    const Verdict growth = grows_within({"Drawing and using a function on n blocks", 1, 64, 4096}, [&](std::size_t n) {
        return
            [&, key = std::vector<std::uint64_t>(n, 1)] { (void)draw_dot_product(mersenne_61, key.size(), rng)(key); };
    });
    WARN(growth);
}

TEST_CASE("task 5: the cost of count_collisions") {
    const Verdict growth =
        grows_within({"Counting among n keys, half of them in one slot,", 1, 64, 4096}, [](std::size_t n) {
            std::vector<Key> keys(n);
            std::iota(keys.begin(), keys.end(), 0);
            return [keys] { (void)count_collisions(keys, [](Key key) { return key % 2 * key; }); };
        });
    WARN(growth);
}
