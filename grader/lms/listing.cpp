#include "lms/listing.hpp"

#include <algorithm>

#include "base/text.hpp"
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

}  // namespace

Listing list_export(const fs::path& folder_or_archive) {
    Listing listing;
    intake::walk(folder_or_archive, [&](const intake::Member& member) {
        Listed& listed = listing.members.emplace_back(Listed{member.name, member.kind, member.modified});
        if (member.kind != intake::Member::Kind::file || std::ranges::count(member.name, '/') > 2) {
            return;
        }
        read_stated_owners(member, listing.stated);
        if (member.name.ends_with(".txt")) {
            listed.first_line = first_line_of(member);
        }
    });
    return listing;
}

std::string path_part(std::string_view name, std::string_view marks) {
    std::string text = printable_line(name);
    std::ranges::replace_if(
        text,
        [&](char letter) { return letter == '/' || letter == '\\' || marks.find(letter) != std::string_view::npos; },
        ' ');
    return text;
}

}  // namespace coinflip::grader::lms
