#include "lms/listing.hpp"

#include <algorithm>

#include "intake/bytes.hpp"

namespace coinflip::grader::lms {
namespace {

std::string first_line_of(const intake::Member& member) {
    try {
        const std::string head = intake::read_up_to(member.read, 1024);
        return head.substr(0, head.find_first_of("\r\n"));
    } catch (const UsageError&) {
        return {};  // If the file matters, unpacking it reports the cause.
    }
}

// Only the platform can write at the top or in the one folder around everything. Deeper down, a student could.
bool is_gradescope_metadata(const fs::path& name) {
    return name.filename() == "submission_metadata.yml" && !name.parent_path().has_parent_path() &&
           !name.parent_path().string().starts_with("submission_");
}

}  // namespace

Listing list_export(const fs::path& folder_or_archive) {
    Listing listing;
    intake::walk(folder_or_archive, [&](const intake::Member& member) {
        Listed& listed = listing.members.emplace_back(Listed{member.name, member.kind, member.modified});
        if (member.kind != intake::Member::Kind::file || std::ranges::count(member.name, '/') > 2) {
            return;
        }
        if (is_gradescope_metadata(member.name)) {
            listing.gradescope.merge(read_submitters(member.read));
        } else if (member.name.ends_with(".txt")) {
            listed.first_line = first_line_of(member);
        }
    });
    return listing;
}

}  // namespace coinflip::grader::lms
