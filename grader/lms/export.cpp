#include "lms/export.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "intake/names.hpp"
#include "lms/lms.hpp"
#include "result/names.hpp"
#include "tables/words.hpp"

namespace coinflip::grader::lms {
namespace {

using Kind = intake::Member::Kind;

struct Layout {
    System system = System::plain;
    std::string wrapper;  // The folder around everything, with its slash, or nothing.
    Owners owners;
};

// Splits a name below `wrapper` into its first part and the rest. Both are empty for any other name.
std::pair<std::string, std::string> split(const std::string& name, const std::string& wrapper) {
    if (!name.starts_with(wrapper)) {
        return {};
    }
    const std::size_t slash = std::min(name.find('/', wrapper.size()), name.size());
    return {name.substr(wrapper.size(), slash - wrapper.size()), name.substr(std::min(slash + 1, name.size()))};
}

Top top_of(const Listing& listing, const std::string& wrapper, const std::set<std::string>& known_ids) {
    Top top{{}, wrapper, known_ids, listing.stated};
    for (const Listed& member : listing.members) {
        const auto [first, rest] = split(member.name, wrapper);
        if (first.empty() || first.starts_with('.') || first == "__MACOSX") {
            continue;
        }
        const TopEntry entry{!rest.empty() || member.kind == Kind::folder, rest.empty() ? member.first_line : ""};
        TopEntry& known = top.entries.emplace(first, entry).first->second;
        if (!rest.empty()) {
            known.children.emplace(split(rest, "").first, member.first_line);
        }
    }
    return top;
}

// A student can make a file's name fit a second layout too, but only in the part that follows the LMS's own. So among
// layouts that explain equally many names, the true one leaves the most to the student.
std::pair<std::size_t, std::size_t> fit_of(const Owners& owners) {
    std::size_t left_to_students = 0;
    for (const auto& [name, owner] : owners) {
        left_to_students += owner.file.size();
    }
    return {owners.size(), left_to_students};
}

// An LMS's layout must explain at least as much as is left over for the plain one, so a stray file decides nothing.
Layout read_below(const Listing& listing, const std::string& wrapper, const std::set<std::string>& known_ids) {
    const Top top = top_of(listing, wrapper, known_ids);
    Layout best{System::plain, wrapper, {}};
    for (const Lms* const lms : all_systems) {
        if (Owners owners = lms->owners(top); fit_of(owners) > fit_of(best.owners)) {
            best = {lms->system, wrapper, std::move(owners)};
        }
    }
    Owners by_name = plain.owners(top);
    const auto others =
        std::ranges::count_if(by_name, [&](const auto& one) { return !best.owners.contains(one.first); });
    return std::ssize(best.owners) >= others ? best : Layout{System::plain, wrapper, std::move(by_name)};
}

Layout recognise(const Listing& listing, const std::string& assignment, const std::set<std::string>& known_ids) {
    const auto is_part_of_work = [&](const auto& owner) {
        const std::string stem = intake::plain_name(owner.second.people.front().id).stem;
        return stem == assignment || stem == assignment + "-handout" || stem == "src" || stem == "include" ||
               stem == "tests" || stem == "build";
    };
    Layout outer = read_below(listing, "", known_ids);
    if (outer.system == System::plain && outer.owners.size() == 1 && !known_ids.contains(outer.owners.begin()->first)) {
        // A lone folder wraps the class, unless it bears a student's id or looks like one student's work.
        Layout inner = read_below(listing, outer.owners.begin()->first + "/", known_ids);
        if (inner.system != System::plain ||
            std::ssize(inner.owners) > 2 * std::ranges::count_if(inner.owners, is_part_of_work)) {
            return inner;
        }
    }
    return outer;
}

// Where the LMS says which folder holds the student's files, it also makes one for those who handed in nothing.
bool set_aside_as_surroundings(ExportMember& sorted, const Owner& owner, const std::string& rest) {
    if (owner.only_under.empty() || (rest.starts_with(owner.only_under) && !sorted.is_folder)) {
        return false;
    }
    sorted.reason = "not in " + owner.only_under;
    sorted.routine = rest.find('/') == std::string::npos || rest.starts_with("Feedback");
    return true;
}

Work work_of(const Owner& owner) {
    Work work{owner.people, owner.anchor, owner.stamp, false, {}, ""};
    for (Person& person : work.people) {
        person.id = printable_line(person.id);
        person.name = printable_line(person.name);
        std::erase_if(person.aliases, [](const Alias& alias) { return alias.value.empty(); });
    }
    return work;
}

void place(ExportMember& sorted, const Listed& member, const Owner& owner, const std::string& rest, std::size_t work) {
    sorted.handed_in_as = owner.file + (owner.file.empty() || rest.empty() ? "" : "/") + rest;
    sorted.address = owner.address;
    sorted.routine = true;
    if (!owner.not_work.empty()) {
        sorted.reason = owner.not_work;
    } else if (member.kind != Kind::file) {
        sorted.reason = "a link or a special file, which is never read";
        sorted.routine = false;
    } else if (intake::is_clutter(sorted.handed_in_as)) {
        sorted.reason = "hidden, a backup, or in a generated folder";
    } else {
        sorted.work = work;
    }
}

}  // namespace

std::string layout_of(System system) {
    return system == System::plain ? "a folder or a file for each student" : "a " + name_of(system) + " export";
}

SortedExport sort_export(const Listing& listing, const std::string& assignment,
                         const std::set<std::string>& known_ids) {
    const Layout layout = recognise(listing, assignment, known_ids);
    SortedExport result{layout.system, {}, {}};
    std::map<std::string, std::size_t> by_anchor;
    for (const Listed& member : listing.members) {
        ExportMember& sorted = result.members.emplace_back(ExportMember{member.name, member.kind == Kind::folder});
        const auto [first, rest] = split(member.name, layout.wrapper);
        const auto found = layout.owners.find(first);
        if (found == layout.owners.end() || found->second.people.empty()) {
            const bool is_list = !squeezed(first).empty() && is_one_of(first, lms_of(layout.system).own_files);
            sorted.routine = is_list || intake::is_clutter(member.name);
            sorted.reason = is_list ? "the list of submitters" : "belongs to no student in " + layout_of(layout.system);
            continue;
        }
        const Owner& owner = found->second;
        sorted.student = printable_line(std::ranges::min(owner.people, {}, &Person::id).id);
        if (set_aside_as_surroundings(sorted, owner, rest)) {
            continue;
        }
        const auto [known, is_new] = by_anchor.emplace(owner.anchor, result.works.size());
        Work& work = is_new ? result.works.emplace_back(work_of(owner)) : result.works[known->second];
        work.late |= owner.late;
        work.address = work.address.empty() ? owner.address : work.address;
        std::ranges::transform(owner.could_be, std::back_inserter(work.could_be), printable_line);
        if (owner.stamp.clock == Clock::none && member.kind == Kind::file && member.modified > work.stamp.value) {
            work.stamp = {Clock::file_date, member.modified};
        }
        place(sorted, member, owner, rest.substr(owner.only_under.size()), known->second);
    }
    return result;
}

}  // namespace coinflip::grader::lms
