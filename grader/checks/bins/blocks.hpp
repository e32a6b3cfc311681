// A large input has more positions than 16 bits can number. They are judged in equal blocks.
#pragma once

#include <fmt/format.h>
#include <cstddef>
#include <string>

namespace coinflip::grader::bins_checks {

inline constexpr std::size_t large_size = 70000;
inline constexpr std::size_t block_count = 16;
inline constexpr std::size_t block_size = large_size / block_count;
static_assert(block_size * block_count == large_size);

// The positions of a block, such as "0 to 4374".
[[nodiscard]] inline std::string block_name(std::size_t block) {
    return fmt::format("{} to {}", block * block_size, (block + 1) * block_size - 1);
}

}  // namespace coinflip::grader::bins_checks
