// What an export holds, as far as it takes to tell whose each file is.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "calendar/stamp.hpp"
#include "intake/walk.hpp"
#include "lms/person.hpp"

namespace coinflip::grader::lms {

struct Listed {
    std::string name;
    intake::Member::Kind kind = intake::Member::Kind::file;
    std::int64_t modified = 0;
    std::string first_line{};  // Of a text file, which may be a receipt, a time stamp or a list of members.
};

// Whose a file or a folder at the top of an export is.
struct Owner {
    std::vector<Person> people;  // Empty if the LMS made it, and nothing says for whom.
    std::string anchor{};        // Names the attempt, in this export and in any other that holds it.
    Stamp stamp{};
    std::string file{};                   // What the student called it. Empty for a folder that the LMS made.
    std::string only_under{};             // The folder inside that holds the student's files, if the rest is the LMS's.
    std::string not_work{};               // Why it is not graded, if it is the LMS's own.
    std::vector<std::string> could_be{};  // The ids of other owners that its name would fit.
    bool late = false;
    std::string address{};  // The name that feedback needs in a zip. Empty if it cannot go back in one.
};

// By the name at the top. What does not fit the layout is left out.
using Owners = std::map<std::string, Owner>;

struct Listing {
    std::vector<Listed> members;  // In the order of the walk.
    Owners stated{};              // By a file of the platform's, where the names do not tell.
};

// Throws UsageError if the export cannot be read.
[[nodiscard]] Listing list_export(const std::filesystem::path& folder_or_archive);

// Adds what `member` states, if it is Gradescope's list of submitters.
void read_stated_owners(const intake::Member& member, Owners& stated);

struct TopEntry {
    bool is_folder = false;
    std::string first_line;                         // Of a text file.
    std::map<std::string, std::string> children{};  // Of a folder: their first lines, by name.
};

// What an LMS is shown to tell the owners by.
struct Top {
    std::map<std::string, TopEntry> entries;
    std::string wrapper;                     // The folder around everything, with its slash, or nothing.
    const std::set<std::string>& known_ids;  // Those of the class, as far as they are known.
    const Owners& stated;
};

// A name, fit for one part of an address: with a space for each slash, and for each of `marks`.
[[nodiscard]] std::string path_part(std::string_view name, std::string_view marks = "");

}  // namespace coinflip::grader::lms
