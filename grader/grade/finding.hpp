// A fault that was found in the code itself, and not only in its answers.
#pragma once

#include <cstddef>
#include <string>

#include "build/compile.hpp"

namespace coinflip::grader {

struct Finding {
    std::string message;
    std::string hint;
    bool deducts = true;   // It is undefined behaviour or a leak.
    bool explains = true;  // It can be why an answer is wrong.
};

// For when the probe has seen a random word used twice.
[[nodiscard]] Finding copied_generator();

// A line of the submission, counted from 1, as an indented line of a message.
[[nodiscard]] std::string quoted_line(const build::SourceFile& submission, std::size_t line);

}  // namespace coinflip::grader
