// Turns a sanitizer's report into a finding. The submission controls the report and has seen hidden inputs, so none of
// its text is repeated: it only selects one of our phrases and at most two lines of the student's own file.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grade/finding.hpp"

namespace coinflip::grader {

// The stack of the first error, innermost frame first, in hexadecimal. Empty if there is no report.
[[nodiscard]] std::vector<std::string> stack_in(std::string_view report);

// `frames` is what addr2line prints for that stack: a line for each frame. There is no finding if the kind of error is
// unknown, or if no frame lies in `submission`.
[[nodiscard]] std::optional<Finding> finding_in(std::string_view report, std::string_view frames,
                                                const build::SourceFile& submission);

}  // namespace coinflip::grader
