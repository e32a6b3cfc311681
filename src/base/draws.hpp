// Random draws for the inputs of checks and quizzes.
#pragma once

#include <cstdint>

#include "coinflip/support/rng.hpp"

namespace coinflip {

// A number from `least` to `most`, both included.
[[nodiscard]] inline std::uint64_t between(std::uint64_t least, std::uint64_t most, Rng& rng) {
    return least + rng.below(most - least + 1);
}

}  // namespace coinflip
