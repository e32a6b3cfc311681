// Small jobs on text.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace coinflip {

// Untrusted bytes as valid UTF-8 that cannot drive a terminal or reorder a line. Newlines and tabs stay; every other
// control character and every invalid byte is spelled out, as in \x1b.
[[nodiscard]] std::string printable(std::string_view bytes);

// Like printable, and newlines are spelled out too.
[[nodiscard]] std::string printable_line(std::string_view bytes);

[[nodiscard]] std::string_view trim(std::string_view text);

// Only ASCII letters change.
[[nodiscard]] std::string lower(std::string_view text);

[[nodiscard]] std::string replace_all(std::string text, std::string_view from, std::string_view to);

// As one word for a POSIX shell, in quotes unless it needs none.
[[nodiscard]] std::string shell_word(const std::string& text);

// Up to the first newline, or all of it.
[[nodiscard]] std::string first_line(std::string_view text);

// With commas between the thousands.
[[nodiscard]] std::string grouped(std::uint64_t number);

// Without their line ends.
[[nodiscard]] std::vector<std::string_view> lines_of(std::string_view text);

// Breaks at spaces into lines of at most `width` bytes, where the words allow it.
[[nodiscard]] std::vector<std::string> wrap(std::string_view text, std::size_t width);

// "unknown <kind> '<name>'", then the nearest of `known`, or all of them if none is near.
[[nodiscard]] std::string unknown_name(std::string_view kind, std::string_view name,
                                       const std::vector<std::string>& known);

}  // namespace coinflip
