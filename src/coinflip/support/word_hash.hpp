/// \file
/// The cheaper function that the structures built for speed use.
#pragma once

#include <cstdint>

#include "coinflip/support/hash_function.hpp"

namespace coinflip {

/// A uniform word. It uses only the values of the source's functions, since a source promises nothing else.
[[nodiscard]] inline std::uint64_t draw_word(HashSource& source) {
    std::uint64_t word = 0;
    for (int quarter = 0; quarter < 4; ++quarter) {
        word = (word << 16) | source.draw(std::size_t{1} << 16)(0);
    }
    return word;
}

/// A bijection on words, so that one evaluation can supply several positions.
///
/// That those behave like independent, truly random ones is measured and not proved.
struct WordHash {
    std::uint64_t a = 1;  ///< The multiplier, which is odd.
    std::uint64_t b = 0;  ///< The offset.

    /// A new function.
    [[nodiscard]] static WordHash drawn_from(HashSource& source) { return {draw_word(source) | 1, draw_word(source)}; }

    /// The key's word.
    [[nodiscard]] constexpr std::uint64_t operator()(std::uint64_t key) const noexcept { return scramble(a * key + b); }
};

}  // namespace coinflip
