// Numbers as spreadsheets write them, in any locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace coinflip::grader {

// Reads "1,000.5", "1.000,5", "1 000,5", "1'000.5" and a typographic minus. "1,000" is a thousand or one, and is read
// only if the decimal `mark` is known. Empty for anything else.
[[nodiscard]] std::optional<double> number_in(std::string_view cell, std::optional<char> mark = {});

// The decimal mark that a cell gives away, if it is a number that can be read in one way only.
[[nodiscard]] std::optional<char> mark_in(std::string_view cell);

// To two decimals at most, and without a mark between the thousands.
[[nodiscard]] std::string grade_text(double points);

}  // namespace coinflip::grader
