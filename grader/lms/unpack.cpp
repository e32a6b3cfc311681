#include "lms/unpack.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include "intake/bytes.hpp"
#include "intake/content.hpp"
#include "intake/limits.hpp"

namespace coinflip::grader::lms {
namespace {

// Of a file over its limit the intake needs only the start, and to see that it is too large. Returns the bytes written.
std::uint64_t copy_out(const intake::Member& member, const fs::path& path) {
    const Descriptor file(::open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600));
    if (!file.is_open()) {
        throw_system_error("write " + path.string());
    }
    std::string block = intake::read_up_to(member.read, intake::block_size);
    const bool is_archive =
        intake::packing_of(std::string_view(block).substr(0, intake::head_size)) != intake::Packing::none;
    const std::uint64_t limit = is_archive ? intake::max_archive_bytes : intake::max_source_bytes;
    if (member.size.value_or(0) > limit) {
        write_all(file, block, path);
        fs::resize_file(path, limit + 1);
        return block.size();
    }
    std::uint64_t written = 0;
    for (; !block.empty() && written <= limit; block = intake::read_up_to(member.read, intake::block_size)) {
        write_all(file, block, path);
        written += block.size();
    }
    return written;
}

}  // namespace

std::vector<Unpacked> unpack(const fs::path& folder_or_archive, const SortedExport& sorted,
                             std::optional<TemporaryFolder>& scratch) {
    std::vector<Unpacked> works(sorted.works.size());
    std::vector<std::uint64_t> bytes(works.size());
    std::size_t seen = 0;
    const auto require_unchanged = [&](bool holds) {
        if (!holds) {
            throw UsageError(folder_or_archive.string() + " changed while it was read; run the command again");
        }
    };
    intake::walk(folder_or_archive, [&](const intake::Member& member) {
        require_unchanged(seen < sorted.members.size() && sorted.members[seen].file == member.name);
        const ExportMember& place = sorted.members[seen++];
        if (!place.work) {
            return;
        }
        Unpacked& work = works[*place.work];
        if (work.files.size() == intake::max_members || bytes[*place.work] > intake::max_unpacked_bytes) {
            work.problem =
                fmt::format("The submission passes the limit of {} files or {} GiB. Hand in the source file alone.",
                            intake::max_members, intake::max_unpacked_bytes >> 30);
            return;
        }
        if (member.path.empty() && !scratch) {
            scratch.emplace();
        }
        const fs::path path = member.path.empty() ? scratch->path() / std::to_string(seen) : member.path;
        try {
            bytes[*place.work] += member.path.empty() ? copy_out(member, path) : 0;
            work.files.push_back({path, place.handed_in_as});
        } catch (const intake::BadArchive&) {
            work.fault = member.name + " is damaged or encrypted in the export; download the export again";
        } catch (const std::bad_alloc&) {
            work.fault = "there is not enough memory to unpack " + member.name;
        }
    });
    require_unchanged(seen == sorted.members.size());
    return works;
}

}  // namespace coinflip::grader::lms
