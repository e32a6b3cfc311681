#include "intake/walk.hpp"

#include <algorithm>
#include <vector>

#include "intake/archive.hpp"
#include "intake/bytes.hpp"
#include "intake/names.hpp"

namespace coinflip::grader::intake {
namespace {

void walk_folder(const fs::path& folder, const std::string& prefix, const Visitor& visit) {
    std::error_code error;
    std::vector<std::string> names;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        names.push_back(entry->path().filename().string());
    }
    if (error) {
        throw UsageError("cannot read " + folder.string() + ": " + error.message());
    }
    std::ranges::sort(names);
    for (const std::string& name : names) {
        const Member member = member_on_disk(folder / name, normalised(prefix + normalised(name)));
        if (!member.name.empty()) {
            visit(member);
        }
        if (member.kind == Member::Kind::folder) {
            walk_folder(member.path, member.name + "/", visit);
        }
    }
}

Packing packing_on_disk(const Member& member) {
    return member.kind == Member::Kind::file
               ? packing_of(read_up_to(reader_of(open_for_reading(member.path)), head_size))
               : Packing::none;
}

}  // namespace

void walk(const fs::path& folder_or_archive, const Visitor& visit) {
    const Member root = named_by_user(folder_or_archive);
    if (root.kind == Member::Kind::folder) {
        walk_folder(root.path, "", visit);
    } else if (const Packing packing = packing_on_disk(root); packing != Packing::none) {
        walk_archive(root, packing, visit);
    } else {
        throw BadArchive(folder_or_archive.string() + " is neither a folder nor a zip, tar or 7z archive");
    }
}

}  // namespace coinflip::grader::intake
