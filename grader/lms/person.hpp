// Who an export, a sheet or a roster says that somebody is.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace coinflip::grader::lms {

// `plain` is a folder or a file for each student, under a name of the instructor's choosing.
enum class System { plain, canvas, moodle, blackboard, gradescope, brightspace, sakai };

constexpr auto names_of(System /*any*/) {
    return std::to_array<std::string_view>(
        {"plain", "Canvas", "Moodle", "Blackboard", "Gradescope", "Brightspace", "Sakai"});
}

// An id besides the system's own: a login, a student number, an email.
struct Alias {
    std::string label;  // Says which of these it is, as the source calls it.
    std::string value;

    bool operator==(const Alias&) const = default;
};

// The name that an anonymous export gives everybody.
inline constexpr std::string_view anonymous = "anon";

// All of it is valid UTF-8, and otherwise untrusted.
struct Person {
    std::string id;  // The system's own.
    std::string name;
    std::vector<Alias> aliases{};
    std::vector<std::string> groups{};  // Several only where a sheet's column of groups is not known by its title.
};

}  // namespace coinflip::grader::lms
