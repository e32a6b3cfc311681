/// \file
/// Raw random bits from a seed.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <type_traits>

namespace coinflip {

/// A bijection that makes each high bit depend on the whole word. Where only those bits matter, it does for scramble().
[[nodiscard]] constexpr std::uint64_t scramble_high(std::uint64_t word) noexcept {
    word = (word ^ (word >> 30)) * 0xBF58476D1CE4E5B9;
    return (word ^ (word >> 27)) * 0x94D049BB133111EB;
}

/// Scatters the bits of a word. It is a bijection: the output function of SplitMix64 (Steele, Lea and Flood).
[[nodiscard]] constexpr std::uint64_t scramble(std::uint64_t word) noexcept {
    word = scramble_high(word);
    return word ^ (word >> 31);
}

#ifdef COINFLIP_NOTE_DRAWS
/// Only in the grader's build: tells it where in its stream a draw is made, so that it sees a word that is used twice.
void note_draw(std::uint64_t first_word_of_state, std::uint64_t second_word_of_state) noexcept;
#endif

/// A stream of random bits, by the `xoshiro256**` algorithm of Blackman and Vigna.
///
/// The course treats the bits as independent and fair. A seed gives the same stream on every machine. A copy repeats
/// the original's stream, so pass a source by reference. It is not fit for cryptography.
class BitSource {
public:
    /// Starts the stream that belongs to `seed`.
    explicit constexpr BitSource(std::uint64_t seed) noexcept {
        for (std::uint64_t& word : state_) {
            seed += 0x9E3779B97F4A7C15;
            word = scramble(seed);
        }
    }

    /// The next 64 bits.
    [[nodiscard]] constexpr std::uint64_t next() noexcept {
        auto& [a, b, c, d] = state_;
#ifdef COINFLIP_NOTE_DRAWS
        if (!std::is_constant_evaluated()) {
            note_draw(a, b);
        }
#endif
        const std::uint64_t output = std::rotl(b * 5, 7) * 9;
        const std::uint64_t shifted = b << 17;
        c ^= a;
        d ^= b;
        b ^= c;
        a ^= d;
        c ^= shifted;
        d = std::rotl(d, 45);
        return output;
    }

private:
    std::array<std::uint64_t, 4> state_{};
};

}  // namespace coinflip
