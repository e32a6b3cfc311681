#include "batch/writers/tables.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "batch/writers/words.hpp"
#include "result/names.hpp"
#include "tables/sheet.hpp"

namespace coinflip::grader::batch {
namespace {

std::string as_text(std::string_view text) { return text_cell(printable_line(text)); }

std::string truth(bool value) { return value ? "true" : "false"; }

Sheet grades_table(const Standing& standing) {
    Sheet sheet{
        {{"student_id", "name", "score", "max_score", "status", "late", "seeded_by", "override", "note", "folder",
          "graded_score", "attempt", "email", "group", "needs_a_look", "days_late", "late_penalty", "held"}}};
    for (const StudentStanding& one : standing.students) {
        const Student& student = *one.student;
        const std::optional<int>& days = one.lateness.days;
        sheet.rows.push_back(
            {as_text(student.id), as_text(student.name), score_text(one.score), score_text(one.max_score),
             one.is_waiting() ? "waiting" : name_of(one.graded == nullptr ? Status::no_submission : one.graded->status),
             truth(one.is_late), one.attempt != nullptr ? as_text(one.attempt->seeded_by()) : "",
             as_text(override_reason(one)),
             one.is_earlier_result ? "an earlier result: the regrade is waiting, or ended in a fault" : "",
             folder_name(student.id), score_text(one.graded_score),
             one.attempt != nullptr ? std::to_string(one.attempt->number) : "", as_text(student.email()),
             as_text(student.group), as_text(in_words(one.doubts)), days ? std::to_string(*days) : "",
             days ? score_text(one.late_penalty()) : "", as_text(in_words(doubts_that(true, one)))});
    }
    return sheet;
}

Sheet points_table(const ClassReport& report) {
    Sheet sheet{{{"student_id", "name", "score"}}};
    for (const PassCount& check : report.checks) {
        sheet.rows.front().push_back(check.id);
    }
    for (const StudentReport& student : report.students) {
        const StudentStanding& one = *student.standing;
        Sheet::Row row{as_text(one.student->id), as_text(one.student->name), score_text(one.score)};
        std::ranges::transform(student.points, std::back_inserter(row), score_text);
        row.resize(sheet.rows.front().size());
        sheet.rows.push_back(std::move(row));
    }
    return sheet;
}

Sheet similarity_table(const SimilarPairs& similar) {
    Sheet sheet{{{"student_a", "student_b", "percent", "name_a", "name_b"}}};
    for (const SimilarPair& pair : similar.pairs) {
        sheet.rows.push_back({as_text(pair.one.id), as_text(pair.other.id), std::to_string(pair.percent),
                              as_text(pair.one.name), as_text(pair.other.name)});
    }
    return sheet;
}

Sheet files_table(const ClassReport& report) {
    std::set<std::size_t> counted{0};
    for (const StudentStanding& one : report.standing.students) {
        counted.insert(one.attempt != nullptr ? one.attempt->number : 0);
    }
    Sheet sheet;
    for (const ExportedFile& file : report.facts.state.last_export) {
        const std::string reason =
            file.reason.empty() && !counted.contains(file.attempt)
                ? "replaced by a later attempt, by one that is less late, or by the one that you chose"
                : file.reason;
        sheet.rows.push_back(
            {as_text(file.name), as_text(file.student), reason.empty() ? "graded" : "set_aside", as_text(reason)});
    }
    std::ranges::sort(sheet.rows);
    sheet.rows.insert(sheet.rows.begin(), Sheet::Row{"file", "student_id", "outcome", "reason"});
    return sheet;
}

Sheet attempts_table(const ClassReport& report) {
    Sheet sheet{{{"student_id", "attempt", "counts", "score", "from", "handed_in", "file", "problem", "try"}}};
    for (const StudentStanding& one : report.standing.students) {
        std::size_t tries = 0;
        for (const std::size_t number : one.student->attempts) {
            const Attempt& attempt = report.facts.state.attempt(number);
            const std::optional<Graded>& graded = report.gradings[number - 1];
            sheet.rows.push_back(
                {as_text(one.student->id), std::to_string(number), truth(&attempt == one.attempt),
                 graded ? score_text(graded->score) : "", attempt.by_hand ? "by hand" : name_of(attempt.system),
                 (attempt.listed_at.is_time() ? attempt.listed_at : attempt.stamp).text(), as_text(attempt.file),
                 as_text(attempt.problem + attempt.fault), std::to_string(++tries)});
        }
    }
    return sheet;
}

Sheet changes_table(std::span<const Change> changes, bool with_runs) {
    Sheet sheet{{{"student_id", "old_score", "new_score", "cause", "time", "user"}}};
    for (const Change& change : changes) {
        sheet.rows.push_back({as_text(change.student), score_text(change.old_score), score_text(change.new_score),
                              as_text(change.cause), as_text(change.time), as_text(change.user)});
    }
    for (Sheet::Row& row : sheet.rows) {
        row.resize(row.size() - (with_runs ? 0 : 2));
    }
    return sheet;
}

}  // namespace

void write_tables(const ClassReport& report) {
    const auto write = [&](const char* name, const Sheet& sheet) {
        update_file(report.folder.path() / name, sheet_bytes(sheet));
    };
    write("changes.csv", changes_table(report.changes(), false));
    write("history.csv", changes_table(report.ledger.history, true));
    write("points.csv", points_table(report));
    write("grades.csv", grades_table(report.standing));
    write("attempts.csv", attempts_table(report));
    write("files.csv", files_table(report));
    if (report.similar) {
        write("similarity.csv", similarity_table(*report.similar));
    } else {
        fs::remove(report.folder.path() / "similarity.csv");
    }
}

std::string mail_table(const std::vector<const StudentReport*>& students, const fs::path& folder) {
    Sheet sheet{{{"email", "name", "student_id", "summary", "attachment"}}};
    for (const StudentReport* const one : students) {
        const Student& student = *one->standing->student;
        sheet.rows.push_back({as_text(student.email()), as_text(student.name), as_text(student.id), one->summary,
                              as_text((folder / student_folder(student.id) / "feedback.html").string())});
    }
    return sheet_bytes(sheet);
}

std::string runs_table(std::span<const Run> runs) {
    Sheet sheet{{{"time", "user", "command"}}};
    for (const Run& run : runs) {
        sheet.rows.push_back({as_text(run.time), as_text(run.user), as_text(run.command)});
    }
    return sheet_bytes(sheet);
}

}  // namespace coinflip::grader::batch
