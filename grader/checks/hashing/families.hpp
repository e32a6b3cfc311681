// What the task text says about each family, in a form that lets one check serve all four.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "checks/hashing/operations.hpp"

namespace coinflip::grader::hashing_checks {

using hashing::mersenne_61;

// About two thirds of 2^64, where reducing a random word favours the lower half two to one.
inline constexpr std::uint64_t two_thirds_prime = 12297829382473034447U;
inline constexpr std::uint64_t largest_prime = 0 - std::uint64_t{59};

// Small ones, and one on each side of where a product or a sum outgrows a signed or an unsigned word.
inline constexpr std::array<std::uint64_t, 14> primes{17,
                                                      2,
                                                      3,
                                                      5,
                                                      251,
                                                      65537,
                                                      2147483647,
                                                      4294967291,
                                                      4294967311,
                                                      1000000000039,
                                                      mersenne_61,
                                                      9223372036854775783,
                                                      two_thirds_prime,
                                                      largest_prime};

// A prime from a little above a random number between `least` and `most`.
[[nodiscard]] std::uint64_t random_prime(std::uint64_t least, std::uint64_t most, Rng& rng);

// A large one, at which reducing a random word is far from fair.
[[nodiscard]] inline std::uint64_t awkward_prime(Rng& rng) {
    return random_prime(two_thirds_prime - (Key{1} << 58), two_thirds_prime + (Key{1} << 58), rng);
}

// A field of a function. A draw gives it one of `count` values: least, least + step, and so on.
struct Field {
    std::string name;  // As C++, after "h.".
    std::uint64_t least = 0;
    std::uint64_t count = 1;
    std::uint64_t step = 1;

    [[nodiscard]] std::uint64_t at(std::uint64_t rank) const { return least + rank * step; }
    [[nodiscard]] std::uint64_t most() const { return at(count - 1); }
    [[nodiscard]] std::uint64_t rank(std::uint64_t value) const {
        return step == 1 ? value - least : (value - least) / step;
    }
    [[nodiscard]] bool allows(std::uint64_t value) const {
        return least <= value && value <= most() && at(rank(value)) == value;
    }
};

struct Description {
    std::string draw;  // The call of the draw function, as C++.
    std::vector<Field> fields;
    std::uint64_t largest_key = 0;  // Or the largest block.
    std::uint64_t largest_slot = 0;
};

[[nodiscard]] Description describe(const CarterWegmanFamily& family);
[[nodiscard]] Description describe(const MultiplyShiftFamily& family);
[[nodiscard]] Description describe(const AffineFamily& family);
[[nodiscard]] Description describe(const DotProductFamily& family);

// The fields' values, in the order of the description. A vector's size comes before its elements.
[[nodiscard]] Numbers values_of(const hashing::CarterWegman& h);
[[nodiscard]] Numbers values_of(const hashing::MultiplyShift& h);
[[nodiscard]] Numbers values_of(const hashing::Affine& h);
[[nodiscard]] Numbers values_of(const hashing::DotProduct& h);

// The inverse of values_of.
[[nodiscard]] hashing::CarterWegman member(const CarterWegmanFamily& family, const Numbers& values);
[[nodiscard]] hashing::MultiplyShift member(const MultiplyShiftFamily& family, const Numbers& values);
[[nodiscard]] hashing::Affine member(const AffineFamily& family, const Numbers& values);
[[nodiscard]] hashing::DotProduct member(const DotProductFamily& family, const Numbers& values);

// Whether the task allows these arguments. Only the listed primes count as primes.
[[nodiscard]] bool is_legal(const CarterWegmanFamily& family);
[[nodiscard]] bool is_legal(const MultiplyShiftFamily& family);
[[nodiscard]] bool is_legal(const AffineFamily& family);
[[nodiscard]] bool is_legal(const DotProductFamily& family);

// Families of every size, the easiest to read first.
[[nodiscard]] std::vector<CarterWegmanFamily> carter_wegman_families(Rng& rng);
[[nodiscard]] std::vector<MultiplyShiftFamily> multiply_shift_families(Rng& rng);
[[nodiscard]] std::vector<AffineFamily> affine_families();
[[nodiscard]] std::vector<DotProductFamily> dot_product_families();

// Every way to fill the fields, in the lexicographic order of their ranks.
[[nodiscard]] std::vector<Numbers> every_choice(const std::vector<Field>& fields);

}  // namespace coinflip::grader::hashing_checks
