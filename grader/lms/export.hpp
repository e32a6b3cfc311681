// Recognises an export, and sorts its files into the attempts that they belong to.
#pragma once

#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "calendar/stamp.hpp"
#include "lms/listing.hpp"

namespace coinflip::grader::lms {

// What one student or one group handed in at one time.
struct Work {
    std::vector<Person> people;
    std::string anchor;  // The same in every export of this system that holds the work.
    Stamp stamp;
    bool late = false;
    std::vector<std::string> could_be;  // See Owner.
    std::string address;                // Of its feedback in a zip, if the LMS takes one.
};

// A member of the export, and what became of it.
struct ExportMember {
    std::string file;
    bool is_folder = false;
    std::string student{};
    std::optional<std::size_t> work{};  // Set if it is searched for the file to grade,
    std::string handed_in_as{};         // under this name.
    std::string reason{};               // Why it is not graded. Empty if it is.
    bool routine = false;               // Whether that needs nobody's attention.
    std::string address{};              // Of feedback on this very file. It may differ within a work.
};

struct SortedExport {
    System system = System::plain;
    std::vector<Work> works;
    std::vector<ExportMember> members;  // In the order of the listing.
};

// For a sentence: "a Canvas export".
[[nodiscard]] std::string layout_of(System system);

// Has no works if nothing in the listing is a student's. `known_ids` are those of the class, as far as they are known.
[[nodiscard]] SortedExport sort_export(const Listing& listing, const std::string& assignment,
                                       const std::set<std::string>& known_ids);

}  // namespace coinflip::grader::lms
