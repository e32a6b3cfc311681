// The sentences that the tables, the pages and the terminal share.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "batch/standing/standing.hpp"

namespace coinflip::grader::batch {

// Fit to print.
[[nodiscard]] std::string in_words(const Doubt& doubt);
[[nodiscard]] std::string in_words(const std::vector<Doubt>& doubts);

// "12: 80 to 95: the seed changed"
[[nodiscard]] std::string in_words(const Change& change);

// "2 days late, 20% off". Empty if nothing is lost.
[[nodiscard]] std::string in_words(const Lateness& lateness);

// "compile error"
[[nodiscard]] std::string in_words(Status status);

// Those that keep the grade out of the upload, or else the others.
[[nodiscard]] std::vector<Doubt> doubts_that(bool hold, const StudentStanding& one);

// Empty unless the instructor changed the score.
[[nodiscard]] std::string override_reason(const StudentStanding& one);

// What the instructor must know of how the roster was read, and how the late policy was applied.
[[nodiscard]] std::vector<std::string> notes_on(const Facts& facts);

// The column that was filled, and each grade in it that is replaced.
[[nodiscard]] std::vector<std::string> notes_on_sheet(const Facts& facts, const Standing& standing);

}  // namespace coinflip::grader::batch
