// Phrases that every renderer shares, so that a result reads the same in each format.
#pragma once

#include <string>

#include "result/result.hpp"

namespace coinflip::grader::render {

// "70 / 100".
[[nodiscard]] std::string points(double score, double max_score);

// The same for a check, and "-5" or "0" for a deduction.
[[nodiscard]] std::string points(const CheckResult& check);

// One of a figure's numbers: a rate as a percentage, or a mean.
[[nodiscard]] std::string amount(const Figure& figure, double value);

// "exact 91.6%", "at most 31.5 in the long run".
[[nodiscard]] std::string theorem(const Figure& figure);

// A stored result may hold a reference's figure from fewer trials, which can look wrong and is not shown.
[[nodiscard]] bool has_reference(const Figure& figure);

// "yours 23.8%    reference 91.8%    exact 91.6%".
[[nodiscard]] std::string comparison(const Figure& figure);

// How far a figure may stray and still pass. It may be empty.
[[nodiscard]] std::string tolerance(const Figure& figure);

// How seldom correct code fails this decision.
[[nodiscard]] std::string certainty(const Figure& figure);

// How seldom correct code loses any point by chance.
[[nodiscard]] std::string fairness(const Result& result);

// Why nothing was checked, or nothing for a graded submission.
[[nodiscard]] std::string status_sentence(Status status);

}  // namespace coinflip::grader::render
