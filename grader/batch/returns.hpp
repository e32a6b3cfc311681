// Sends each student's feedback on its way: in one zip where the LMS takes that, and else in a table for a mail merge.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "batch/standing.hpp"

namespace coinflip::grader::batch {

// Writes upload/feedback.zip and upload/mail_merge.csv, or removes either if it would be empty. `sheet` holds the bytes
// of upload/gradebook.csv, if there is one. Returns each thing to upload or send, the sheet included.
[[nodiscard]] std::vector<Upload> write_returns(const Folder& folder, const State& state, const ClassStanding& standing,
                                                const std::function<Assessment(const Student&)>& assess,
                                                const std::string& sheet);

}  // namespace coinflip::grader::batch
