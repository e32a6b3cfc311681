// The instructor's overview of a class.
#pragma once

#include <string>

#include "batch/writers/reports.hpp"

namespace coinflip::grader::batch {

// One self-contained page, for the top of the batch folder. It links to students/<folder>/feedback.html.
[[nodiscard]] std::string class_page(const ClassReport& report);

}  // namespace coinflip::grader::batch
