// Opens a batch folder of format 1, which kept only each student's last entry and its grading, and no options.
#pragma once

#include "batch/state.hpp"

namespace coinflip::grader::batch {

// Fills an empty state, and writes nothing. Points, visibility, the seed and the release are recovered from the stored
// results. Throws UsageError if a record is lost or damaged.
void migrate(const Folder& folder, State& state);

}  // namespace coinflip::grader::batch
