// A sample submission, written by a model, with one mistake.
#include "coinflip/hashing/hashing.hpp"

#include <algorithm>
#include <bit>
#include <random>
#include <stdexcept>
#include <utility>

#include "coinflip/support/wide.hpp"

namespace coinflip::hashing {

namespace {

using u64 = std::uint64_t;

// Uniform on 0 to top, by rejection on the high bits of the raw stream.
u64 up_to(u64 top, Rng& rng) {
    if (top == 0) {
        return 0;
    }
    for (;;) {
        if (const u64 x = rng.bits().next() >> std::countl_zero(top); x <= top) {
            return x;
        }
    }
}

// Double-and-add: 64 steps, and no wide arithmetic at all.
u64 add_mod(u64 x, u64 y, u64 p) { return x >= p - y ? x - (p - y) : x + y; }
u64 fma_mod(u64 a, u64 x, u64 b, u64 p) {
    for (; x != 0; x >>= 1, a = add_mod(a, a, p)) {
        if (x & 1) {
            b = add_mod(b, a, p);
        }
    }
    return b;
}

}  // namespace

std::uint64_t CarterWegman::operator()(Key key) const { return fma_mod(a, key, b, p) % m; }

CarterWegman draw_carter_wegman(std::uint64_t p, std::uint64_t m, Rng& rng) {
    if (p < 2 || m < 1 || m > p) {
        throw std::invalid_argument("Carter-Wegman hashing needs a prime p and from 1 to p slots");
    }
    if (p >> 32 == 0) {  // One draw names the whole function.
        const u64 index = p + up_to(p * (p - 1) - 1, rng);
        return {index / p, index % p, p, m};
    }
    return {p - 1 - up_to(p - 2, rng), up_to(p - 1, rng), p, m};
}

std::uint64_t MultiplyShift::operator()(Key key) const { return (a << (64 - word_bits)) * key >> (64 - slot_bits); }

MultiplyShift draw_multiply_shift(unsigned word_bits, unsigned slot_bits, Rng& rng) {
    if (slot_bits < 1 || slot_bits > word_bits || word_bits > 64) {
        throw std::invalid_argument("multiply-shift hashing needs 1 <= slot_bits <= word_bits <= 64");
    }
    return {rng() >> (64 - word_bits) | 1, word_bits, slot_bits};
}

std::uint64_t Affine::operator()(Key key) const { return fma_mod(a, key, b, p); }

Affine draw_affine(std::uint64_t p, Rng& rng) {
    if (p < 2) {
        throw std::invalid_argument("affine hashing needs a prime p");
    }
    std::uniform_int_distribution<u64> residue(0, p - 1);
    return {residue(rng), residue(rng), p};
}

// A 192-bit accumulator, reduced once.
std::uint64_t DotProduct::operator()(std::span<const std::uint64_t> key) const {
    if (key.size() != a.size()) {
        throw std::invalid_argument("the key must have one block for each multiplier of the dot product");
    }
    Wide sum{0, b};
    u64 carries = 0;
    for (std::size_t i = 0; i < key.size(); ++i) {
        const Wide next = wide_add(sum, wide_multiply(a[i], key[i]));
        carries += std::pair(next.high, next.low) < std::pair(sum.high, sum.low);
        sum = next;
    }
    return wide_remainder({wide_remainder({carries, sum.high}, p), sum.low}, p);
}

DotProduct draw_dot_product(std::uint64_t p, std::size_t blocks, Rng& rng) {
    if (p < 2) {
        throw std::invalid_argument("dot product hashing needs a prime p");
    }
    DotProduct f{std::vector<u64>(blocks), up_to(p - 1, rng), p};
    std::generate(f.a.rbegin(), f.a.rend(), [rng, p]() mutable { return up_to(p - 1, rng); });
    return f;
}

std::uint64_t count_collisions(std::span<const Key> keys, const std::function<std::uint64_t(Key)>& hash) {
    std::vector<std::pair<u64, Key>> heap;
    for (const Key key : keys) {
        heap.emplace_back(hash(key), key);
    }
    std::make_heap(heap.begin(), heap.end());
    std::sort_heap(heap.begin(), heap.end());
    u64 pairs = 0, run = 0;
    for (std::size_t i = 1; i < heap.size(); ++i) {
        if (heap[i].first != heap[i - 1].first) {
            run = 0;
        } else if (heap[i].second != heap[i - 1].second) {
            pairs += ++run;
        }
    }
    return pairs;
}

}  // namespace coinflip::hashing
