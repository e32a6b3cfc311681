#include <doctest/doctest.h>

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "coinflip/hashing/hashing.hpp"
#include "coinflip/testing/testing.hpp"

using namespace coinflip;
using namespace coinflip::hashing;
using namespace coinflip::testing;

namespace {

constexpr std::uint64_t largest_prime = 18446744073709551557U;  // 2^64 - 59

// Three quarters of 2^64, to within 17.
constexpr std::uint64_t huge_prime = 13835058055282163729U;

// `draw()` is uniform on the numbers below `count`, which is huge. So it is odd or in the upper half by two fair coins.
template <class Draw>
void check_spread(const std::string& name, std::uint64_t count, Draw draw) {
    const auto kinds = equally_likely<std::string>({"low and even", "low and odd", "high and even", "high and odd"});
    const auto kind = [&] {
        const std::uint64_t value = draw();
        return std::string(value < count / 2 ? "low" : "high") + (value % 2 == 0 ? " and even" : " and odd");
    };
    const Verdict spread = has_distribution({name + " in a huge family", kinds, 0.05}, kind);
    CHECK(spread);
}

// The same chance for each a from `least_a` and each b from 0, both below p.
std::map<std::vector<std::uint64_t>, double> every_pair(std::uint64_t least_a, std::uint64_t p) {
    std::vector<std::vector<std::uint64_t>> pairs;
    for (std::uint64_t index = least_a * p; index < p * p; ++index) {
        pairs.push_back({index / p, index % p});
    }
    return equally_likely(pairs);
}

// How many pairs of these different keys collide.
template <class Function>
std::uint64_t pairs_under(const Function& h, const std::vector<Key>& keys) {
    std::map<std::uint64_t, std::uint64_t> met;
    std::uint64_t count = 0;
    for (const Key key : keys) {
        count += met[h(key)]++;
    }
    return count;
}

}  // namespace

TEST_CASE("task 1: a Carter-Wegman function follows its formula") {
    const CarterWegman small{.a = 3, .b = 4, .p = 17, .m = 6};
    CHECK(small(0) == 4);
    CHECK(small(8) == 5);

    // Modulo p, (p - 1)(p - 1) is 1.
    const CarterWegman large{.a = mersenne_61 - 1, .b = 5, .p = mersenne_61, .m = 1000};
    CHECK(large(mersenne_61 - 1) == 6);
}

TEST_CASE("task 1: draw_carter_wegman fills in every field") {
    Rng rng(1);
    for (int draw = 0; draw < 50; ++draw) {
        const CarterWegman h = draw_carter_wegman(5, 2, rng);
        REQUIRE(h.p == 5);
        REQUIRE(h.m == 2);
        REQUIRE(h.a >= 1);
        REQUIRE(h.a < 5);
        REQUIRE(h.b < 5);
    }
}

TEST_CASE("task 1: the generator decides each function, and all are equally likely") {
    const auto draw = [](Rng& rng) {
        const CarterWegman h = draw_carter_wegman(3, 2, rng);
        return std::vector{h.a, h.b};
    };
    CHECK(follows_its_generator<Rng>(draw));
    Rng rng(2);
    CHECK(has_distribution({"{a, b} for p = 3", every_pair(1, 3), 0.04}, [&] { return draw(rng); }));
    check_spread("a", huge_prime, [&] { return draw_carter_wegman(huge_prime, 10, rng).a; });
    check_spread("b", huge_prime, [&] { return draw_carter_wegman(huge_prime, 10, rng).b; });
}

TEST_CASE("task 1: two keys seldom collide") {
    Rng rng(2);
    const auto collide = [&] { return pairs_under(draw_carter_wegman(mersenne_61, 8, rng), {0, Key{1} << 60}) > 0; };
    CHECK(has_rate({"The keys 0 and 2^60 share one of 8 slots", at_most(1.0 / 8), 0.05}, collide));
}

TEST_CASE("task 2: multiply-shift keeps the top bits of the word") {
    const MultiplyShift small{.a = 5, .word_bits = 4, .slot_bits = 2};
    CHECK(small(1) == 1);
    CHECK(small(6) == 3);

    const MultiplyShift large{.a = 3, .word_bits = 64, .slot_bits = 10};
    CHECK(large(Key{1} << 63) == 512);
}

TEST_CASE("task 2: draw_multiply_shift reaches exactly the odd words") {
    Rng rng(3);
    std::set<std::uint64_t> seen;
    for (int draw = 0; draw < 200; ++draw) {
        const MultiplyShift h = draw_multiply_shift(3, 2, rng);
        REQUIRE(h.word_bits == 3);
        REQUIRE(h.slot_bits == 2);
        seen.insert(h.a);
    }
    CHECK(seen == std::set<std::uint64_t>{1, 3, 5, 7});
}

TEST_CASE("task 2: the generator decides each function, and all are equally likely") {
    const auto draw = [](Rng& rng) { return draw_multiply_shift(3, 1, rng).a; };
    CHECK(follows_its_generator<Rng>(draw));
    Rng rng(3);
    CHECK(has_distribution({"a for words of 3 bits", equally_likely<std::uint64_t>({1, 3, 5, 7}), 0.04},
                           [&] { return draw(rng); }));
    check_spread("a / 2", Key{1} << 63, [&] { return draw_multiply_shift(64, 8, rng).a / 2; });
}

TEST_CASE("task 3: an affine function follows its formula") {
    const Affine small{.a = 3, .b = 4, .p = 17};
    CHECK(small(8) == 11);

    const Affine large{.a = 1, .b = largest_prime - 1, .p = largest_prime};
    CHECK(large(100) == 99);
}

TEST_CASE("task 3: the generator decides each function, and two keys get independent slots") {
    const auto slots = [](Rng& rng) {
        const Affine h = draw_affine(3, rng);
        return std::vector{h(0), h(1)};
    };
    CHECK(follows_its_generator<Rng>(slots));
    Rng rng(4);
    CHECK(has_distribution({"{h(0), h(1)} for p = 3", every_pair(0, 3), 0.04}, [&] { return slots(rng); }));
    check_spread("a", huge_prime, [&] { return draw_affine(huge_prime, rng).a; });
    check_spread("b", huge_prime, [&] { return draw_affine(huge_prime, rng).b; });
}

TEST_CASE("task 4: a dot product follows its formula") {
    const DotProduct small{.a = {1, 2, 3}, .b = 4, .p = 7};
    CHECK(small(std::vector<std::uint64_t>{4, 5, 6}) == 1);

    const std::vector<std::uint64_t> minus_ones(100, largest_prime - 1);
    const DotProduct large{.a = minus_ones, .b = 5, .p = largest_prime};
    CHECK(large(minus_ones) == 105);
}

TEST_CASE("task 4: draw_dot_product gives each block its own multiplier") {
    Rng rng(5);
    const DotProduct h = draw_dot_product(mersenne_61, 100, rng);
    CHECK(h.p == mersenne_61);
    CHECK(h.a.size() == 100);
    std::set<std::uint64_t> numbers(h.a.begin(), h.a.end());
    CHECK(numbers.size() == 100);

    const DotProduct next = draw_dot_product(mersenne_61, 100, rng);
    numbers.insert(next.a.begin(), next.a.end());
    CHECK_MESSAGE(numbers.size() == 200, "Two functions must not get the same random numbers. Is `rng` copied?");
}

TEST_CASE("task 4: the generator decides each function, and all are equally likely") {
    const auto draw = [](Rng& rng) {
        const DotProduct h = draw_dot_product(3, 1, rng);
        return std::vector{h.a.at(0), h.b};
    };
    CHECK(follows_its_generator<Rng>(draw));
    Rng rng(5);
    CHECK(has_distribution({"{a[0], b} for p = 3", every_pair(0, 3), 0.04}, [&] { return draw(rng); }));
    check_spread("a[1]", huge_prime, [&] { return draw_dot_product(huge_prime, 2, rng).a.at(1); });
    check_spread("b", huge_prime, [&] { return draw_dot_product(huge_prime, 2, rng).b; });
}

TEST_CASE("task 5: count_collisions counts pairs of different keys") {
    const auto last_digit = [](Key key) { return key % 10; };
    CHECK(count_collisions(std::vector<Key>{}, last_digit) == 0);
    CHECK(count_collisions(std::vector<Key>{1, 12, 21, 3, 31, 2}, last_digit) == 4);
    CHECK(count_collisions(std::vector<Key>{7, 17, 7}, last_digit) == 1);
}
