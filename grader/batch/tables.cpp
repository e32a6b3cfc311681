#include "batch/tables.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/text.hpp"
#include "batch/changes.hpp"
#include "lms/sheet.hpp"
#include "result/names.hpp"

namespace coinflip::grader::batch {
namespace {

using lms::Sheet;

std::string cell_of(std::string_view text) { return lms::text_cell(printable_line(text)); }

std::string truth(bool value) { return value ? "true" : "false"; }

}  // namespace

std::string grades_table(const ClassStanding& standing) {
    Sheet sheet{{{"student_id", "name", "score", "max_score", "status", "late", "seeded_by", "override", "note",
                  "folder", "graded_score", "attempt", "email", "group", "needs_a_look", "days_late", "late_penalty"}}};
    for (const Standing& one : standing.students) {
        const Student& student = *one.student;
        sheet.rows.push_back(
            {cell_of(student.id), cell_of(student.name), score_text(one.score), score_text(one.max_score),
             one.status ? name_of(*one.status) : "waiting", truth(one.late),
             one.attempt != nullptr ? cell_of(one.attempt->seeded_by()) : "", cell_of(one.override_reason()), one.note,
             folder_name(student.id), score_text(one.graded_score),
             one.attempt != nullptr ? std::to_string(one.attempt->number) : "", cell_of(student.email()),
             cell_of(student.group), cell_of(fmt::format("{}", fmt::join(one.doubts, " "))),
             one.days_late ? std::to_string(*one.days_late) : "", one.days_late ? score_text(one.late_penalty) : ""});
    }
    return sheet_bytes(sheet);
}

std::string points_table(const ClassStanding& standing) {
    Sheet sheet{{{"student_id", "name", "score"}}};
    for (const PassCount& check : standing.checks) {
        sheet.rows.front().push_back(check.id);
    }
    for (const Standing& one : standing.students) {
        Sheet::Row row{cell_of(one.student->id), cell_of(one.student->name), score_text(one.score)};
        std::ranges::transform(one.points, std::back_inserter(row), score_text);
        row.resize(sheet.rows.front().size());
        sheet.rows.push_back(std::move(row));
    }
    return sheet_bytes(sheet);
}

std::string similarity_table(const Likenesses& likenesses) {
    Sheet sheet{{{"student_a", "student_b", "percent"}}};
    for (const Likeness& pair : likenesses.pairs) {
        sheet.rows.push_back({cell_of(pair.one), cell_of(pair.other), std::to_string(pair.percent)});
    }
    return sheet_bytes(sheet);
}

std::string mail_table(const std::vector<const Standing*>& students, const fs::path& folder) {
    Sheet sheet{{{"email", "name", "student_id", "summary", "attachment"}}};
    for (const Standing* const one : students) {
        const Student& student = *one->student;
        sheet.rows.push_back({cell_of(student.email()), cell_of(student.name), cell_of(student.id), one->summary,
                              cell_of((folder / "students" / folder_name(student.id) / "feedback.html").string())});
    }
    return sheet_bytes(sheet);
}

std::string files_table(const ClassStanding& standing, const State& state) {
    std::set<std::size_t> counted{0};
    for (const Standing& one : standing.students) {
        counted.insert(one.attempt != nullptr ? one.attempt->number : 0);
    }
    Sheet sheet;
    for (const ExportedFile& file : state.last_export) {
        const std::string reason =
            file.reason.empty() && !counted.contains(file.attempt)
                ? "replaced by a later attempt, by one that is less late, or by the one that you chose"
                : file.reason;
        sheet.rows.push_back(
            {cell_of(file.name), cell_of(file.student), reason.empty() ? "graded" : "set_aside", cell_of(reason)});
    }
    std::ranges::sort(sheet.rows);
    sheet.rows.insert(sheet.rows.begin(), Sheet::Row{"file", "student_id", "outcome", "reason"});
    return sheet_bytes(sheet);
}

std::string attempts_table(const ClassStanding& standing, const State& state,
                           const std::vector<std::optional<double>>& scores) {
    Sheet sheet{{{"student_id", "attempt", "counts", "score", "from", "handed_in", "file", "problem"}}};
    for (const Standing& one : standing.students) {
        for (const std::size_t number : one.student->attempts) {
            const Attempt& attempt = state.attempt(number);
            sheet.rows.push_back({cell_of(one.student->id), std::to_string(number), truth(&attempt == one.attempt),
                                  score_text(scores[number - 1]), attempt.by_hand ? "by hand" : name_of(attempt.system),
                                  (attempt.listed_at.is_time() ? attempt.listed_at : attempt.stamp).text(),
                                  cell_of(attempt.file), cell_of(attempt.problem + attempt.fault)});
        }
    }
    return sheet_bytes(sheet);
}

std::string changes_table(std::span<const Change> changes, bool with_time) {
    Sheet sheet{{{"student_id", "old_score", "new_score", "cause", "time"}}};
    for (const Change& change : changes) {
        sheet.rows.push_back({cell_of(change.student), score_text(change.old_score), score_text(change.new_score),
                              cell_of(change.cause), change.time});
    }
    for (Sheet::Row& row : sheet.rows) {
        row.resize(row.size() - (with_time ? 0 : 1));
    }
    return sheet_bytes(sheet);
}

}  // namespace coinflip::grader::batch
