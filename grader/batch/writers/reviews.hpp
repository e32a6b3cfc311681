// For the instructor: a page for each student, with the code beside the feedback, and the other attempts.
#pragma once

#include "batch/writers/reports.hpp"

namespace coinflip::grader::batch {

// Writes review/<folder>.html for each student whose work has been graded.
void write_reviews(const ClassReport& report);

}  // namespace coinflip::grader::batch
