// Decides what may be written into each student's cell. An empty cell may, and so may one that holds a grade of ours.
// Any other is a person's.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "batch/standing/steps.hpp"
#include "lms/gradebook.hpp"
#include "lms/lms.hpp"
#include "result/names.hpp"
#include "tables/numbers.hpp"

namespace coinflip::grader::batch {
namespace {

// Its grade is empty if there is nothing to send.
Offer offer_for(const Facts& facts, const StudentStanding& one) {
    if (!one.score) {
        return {one.is_excused() ? std::string(lms::lms_of(facts.sheet->system).excusal) : "", std::nullopt};
    }
    const double share = one.max_score > 0 ? *one.score / one.max_score : 0;
    return {grade_text(share * facts.points_in_sheet()), share};
}

bool shows(const lms::Cell& cell, std::optional<double> points) {
    constexpr double rounding = 0.00501;
    return cell.number && points && std::abs(*cell.number - *points) <= rounding;
}

// Once the LMS is seen to hold one of our offers, those before it are gone. If one comes back, a person put it there.
bool recognise(const Facts& facts, const lms::Cell& cell, std::vector<Offer>& offered) {
    const auto seen = std::find_if(offered.rbegin(), offered.rend(), [&](const Offer& offer) {
        return shows(cell, number_in(offer.grade, '.')) ||
               (offer.share && shows(cell, *offer.share * facts.points_in_sheet()));
    });
    if (seen == offered.rend()) {
        return false;
    }
    offered.erase(offered.begin(), std::prev(seen.base()));
    return true;
}

// An override that is written after a person's grade was shown to the instructor is an answer to it.
bool is_overruled(const StudentStanding& one, const lms::Cell& cell) {
    const Student& student = *one.student;
    return student.has_final_override() && student.before != nullptr && student.before->held_cell == cell.text &&
           student.before->decision != one.memory.decision;
}

void compare_with_cell(const Facts& facts, StudentStanding& one) {
    const lms::Lms& lms = lms::lms_of(facts.sheet->system);
    const lms::Cell cell = facts.cell_of(*one.student);
    if (!cell.is_open()) {
        if ((one.attempt != nullptr || one.score) && !one.is_excused()) {
            one.doubts.emplace_back(doubt::closed_cell, cell.why_closed());
        }
        return;
    }
    const bool is_ours = recognise(facts, cell, one.memory.offered);
    one.to_send = offer_for(facts, one).grade;
    if (one.to_send.empty()) {
        if (one.is_excused()) {
            one.doubts.emplace_back(doubt::excuse_there, name_of(lms.system));
        } else if (is_ours && !one.is_waiting()) {
            one.doubts.emplace_back(doubt::withdrawn, cell.text);
        }
        return;
    }
    if (cell.holds_grade() && !is_ours && !shows(cell, number_in(one.to_send, '.'))) {
        // The time is in no sentence. It makes a second edit to the same grade a new doubt.
        const Doubt typed(doubt::typed_grade, cell.text, one.to_send,
                          facts.sheet->cell(*facts.row_of(*one.student), facts.sheet->graded_at));
        one.doubts.push_back(typed);
        one.memory.held_cell = cell.text;
        if (is_overruled(one, cell)) {
            one.memory.confirmed.push_back(key_of(typed, one.attempt));
        }
    } else if (const Reported* const before = one.student->before;
               before != nullptr && !before->held_cell.empty() && before->held_cell != cell.text &&
               facts.state.ledger.offered_from.contains(facts.state.options.sheet.digest)) {
        one.doubts.emplace_back(doubt::old_sheet, before->held_cell);
        one.memory.held_cell = before->held_cell;
    }
    if (one.score > one.max_score && !lms.above_maximum.empty()) {
        one.doubts.emplace_back(doubt::above_maximum, one.to_send, name_of(lms.system), lms.above_maximum);
    }
}

}  // namespace

void compare_with_cells(const Facts& facts, std::span<StudentStanding> all) {
    for (StudentStanding& one : all) {
        if (one.student->row) {
            compare_with_cell(facts, one);
        }
    }
}

// An excusal is for one student alone, and a group's grade does not undo it.
void compare_within_groups(const Facts& facts, std::span<StudentStanding> all) {
    std::map<std::string, std::vector<StudentStanding*>> groups;
    for (StudentStanding& one : all) {
        const Student& student = *one.student;
        if (lms::lms_of(facts.sheet->system).gives_grade_to_group && student.row && !student.group.empty() &&
            !one.is_excused() && facts.cell_of(student).is_open()) {
            groups[student.group].push_back(&one);
        }
    }
    for (const auto& [group, members] : groups) {
        std::set<std::string> grades;
        for (const StudentStanding* const one : members) {
            grades.insert(one->is_held() ? "held" : one->to_send.empty() ? "none" : one->to_send);
        }
        for (StudentStanding* const one : members) {
            if (grades.size() > 1 && !one->to_send.empty() && !one->is_held()) {
                one->doubts.emplace_back(doubt::group_differs, name_of(facts.sheet->system), group,
                                         fmt::format("{}", fmt::join(grades, ", ")));
            }
        }
    }
}

void offer_unless_held(const Facts& facts, StudentStanding& one) {
    if (one.is_held()) {
        one.to_send.clear();
    }
    if (one.to_send.empty()) {
        return;
    }
    one.memory.held_cell.clear();
    // A grade that a person typed stays theirs, though we agree with it.
    std::vector<Offer>& offered = one.memory.offered;
    const lms::Cell cell = facts.cell_of(*one.student);
    if (const Offer offer = offer_for(facts, one);
        (offered.empty() || offered.back() != offer) &&
        (!shows(cell, number_in(offer.grade, '.')) || recognise(facts, cell, offered))) {
        offered.push_back(offer);
    }
}

}  // namespace coinflip::grader::batch
