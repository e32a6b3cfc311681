// For the instructor: a page for each student, with the code beside the feedback, and the other attempts.
#pragma once

#include <optional>
#include <vector>

#include "batch/standing.hpp"

namespace coinflip::grader::batch {

// Writes review/<folder>.html. `scores` has the last score of each attempt, in the order of their numbers.
void write_reviews(const Folder& folder, const State& state, const ClassStanding& standing,
                   const std::vector<std::optional<double>>& scores);

}  // namespace coinflip::grader::batch
