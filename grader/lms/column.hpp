// Chooses the column of a grade sheet that an assignment's scores go into.
#pragma once

#include <string>
#include <vector>

#include "lms/grade_sheet.hpp"

namespace coinflip::grader::lms {

// An assignment of the course, and the phrases by which a column's title may name it.
struct Topic {
    std::string id;
    std::vector<std::string> names;
    bool id_is_common = false;  // Then the id alone rules out only a guess: "Bloom filters, with testing" is bloom's.
};

// `wanted` is a title, a part of one, or empty. Throws UsageError, with the way on, rather than choose a column whose
// title names another of `topics` or written work, or guess at one that holds grades. A whole title is always taken.
// `earlier` is the title that earlier runs filled, if any, and rules out a guess.
[[nodiscard]] GradeColumn choose_column(const GradeSheet& sheet, const std::string& wanted,
                                        const std::string& assignment, const std::vector<Topic>& topics,
                                        const std::string& earlier = "");

}  // namespace coinflip::grader::lms
