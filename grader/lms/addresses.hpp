// The name that a feedback file needs in a zip, for each LMS to give it to the owner of a submission.
#pragma once

#include <cstdint>
#include <string>

#include "lms/person.hpp"

namespace coinflip::grader::lms {

// Canvas takes the first two fields that are all digits for the user and the attachment, so the name keeps only
// letters.
[[nodiscard]] std::string canvas_address(const Person& owner, std::int64_t attachment);

// Moodle takes the second field for the participant or the team, so the name loses its underscores.
[[nodiscard]] std::string moodle_address(const Person& owner);

// `attempt` is the export's name up to the end of its date.
[[nodiscard]] std::string brightspace_address(const std::string& attempt, bool is_folder);

// Sakai skips the first folder, and finds the id in the parentheses of the second.
[[nodiscard]] std::string sakai_address(const std::string& wrapper, const std::vector<Person>& owners);

}  // namespace coinflip::grader::lms
