// What a run says when it ends.
#pragma once

#include <string>
#include <vector>

#include "batch/writers/reports.hpp"

namespace coinflip::grader::batch {

// For stderr: how the inputs were read, and each doubt.
[[nodiscard]] std::vector<std::string> closing_notes(const ClassReport& report);

// For stdout: what changed, what to upload, and last what is held. It is fit to print.
[[nodiscard]] std::string closing_summary(const ClassReport& report);

}  // namespace coinflip::grader::batch
