// What the source and the compiler's warnings say about values that were never set. No sanitizer sees their use, so it
// is proved by two builds that fill them differently and then answer differently.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "grade/finding.hpp"

namespace coinflip::grader {

// A number, a flag or a pointer, or an array of them, that is declared without a value.
struct BareDeclaration {
    std::size_t line = 0;
    std::size_t end = 0;  // Where in the source a value would go.
    bool is_flag = false;
};

// In the order of the source.
[[nodiscard]] std::vector<BareDeclaration> bare_declarations(std::string_view source);

// The compiler's own fill is not enough: it may assume any value for a variable that was never set. So these get 0 in
// the source, and each flag gets `flag`.
[[nodiscard]] std::string with_values(std::string source, std::span<const BareDeclaration> declarations, bool flag);

// Where the compiler warned of such a value, or else where the file first allocates raw memory.
[[nodiscard]] std::optional<std::size_t> suspect_line(const build::SourceFile& submission, std::string_view warnings);

// For when two builds have answered differently.
[[nodiscard]] Finding unset_value_finding(const build::SourceFile& submission, std::optional<std::size_t> line);

}  // namespace coinflip::grader
