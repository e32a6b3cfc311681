// What an export holds, as far as it takes to tell whose each file is.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "intake/walk.hpp"
#include "lms/gradescope.hpp"

namespace coinflip::grader::lms {

struct Listed {
    std::string name;
    intake::Member::Kind kind = intake::Member::Kind::file;
    std::int64_t modified = 0;
    std::string first_line{};  // Of a text file, which may be Blackboard's receipt or Sakai's time stamp.
};

struct Listing {
    std::vector<Listed> members;                     // In the order of the walk.
    std::map<std::string, Submitters> gradescope{};  // By the submission's folder.
};

// Throws UsageError if the export cannot be read.
[[nodiscard]] Listing list_export(const std::filesystem::path& folder_or_archive);

}  // namespace coinflip::grader::lms
