// Doubts about when work came, and when it was due.
#include <algorithm>

#include "batch/standing/steps.hpp"
#include "lms/lms.hpp"
#include "result/names.hpp"

namespace coinflip::grader::batch {
namespace {

bool has_class_due_time(const Student& student) { return !student.is_extended_here() && !student.lms_due; }

// The sheet's mark is about the latest work.
std::optional<bool> is_late_in_sheet(const Facts& facts, const StudentStanding& one) {
    const lms::StudentRow* const row = facts.row_of(*one.student);
    const bool is_this_work = row != nullptr && one.attempt != nullptr && !one.attempt->by_hand &&
                              !one.kept_earlier_work && one.attempt == latest_attempt(*one.student, facts.state);
    return is_this_work ? row->is_late : std::nullopt;
}

// What the whole class shows of the settings' due time.
struct Evidence {
    bool has_times = false;
    bool lms_disagrees = false;  // It takes some work for on time that is late by the settings.
    bool most_are_late = false;
};

Evidence evidence_in(const Facts& facts, std::span<const StudentStanding> all) {
    constexpr int a_week = 7;
    constexpr std::size_t a_small_class = 5;
    Evidence evidence;
    std::size_t timed = 0;
    std::size_t late = 0;
    std::size_t very_late = 0;
    bool is_marked = false;
    for (const StudentStanding& one : all) {
        if (!one.lateness.days || !has_class_due_time(*one.student)) {
            continue;
        }
        ++timed;
        late += one.lateness.days > 0 ? 1U : 0U;
        very_late += one.lateness.days > a_week ? 1U : 0U;
        is_marked = is_marked || is_late_in_sheet(facts, one).has_value();
        evidence.lms_disagrees =
            evidence.lms_disagrees || (one.lateness.days > 0 && is_late_in_sheet(facts, one) == false);
    }
    evidence.has_times =
        std::ranges::any_of(facts.state.attempts, [](const Attempt& one) { return one.time().is_time(); });
    // An LMS that marks the work as late bears out a late class, but not by how many days.
    evidence.most_are_late = 2 * very_late > timed || (!is_marked && timed >= a_small_class && 10 * late >= 9 * timed);
    return evidence;
}

void doubt_penalty(const Facts& facts, const Evidence& evidence, StudentStanding& one) {
    const Student& student = *one.student;
    const Deadline& deadline = facts.deadline;
    const auto text = [&](std::int64_t instant) { return deadline.zone().text(instant); };
    const auto percent_by = [&](std::optional<std::int64_t> due) {
        return deadline.lateness(one.attempt->time(), due).percent;
    };
    const lms::Lms& lms = lms::lms_of(one.attempt->system);
    const std::optional<bool> is_marked = is_late_in_sheet(facts, one);
    const double percent = one.lateness.percent;
    if (!one.lateness.days) {
        if ((evidence.has_times || lms.sheet_has_times) && student.due != never) {
            one.doubts.emplace_back(doubt::no_time,
                                    one.attempt->by_hand ? "If it was late, write an adjustment in overrides.csv."
                                    : evidence.has_times ? "Download the export and the sheet again."
                                                         : "That is because " + std::string(lms.without_times));
        }
    } else if (student.is_extended_here()) {
        if (const std::int64_t usual = student.lms_due.value_or(*deadline.due()); percent > percent_by(usual)) {
            one.doubts.emplace_back(doubt::short_extension, text(usual));
        }
    } else if (facts.sheet_due && !student.lms_due && percent != percent_by(facts.sheet_due)) {
        one.doubts.emplace_back(doubt::due_times_differ, text(*student.due), text(*facts.sheet_due));
    } else if (percent > 0 && (is_marked == false || (evidence.lms_disagrees && !student.lms_due))) {
        one.doubts.emplace_back(doubt::lms_says_on_time, text(*student.due));
    } else if (is_marked == true && one.lateness.handed_in < *student.due) {
        one.doubts.emplace_back(doubt::lms_says_late, text(*student.due));
    } else if (percent > 0 && evidence.most_are_late && !student.lms_due) {
        one.doubts.emplace_back(doubt::class_is_late, text(*student.due));
    }
}

void doubt_row(const Facts& facts, const lms::StudentRow& row, StudentStanding& one) {
    if (row.is_draft && !one.attempt->by_hand) {
        one.doubts.emplace_back(doubt::draft);
    }
    if (row.has_no_work && !one.attempt->by_hand && !latest_attempt(*one.student, facts.state)->is_in_last_export) {
        one.doubts.emplace_back(doubt::removed);
    }
    const auto is_as_new = [&](std::size_t number) {
        const Stamp listed = facts.state.attempt(number).listed_at;
        return listed.is_time() && !listed.is_before(row.handed_in);
    };
    if (one.attempt->listed_at.is_time() && row.handed_in.is_time() &&
        std::ranges::none_of(one.student->attempts, is_as_new)) {
        one.doubts.emplace_back(doubt::newer_in_sheet, row.handed_in.text(), one.attempt->listed_at.text());
    }
}

}  // namespace

void doubt_times(const Facts& facts, std::span<StudentStanding> all) {
    const Evidence evidence = evidence_in(facts, all);
    for (StudentStanding& one : all) {
        const Student& student = *one.student;
        if (facts.state.options.release && student.due > facts.now && one.has_feedback()) {
            one.doubts.emplace_back(doubt::early_release);
        }
        const lms::StudentRow* const row = facts.row_of(student);
        if (row != nullptr && !row->unread_status.empty() && one.has_feedback()) {
            one.doubts.emplace_back(doubt::unread_status, row->unread_status);
        }
        if (one.attempt == nullptr) {
            if (one.score && student.due > (facts.state.exported_at == 0 ? facts.now : facts.state.exported_at)) {
                one.doubts.emplace_back(doubt::not_due,
                                        student.due == never ? "no limit" : facts.deadline.zone().text(*student.due));
            }
            continue;
        }
        one.is_late = one.attempt->late || one.lateness.days > 0 || is_late_in_sheet(facts, one) == true;
        if (row != nullptr) {
            doubt_row(facts, *row, one);
        }
        if (one.graded_score && facts.deadline.costs_points()) {
            doubt_penalty(facts, evidence, one);
        }
        if (one.attempt->late && lms::lms_of(one.attempt->system).takes_its_own_penalty && student.decision &&
            (student.decision->score || student.decision->extension)) {
            one.doubts.emplace_back(doubt::lms_penalises, name_of(one.attempt->system));
        }
    }
}

}  // namespace coinflip::grader::batch
