#include "checks/hashing/families.hpp"

#include <fmt/format.h>

#include <bit>

#include "checks/kit/inputs.hpp"
#include "checks/kit/literal.hpp"

namespace coinflip::grader::hashing_checks {
namespace {

bool is_listed_prime(std::uint64_t p) { return std::ranges::find(primes, p) != primes.end(); }

std::uint64_t all_ones(unsigned bits) { return ~std::uint64_t{0} >> (64 - bits); }

// Miller and Rabin's test. These bases decide every number below 2^64.
bool is_prime(std::uint64_t n) {
    const auto times = [n](std::uint64_t x, std::uint64_t y) { return wide_remainder(wide_multiply(x, y), n); };
    const int twos = std::countr_zero(n - 1);
    const auto passes = [&](std::uint64_t base) {
        std::uint64_t power = 1;
        for (std::uint64_t exponent = (n - 1) >> twos; exponent > 0; exponent /= 2, base = times(base, base)) {
            power = exponent % 2 == 1 ? times(power, base) : power;
        }
        bool found = power == 1;
        for (int step = 0; step < twos; ++step, power = times(power, power)) {
            found = found || power == n - 1;
        }
        return found;
    };
    return std::ranges::all_of(Numbers{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37},
                               [&](std::uint64_t base) { return base == n || passes(base); });
}

}  // namespace

std::uint64_t random_prime(std::uint64_t least, std::uint64_t most, Rng& rng) {
    std::uint64_t odd = between(least, most, rng) | 1;
    while (!is_prime(odd)) {
        odd += 2;
    }
    return odd;
}

Description describe(const CarterWegmanFamily& family) {
    const auto [p, m] = family;
    return {fmt::format("draw_carter_wegman({}, {}, rng)", literal(p), literal(m)),
            {{"p", p}, {"m", m}, {"a", 1, p - 1}, {"b", 0, p}},
            p - 1,
            m - 1};
}

Description describe(const MultiplyShiftFamily& family) {
    const auto [w, l] = family;
    return {fmt::format("draw_multiply_shift({}, {}, rng)", w, l),
            {{"word_bits", w}, {"slot_bits", l}, {"a", 1, std::uint64_t{1} << (w - 1), 2}},
            all_ones(w),
            all_ones(l)};
}

Description describe(const AffineFamily& family) {
    const std::uint64_t p = family.p;
    return {fmt::format("draw_affine({}, rng)", literal(p)), {{"p", p}, {"a", 0, p}, {"b", 0, p}}, p - 1, p - 1};
}

Description describe(const DotProductFamily& family) {
    const auto [p, blocks] = family;
    std::vector<Field> fields{{"p", p}, {"b", 0, p}, {"a.size()", blocks}};
    for (std::size_t i = 0; i < blocks; ++i) {
        fields.push_back({fmt::format("a[{}]", i), 0, p});
    }
    return {fmt::format("draw_dot_product({}, {}, rng)", literal(p), blocks), std::move(fields), p - 1, p - 1};
}

Numbers values_of(const hashing::CarterWegman& h) { return {h.p, h.m, h.a, h.b}; }

Numbers values_of(const hashing::MultiplyShift& h) { return {h.word_bits, h.slot_bits, h.a}; }

Numbers values_of(const hashing::Affine& h) { return {h.p, h.a, h.b}; }

Numbers values_of(const hashing::DotProduct& h) {
    Numbers values{h.p, h.b, h.a.size()};
    for (const std::uint64_t multiplier : h.a) {
        values.push_back(multiplier);
    }
    return values;
}

hashing::CarterWegman member(const CarterWegmanFamily& family, const Numbers& values) {
    return {values[2], values[3], family.p, family.m};
}

hashing::MultiplyShift member(const MultiplyShiftFamily& family, const Numbers& values) {
    return {values[2], family.word_bits, family.slot_bits};
}

hashing::Affine member(const AffineFamily& family, const Numbers& values) { return {values[1], values[2], family.p}; }

hashing::DotProduct member(const DotProductFamily& family, const Numbers& values) {
    return {Numbers(values.begin() + 3, values.end()), values[1], family.p};
}

bool is_legal(const CarterWegmanFamily& family) {
    return is_listed_prime(family.p) && 1 <= family.m && family.m <= family.p;
}

bool is_legal(const MultiplyShiftFamily& family) {
    return 1 <= family.slot_bits && family.slot_bits <= family.word_bits && family.word_bits <= 64;
}

bool is_legal(const AffineFamily& family) { return is_listed_prime(family.p); }

bool is_legal(const DotProductFamily& family) { return is_listed_prime(family.p); }

std::vector<CarterWegmanFamily> carter_wegman_families(Rng& rng) {
    std::vector<CarterWegmanFamily> families;
    for (const std::uint64_t p : primes) {
        for (const std::uint64_t m : Numbers{10, 1, 2, 1024, 1 + rng.below(p), p}) {
            families.push_back({p, std::min(m, p)});
        }
    }
    return families;
}

std::vector<MultiplyShiftFamily> multiply_shift_families(Rng& rng) {
    std::vector<MultiplyShiftFamily> families;
    for (unsigned w = 1; w <= 64; ++w) {
        families.push_back({w, static_cast<unsigned>(1 + rng.below(w))});
        families.push_back({w, w});
    }
    for (const unsigned l : {1U, 10U, 31U, 32U, 33U, 63U}) {
        families.push_back({64, l});
    }
    return families;
}

std::vector<AffineFamily> affine_families() {
    std::vector<AffineFamily> families(primes.size());
    std::ranges::transform(primes, families.begin(), [](std::uint64_t p) { return AffineFamily{p}; });
    return families;
}

std::vector<DotProductFamily> dot_product_families() {
    std::vector<DotProductFamily> families;
    for (const std::size_t blocks : {2U, 0U, 1U, 3U, 9U, 70U}) {
        for (const std::uint64_t p : primes) {
            families.push_back({p, blocks});
        }
    }
    families.push_back({5, 300});
    families.push_back({mersenne_61, 2049});
    families.push_back({largest_prime, 4099});
    return families;
}

std::vector<Numbers> every_choice(const std::vector<Field>& fields) {
    std::vector<Numbers> choices(1);
    for (const Field& field : fields) {
        std::vector<Numbers> longer;
        for (const Numbers& choice : choices) {
            for (std::uint64_t rank = 0; rank < field.count; ++rank) {
                longer.emplace_back(choice).push_back(field.at(rank));
            }
        }
        choices = std::move(longer);
    }
    return choices;
}

}  // namespace coinflip::grader::hashing_checks
