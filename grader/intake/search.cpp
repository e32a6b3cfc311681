#include "intake/search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "base/text.hpp"
#include "intake/archive.hpp"
#include "intake/bytes.hpp"
#include "intake/limits.hpp"
#include "intake/names.hpp"

namespace coinflip::grader::intake {
namespace {

[[noreturn]] void refuse(const std::string& where, const std::string& limit) {
    throw Refusal(
        fmt::format("The submission passes the limit of {}, at {}. Hand in the source file alone.", limit, where));
}

// A name can be a megabyte long, and ends up in messages. Its end tells the most.
std::string shortened(const std::string& name) {
    constexpr std::size_t longest = 1000;
    return name.size() <= longest ? name : "..." + name.substr(name.size() - longest);
}

}  // namespace

void Search::visit(const Member& member, const Place& place) {
    const std::string where = shortened(place.prefix + member.name);
    if (++members_ > max_members) {
        refuse(where, grouped(max_members) + " members");
    }
    Member file = member;
    if (place.depth > 0) {
        file.read = metered(member, where);
    }
    if (member.kind == Member::Kind::folder) {
        return;
    }
    if (member.kind != Member::Kind::file) {
        const std::string reason =
            member.kind == Member::Kind::link ? "is a link, and links are not followed" : "is not a regular file";
        place.alone ? choice_.note(where + " " + reason + ".") : choice_.pass_over(where, reason);
        return;
    }
    if (!place.alone && is_clutter(member.name)) {
        choice_.pass_over(where, "is hidden or in a generated folder, where the grader does not look");
        return;
    }
    std::string head = read_up_to(file.read, head_size);
    const Packing packing = packing_of(head);
    file.read = rejoined(std::move(head), std::move(file.read));
    if (packing == Packing::none) {
        choice_.consider(file, where, place.alone);
    } else if (packing == Packing::empty) {
        // Any data file that starts with zeros looks like this, so the limits on archives do not apply.
        choice_.note(where + " is an empty archive.");
    } else {
        file.name = where;
        open(file, packing, place);
    }
}

void Search::open(const Member& archive, Packing packing, const Place& place) {
    if (place.depth == max_depth) {
        refuse(archive.name, fmt::format("{} archives inside one another", max_depth));
    }
    // An inner archive is part of the outer one's size already.
    const std::uint64_t size = archive.size.value_or(0);
    archive_bytes_ += place.depth == 0 ? size : 0;
    if (std::max(archive_bytes_, size) > max_archive_bytes) {
        refuse(archive.name, fmt::format("{} MiB of archives", max_archive_bytes >> 20));
    }
    const std::size_t members_before = members_;
    const std::size_t candidates_before = choice_.candidates_seen();
    const Place inside{.prefix = archive.name + "/", .depth = place.depth + 1};
    try {
        walk_archive(archive, packing, [&](const Member& member) { visit(member, inside); });
    } catch (const BadArchive& error) {
        // A bad archive beside the work does no harm. One that holds work may also hide its rival.
        if (place.alone || choice_.candidates_seen() > candidates_before) {
            throw Refusal(error.what());
        }
        choice_.warn(error.what());
        return;
    }
    if (members_ == members_before) {
        choice_.note(archive.name + " is an empty archive.");
    }
}

// The declared size counts at once, so that a bomb is refused before it is unpacked. Bytes beyond it count as they
// come.
Reader Search::metered(const Member& member, const std::string& where) {
    const std::uint64_t declared = member.size.value_or(0);
    count_unpacked(declared, where);
    return [this, &member, where, prepaid = std::make_shared<std::uint64_t>(declared)](std::span<char> buffer) {
        const std::size_t count = member.read(buffer);
        const std::uint64_t covered = std::min<std::uint64_t>(*prepaid, count);
        *prepaid -= covered;
        count_unpacked(count - covered, where);
        return count;
    };
}

void Search::count_unpacked(std::uint64_t bytes, const std::string& where) {
    if (bytes > max_unpacked_bytes - unpacked_bytes_) {
        refuse(where, fmt::format("{} GiB unpacked", max_unpacked_bytes >> 30));
    }
    unpacked_bytes_ += bytes;
}

}  // namespace coinflip::grader::intake
