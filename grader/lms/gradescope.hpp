// Reads who handed in what from the submission_metadata.yml of a Gradescope export.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "intake/walk.hpp"
#include "lms/person.hpp"

namespace coinflip::grader::lms {

struct Submitters {
    std::vector<Person> people;  // Empty if the entry cannot be read.
    std::string created_at;
};

// By the submission's folder. The file holds every earlier result too, so it is parsed one entry at a time.
[[nodiscard]] std::map<std::string, Submitters> read_submitters(const intake::Reader& read);

}  // namespace coinflip::grader::lms
