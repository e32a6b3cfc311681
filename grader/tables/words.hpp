// Compares names and titles that people and systems spell in different ways.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace coinflip::grader {

// With an ordinary space for each no-break space.
[[nodiscard]] std::string plainly_spaced(std::string_view text);

// In lower case. "HW7: MinCut" has the words hw, 7, min and cut.
[[nodiscard]] std::vector<std::string> words_of(std::string_view text);

// The words, with nothing between them. "Team 2" and "team_2" have the same.
[[nodiscard]] std::string squeezed(std::string_view text);

// The words, in alphabetical order. "Sample, A" and "A Sample" have the same.
[[nodiscard]] std::string sorted_words(std::string_view text);

// Whether `phrase`, or its plural, is a run of whole words of `text`.
[[nodiscard]] bool mentions(std::string_view text, std::string_view phrase);

// Whether it mentions one of the phrases, which stand between bars: "quiz|problem set".
[[nodiscard]] bool mentions_any(std::string_view text, std::string_view phrases);

// Whether all of it is one of such phrases, whatever its case, spaces and punctuation.
[[nodiscard]] bool is_one_of(std::string_view text, std::string_view phrases);

// Whether one name could be the other in another order, shortened, or squeezed as Canvas does.
[[nodiscard]] bool names_agree(std::string_view one, std::string_view other);

}  // namespace coinflip::grader
