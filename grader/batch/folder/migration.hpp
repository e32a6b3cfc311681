// Opens batch folders of earlier formats. Nothing here writes.
#pragma once

#include "batch/folder/state.hpp"

namespace coinflip::grader::batch {

// Format 1 kept only each student's last entry and its grading, and no options. This fills an empty state. Points,
// visibility, the seed and the release are recovered from the stored results. Throws UsageError if a record is lost or
// damaged.
void migrate_format_1(const Folder& folder, State& state);

// Formats 1 and 2 did not note what was in upload/. Every score that they reported may have been.
void recover_offers(State& state);

}  // namespace coinflip::grader::batch
