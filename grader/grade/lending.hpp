// Sources for a program in which the reference stands in for the tasks that one task builds on. If that task passes
// there, its failure was the echo of a fault that an earlier task has already paid for.
#pragma once

#include <cstddef>
#include <string>

#include "catalog/assignment.hpp"

namespace coinflip::grader {

// The reference with only the tasks that `task` builds on. The others are not in it, so no submission can call them.
[[nodiscard]] std::string lender_source(const Assignment& assignment, std::size_t task);

// The submission, with its own functions for those tasks declared weak.
[[nodiscard]] std::string borrower_source(const Assignment& assignment, std::size_t task, const std::string& source);

}  // namespace coinflip::grader
