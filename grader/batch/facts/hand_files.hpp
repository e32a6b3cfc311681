// A source file that the instructor put into a student's folder is an attempt like any other.
#pragma once

#include <string>
#include <vector>

#include "batch/folder/state.hpp"

namespace coinflip::grader::batch {

// Adds each students/<folder>/<assignment>.cpp that the grader did not write, and returns a sentence on each. Throws
// UsageError if one cannot be graded, since the reports would replace it.
std::vector<std::string> take_hand_files(const Folder& folder, State& state);

}  // namespace coinflip::grader::batch
