#include "lms/delivery.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "intake/names.hpp"
#include "lms/layouts.hpp"
#include "result/names.hpp"

namespace coinflip::grader::lms {
namespace {

using Kind = intake::Member::Kind;

struct Reading {
    System system = System::plain;
    std::string wrapper;  // The folder around everything, with its slash, or nothing.
    Claims claims;
};

// Splits a name below `wrapper` into its first part and the rest. Both are empty for any other name.
std::pair<std::string, std::string> split(const std::string& name, const std::string& wrapper) {
    if (!name.starts_with(wrapper)) {
        return {};
    }
    const std::size_t slash = std::min(name.find('/', wrapper.size()), name.size());
    return {name.substr(wrapper.size(), slash - wrapper.size()), name.substr(std::min(slash + 1, name.size()))};
}

Top top_of(const Listing& listing, const std::string& wrapper) {
    Top top;
    for (const Listed& member : listing.members) {
        const auto [first, rest] = split(member.name, wrapper);
        if (first.empty() || first.starts_with('.') || first == "__MACOSX") {
            continue;
        }
        const TopEntry entry{!rest.empty() || member.kind == Kind::folder, rest.empty() ? member.first_line : ""};
        TopEntry& known = top.emplace(first, entry).first->second;
        if (!rest.empty()) {
            known.children.emplace(split(rest, "").first, member.first_line);
        }
    }
    return top;
}

// An LMS's layout must explain at least as much as is left over for the plain one, so a stray file decides nothing.
Reading read_below(const Listing& listing, const std::string& wrapper, const std::set<std::string>& known_ids) {
    const Top top = top_of(listing, wrapper);
    if (Claims claims = gradescope_claims(top, listing.gradescope); !claims.empty()) {
        return {System::gradescope, wrapper, std::move(claims)};
    }
    const Claims plain = plain_claims(top);
    for (const Reading& lms : {Reading{System::moodle, wrapper, moodle_claims(top)},
                               Reading{System::blackboard, wrapper, blackboard_claims(top, known_ids)},
                               Reading{System::brightspace, wrapper, brightspace_claims(top)},
                               Reading{System::sakai, wrapper, sakai_claims(top, wrapper)},
                               Reading{System::canvas, wrapper, canvas_claims(top, known_ids)}}) {
        const auto others =
            std::ranges::count_if(plain, [&](const auto& one) { return !lms.claims.contains(one.first); });
        if (!lms.claims.empty() && std::ssize(lms.claims) >= others) {
            return lms;
        }
    }
    return {System::plain, wrapper, plain};
}

Reading recognise(const Listing& listing, const std::string& assignment, const std::set<std::string>& known_ids) {
    const auto is_part_of_work = [&](const auto& claim) {
        const std::string stem = intake::plain_name(claim.second.people.front().id).stem;
        return stem == assignment || stem == assignment + "-handout" || stem == "src" || stem == "include" ||
               stem == "tests" || stem == "build";
    };
    Reading outer = read_below(listing, "", known_ids);
    if (outer.system == System::plain && outer.claims.size() == 1 && !known_ids.contains(outer.claims.begin()->first)) {
        // A lone folder wraps the class, unless it bears a student's id or looks like one student's work.
        Reading inner = read_below(listing, outer.claims.begin()->first + "/", known_ids);
        if (inner.system != System::plain ||
            std::ssize(inner.claims) > 2 * std::ranges::count_if(inner.claims, is_part_of_work)) {
            return inner;
        }
    }
    return outer;
}

bool is_own_list(const std::string& name, System system) {
    return name == "submission_metadata.yml" || (system == System::brightspace && name == "index.html") ||
           (system == System::sakai && name.starts_with("grades."));
}

// Where the LMS says which folder holds the student's files, it also makes one for those who handed in nothing.
bool set_aside_as_surroundings(Fate& fate, const Claim& claim, const std::string& rest) {
    if (claim.only_under.empty() || (rest.starts_with(claim.only_under) && !fate.is_folder)) {
        return false;
    }
    fate.reason = "not in " + claim.only_under;
    fate.routine = rest.find('/') == std::string::npos || rest.starts_with("Feedback");
    return true;
}

Work work_of(const Claim& claim) {
    Work work{claim.people, claim.anchor, claim.stamp, false, "", ""};
    for (Person& person : work.people) {
        person.id = printable_line(person.id);
        person.name = printable_line(person.name);
        std::erase_if(person.aliases, [](const Alias& alias) { return alias.value.empty(); });
    }
    return work;
}

void place(Fate& fate, const Listed& member, const Claim& claim, const std::string& rest, std::size_t work) {
    fate.handed_in_as = claim.file + (claim.file.empty() || rest.empty() ? "" : "/") + rest;
    fate.address = claim.address;
    fate.routine = true;
    if (!claim.not_work.empty()) {
        fate.reason = claim.not_work;
    } else if (member.kind != Kind::file) {
        fate.reason = "a link or a special file, which is never read";
        fate.routine = false;
    } else if (intake::is_clutter(fate.handed_in_as)) {
        fate.reason = "hidden, a backup, or in a generated folder";
    } else {
        fate.work = work;
    }
}

}  // namespace

std::string layout_of(System system) {
    return system == System::plain ? "a folder or a file for each student" : "a " + name_of(system) + " export";
}

Delivery sort_export(const Listing& listing, const std::string& assignment, const std::set<std::string>& known_ids) {
    const Reading reading = recognise(listing, assignment, known_ids);
    Delivery delivery{reading.system, {}, {}};
    std::map<std::string, std::size_t> by_anchor;
    for (const Listed& member : listing.members) {
        Fate& fate = delivery.fates.emplace_back(Fate{member.name, member.kind == Kind::folder});
        const auto [first, rest] = split(member.name, reading.wrapper);
        const auto found = reading.claims.find(first);
        if (found == reading.claims.end()) {
            const bool is_list = is_own_list(first, reading.system);
            fate.routine = is_list || intake::is_clutter(member.name);
            fate.reason = is_list ? "the list of submitters" : "belongs to no student in " + layout_of(reading.system);
            continue;
        }
        const Claim& claim = found->second;
        fate.student = printable_line(std::ranges::min(claim.people, {}, &Person::id).id);
        if (set_aside_as_surroundings(fate, claim, rest)) {
            continue;
        }
        const auto [known, is_new] = by_anchor.emplace(claim.anchor, delivery.works.size());
        Work& work = is_new ? delivery.works.emplace_back(work_of(claim)) : delivery.works[known->second];
        work.late |= claim.late;
        work.address = work.address.empty() ? claim.address : work.address;
        work.doubt = work.doubt.empty() ? printable_line(claim.doubt) : work.doubt;
        if (claim.stamp.clock == Clock::none && member.kind == Kind::file && member.modified > work.stamp.value) {
            work.stamp = {Clock::file_date, member.modified};
        }
        place(fate, member, claim, rest.substr(claim.only_under.size()), known->second);
    }
    return delivery;
}

}  // namespace coinflip::grader::lms
