// Doubts about who gets a grade.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "batch/standing/steps.hpp"
#include "result/names.hpp"

namespace coinflip::grader::batch {
namespace {

bool has(const Student& student, const DoubtKind& kind) {
    return std::ranges::count(student.doubts, &kind, &Doubt::kind) > 0;
}

// A match by name alone could pass the work on to a namesake in a later sheet.
void doubt_change_of_row(const Facts& facts, StudentStanding& one) {
    lms::Alias& first = one.memory.row;
    const lms::Alias now{name_of(facts.sheet->system), facts.row_of(*one.student)->person.id};
    if (first.label != now.label || one.student->is_in_roster) {
        first = now;
    } else if (first.value != now.value) {
        one.doubts.emplace_back(doubt::other_row, first.value, now.value);
    }
}

// A student who has no work may own what was given to another, or to nobody.
void doubt_missing_work(const Facts& facts, const std::vector<std::string>& loose_work, StudentStanding& one) {
    const Student& student = *one.student;
    if (const lms::StudentRow* const row = facts.row_of(student)) {
        if (row->is_draft || facts.cell_of(student).is_draft) {
            one.doubts.emplace_back(doubt::draft);
        } else if (row->is_submitted) {
            one.doubts.emplace_back(doubt::not_exported);
        }
    }
    if (one.score && has(student, doubt::apart)) {
        one.doubts.emplace_back(doubt::may_have_work, student.group);
    } else if (one.score && !loose_work.empty()) {
        constexpr std::size_t most_named = 3;
        const std::span named = std::span(loose_work).first(std::min(loose_work.size(), most_named));
        one.doubts.emplace_back(
            doubt::may_have_work,
            fmt::format("{}{}", fmt::join(named, " or "), named.size() < loose_work.size() ? " or another" : ""));
    }
}

}  // namespace

void doubt_owners(const Facts& facts, std::span<StudentStanding> all) {
    // Work reaches the class's list if one of its owners is on it.
    std::set<const Attempt*> listed;
    for (const StudentStanding& one : all) {
        if (facts.sheet ? one.student->row.has_value() : one.student->is_in_roster || facts.roster.people.empty()) {
            listed.insert(one.attempt);
        }
    }
    std::vector<std::string> loose_work;
    std::multimap<std::string, std::string> taken_for;  // By the id of the other possible owner.
    for (StudentStanding& one : all) {
        const Student& student = *one.student;
        if (one.attempt == nullptr) {
            continue;
        }
        if (!listed.contains(one.attempt) || has(student, doubt::may_be_group)) {
            loose_work.push_back(student.id);
        }
        const bool has_row_of_group = facts.sheet && listed.contains(one.attempt) && one.attempt->owners.size() > 1 &&
                                      one.attempt->system == facts.sheet->system;
        if (student.row) {
            doubt_change_of_row(facts, one);
        } else if (facts.sheet && (!has_row_of_group || student.decision)) {
            one.doubts.emplace_back(doubt::not_in_sheet);
        }
        if (!one.attempt->could_be.empty()) {
            one.doubts.emplace_back(doubt::file_name, fmt::format("{}", fmt::join(one.attempt->could_be, " or ")));
        }
        for (const std::size_t number : student.attempts) {
            for (const std::string& other : facts.state.attempt(number).could_be) {
                taken_for.emplace(other, student.id);
            }
        }
    }
    constexpr std::ptrdiff_t a_few = 5;
    const auto is_zero_for_nothing = [](const StudentStanding& one) { return one.attempt == nullptr && one.score; };
    const std::ptrdiff_t zeros = std::ranges::count_if(all, is_zero_for_nothing);
    for (StudentStanding& one : all) {
        if (is_zero_for_nothing(one) && zeros >= a_few && 2 * zeros >= std::ssize(all)) {
            one.doubts.emplace_back(doubt::class_is_missing);
        }
        // Such as a folder "bob_again" beside "bob". The students are in the order of their ids, and so is their work.
        const std::string& id = one.student->id;
        for (auto other = std::ranges::upper_bound(loose_work, id);
             other != loose_work.end() && other->starts_with(id) && one.attempt != nullptr; ++other) {
            if (std::string_view("_- ").find((*other)[id.size()]) != std::string_view::npos) {
                one.doubts.emplace_back(doubt::same_student, *other);
            }
        }
        if (one.attempt == nullptr) {
            doubt_missing_work(facts, loose_work, one);
            if (const auto found = taken_for.find(one.student->id); found != taken_for.end()) {
                one.doubts.emplace_back(doubt::may_own_file, found->second);
            }
        }
    }
}

}  // namespace coinflip::grader::batch
