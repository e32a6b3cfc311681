// Cuts what a compiler or a linker prints down to what a student can act on.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "build/compile.hpp"

namespace coinflip::grader::build {

// Whether `output` holds one of the phrases, to the letter.
[[nodiscard]] bool says_any(std::string_view output, std::initializer_list<std::string_view> phrases);

// The first few errors, each at the line of `submission` that led to it, with that line quoted. At most 4 KiB, and
// empty when `output` holds no error with a location.
[[nodiscard]] std::string explain_compiler_errors(std::string_view output, const SourceFile& submission);

// The header that `output` says could not be opened, as it names it. Empty if there is none.
[[nodiscard]] std::string unopened_header(std::string_view output);

// The first few names that are missing or defined twice. At most 4 KiB, and empty when `output` names none.
[[nodiscard]] std::string explain_linker_errors(std::string_view output, const SourceFile& submission);

}  // namespace coinflip::grader::build
