// These time your code, so they only warn: a busy machine can upset them. The grader counts steps instead.
#include <doctest/doctest.h>

#include <cstdint>
#include <vector>

#include "coinflip/bloom/bloom.hpp"
#include "coinflip/testing/growth.hpp"

using namespace coinflip;
using namespace coinflip::bloom;
using namespace coinflip::testing;

namespace {

Filter full(std::size_t words) {
    return {64 * words, std::vector(words, ~std::uint64_t{0}), {{{1, 0}, {2, 0}, 64 * words}}};
}

}  // namespace

TEST_SUITE_BEGIN("cost");  // So they run after the others.

TEST_CASE("task 1: the cost of shape_for") {
    const Verdict growth =
        grows_within({"Planning for n keys", 0}, [](std::size_t n) { return [n] { (void)shape_for(n, 0.01); }; });
    WARN(growth);
}

TEST_CASE("task 2: the cost of make_filter") {
    Rng rng(1);
    RandomHashSource source(rng);
    const Verdict growth = grows_within({"Making a filter of n words", 1, 64, 4096}, [&](std::size_t n) {
        return [&, n] { (void)make_filter({64 * n, 3}, source); };
    });
    WARN(growth);
}

TEST_CASE("task 3: the cost of insert") {
    const Verdict growth = grows_within({"Inserting into a filter of n words", 0, 256, 65536}, [](std::size_t n) {
        return [filter = full(n)]() mutable { insert(filter, 7); };
    });
    WARN(growth);
}

TEST_CASE("task 4: the cost of may_contain") {
    const Verdict growth = grows_within({"Asking a filter of n words", 0, 256, 65536}, [](std::size_t n) {
        return [filter = full(n)] { (void)may_contain(filter, 7); };
    });
    WARN(growth);
}
