// Finds where an assignment's files disagree with each other, without grading anything.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "catalog/assignment.hpp"

namespace coinflip::grader::calibrate {

// As the grader was built with them.
struct AuthorFiles {
    std::optional<std::string> lecture;
    std::optional<std::string> skeleton;  // Handouts derive their own, so an author need not keep one.
};

[[nodiscard]] AuthorFiles author_files(const Assignment& assignment);

// A sentence for each fault. The assignment has its own points, not a course's.
[[nodiscard]] std::vector<std::string> proofread(const Assignment& assignment, const AuthorFiles& files);

}  // namespace coinflip::grader::calibrate
