// Writes upload/: the grades for the LMS, and each student's feedback in one zip where the LMS takes that, or else in a
// table for a mail merge. Nothing of a held grade is in it.
#pragma once

#include <vector>

#include "batch/writers/reports.hpp"

namespace coinflip::grader::batch {

// Also writes the whole filled sheet. Returns each thing to upload or send, in the order to do it.
[[nodiscard]] std::vector<Upload> write_uploads(const ClassReport& report);

}  // namespace coinflip::grader::batch
