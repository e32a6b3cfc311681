// How each LMS names what stands at the top of its export.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "calendar/stamp.hpp"
#include "lms/listing.hpp"

namespace coinflip::grader::lms {

struct TopEntry {
    bool is_folder = false;
    std::string first_line;                         // Of a text file.
    std::map<std::string, std::string> children{};  // Of a folder: their first lines, by name.
};

// The files and folders at the top, by name.
using Top = std::map<std::string, TopEntry>;

// Whose such a file or folder is.
struct Claim {
    std::vector<Person> people;
    std::string anchor;  // Names the attempt, in this export and in any other that holds it.
    Stamp stamp{};
    std::string file{};        // What the student called it. Empty for a folder that the LMS made.
    std::string only_under{};  // The folder inside that holds the student's files, if the rest is the LMS's.
    std::string not_work{};    // Why it is not graded, if it is the LMS's own.
    std::string doubt{};       // Why it may be somebody else's.
    bool late = false;
    std::string address{};  // See addresses.hpp. Empty if feedback cannot go back in a zip.
};

// By the name at the top. What does not fit the layout is left out.
using Claims = std::map<std::string, Claim>;

// Where a name can be read in two ways, `known_ids` decide: those of the class, as far as they are known.
[[nodiscard]] Claims canvas_claims(const Top& top, const std::set<std::string>& known_ids);

[[nodiscard]] Claims moodle_claims(const Top& top);
[[nodiscard]] Claims blackboard_claims(const Top& top, const std::set<std::string>& known_ids);
[[nodiscard]] Claims brightspace_claims(const Top& top);
[[nodiscard]] Claims sakai_claims(const Top& top, const std::string& wrapper);
[[nodiscard]] Claims gradescope_claims(const Top& top, const std::map<std::string, Submitters>& metadata);
[[nodiscard]] Claims plain_claims(const Top& top);

}  // namespace coinflip::grader::lms
