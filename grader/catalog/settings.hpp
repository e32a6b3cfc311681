// A course's own points, deductions, visibility and limits, from the file that `--course` names.
#pragma once

#include <filesystem>

#include "catalog/assignment.hpp"

namespace coinflip::grader {

// One file serves every assignment, and all of it is validated. Throws UsageError, naming the file and the key.
void apply_settings(Assignment& assignment, const std::filesystem::path& file);

}  // namespace coinflip::grader
