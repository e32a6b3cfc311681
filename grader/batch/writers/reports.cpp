#include "batch/writers/reports.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "batch/writers/class_page.hpp"
#include "batch/writers/feedback.hpp"
#include "batch/writers/reviews.hpp"
#include "batch/writers/tables.hpp"
#include "batch/writers/uploads.hpp"
#include "batch/writers/words.hpp"
#include "grade/points.hpp"
#include "render/html.hpp"
#include "result/json.hpp"

namespace coinflip::grader::batch {
namespace {

fs::path folder_of(const std::string& id, const ClassReport& report) {
    return report.folder.path() / student_folder(id);
}

// Only what the grader wrote goes. The source is in attempts/ too.
void clear_student(const std::string& id, const ClassReport& report) {
    const fs::path place = folder_of(id, report);
    for (const std::string& name :
         {report.facts.assignment.file_name(), std::string("feedback.html"), std::string("result.json")}) {
        fs::remove(place / name);
    }
    std::error_code not_empty;
    fs::remove(place, not_empty);
}

std::vector<PassCount> no_passes_yet(const Assignment& assignment) {
    std::vector<PassCount> checks;
    for (const ScoredCheck& scored : assignment.checks) {
        const Check& check = scored.check;
        checks.push_back(
            {std::string(check.id), std::string(check.title), assignment.reading(check), assignment.address_of(check)});
    }
    for (const Deduction* const deduction : {&assignment.memory, &assignment.cost}) {
        checks.push_back({deduction->id, deduction->title});
    }
    return checks;
}

void count_passes(const Result& graded, StudentReport& student, std::vector<PassCount>& checks) {
    student.points.resize(checks.size());
    for (const CheckResult& check : graded.checks) {
        const auto count = std::ranges::find(checks, check.id, &PassCount::id);
        if (count == checks.end()) {
            continue;
        }
        count->passed += check.verdict == Verdict::passed ? 1 : 0;
        count->tried += check.verdict == Verdict::skipped ? 0 : 1;
        count->lost += check.max_score - check.score;
        student.points[static_cast<std::size_t>(count - checks.begin())] = check.score;
        if (student.first_failure.empty() && check.verdict != Verdict::passed && check.verdict != Verdict::skipped) {
            student.first_failure = check.id;
        }
    }
}

void write_student(StudentReport& student, ClassReport& report) {
    const StudentStanding& one = *student.standing;
    const Facts& facts = report.facts;
    const fs::path place = folder_of(one.student->id, report);
    const Result graded = graded_result(report.folder, facts, one);
    const Result feedback = feedback_of(graded, facts, one);
    if (one.memory.source.empty()) {
        fs::remove(place / facts.assignment.file_name());
    } else {
        update_file(place / facts.assignment.file_name(), facts.state.store.get(one.memory.source));
    }
    update_file(place / "feedback.html", render::html(feedback));
    update_file(place / "result.json", json_text(result_to_json(with_decisions(graded, facts, one))));
    student.summary = summary_of(feedback);
    if (graded.status == Status::graded) {
        count_passes(graded, student, report.checks);
    } else if (one.attempt != nullptr) {
        student.first_failure = in_words(graded.status);
    }
}

void write_attempts(const Folder& folder, const Facts& facts) {
    for (const Attempt& attempt : facts.state.attempts) {
        const fs::path place = folder.path() / "attempts" / std::to_string(attempt.number);
        if (!attempt.source.empty()) {
            update_file(place / facts.assignment.file_name(), facts.state.store.get(attempt.source));
        }
        if (const std::optional<Grading> grading = load_grading(folder, attempt.number)) {
            update_file(place / "result.json",
                        json_text(result_to_json(with_points(grading->result, facts.assignment))));
        }
    }
}

}  // namespace

std::vector<ExportedFile> ClassReport::set_aside() const {
    std::vector<ExportedFile> files;
    std::ranges::copy_if(facts.state.last_export, std::back_inserter(files),
                         [](const ExportedFile& file) { return !file.routine && !file.reason.empty(); });
    return files;
}

std::string ClassReport::command() const {
    return printable_line("coinflip batch " + facts.assignment.id + " --out " + shell_word(folder.path()));
}

void write_reports(ClassReport& report, std::optional<sandbox::Kind> sandbox) {
    const fs::path& out = report.folder.path();
    write_attempts(report.folder, report.facts);
    report.checks = no_passes_yet(report.facts.assignment);
    for (const StudentStanding& one : report.standing.students) {
        StudentReport& student = report.students.emplace_back(StudentReport{&one});
        one.has_feedback() ? write_student(student, report) : clear_student(one.student->id, report);
    }
    for (const auto& [id, reported] : report.facts.state.ledger.posted) {
        if (!report.ledger.posted.contains(id)) {
            clear_student(id, report);
        }
    }
    report.uploads = write_uploads(report);
    if (report.facts.state.options.similarity) {
        report.similar = write_similar_pairs(report.folder, report.facts, report.standing, sandbox);
    } else {
        keep_only_pages(out / "similarity", {});
    }
    write_reviews(report);
    write_tables(report);
    update_file(out / "index.html", class_page(report));
    if (!fs::exists(out / "overrides.csv")) {
        replace_file(out / "overrides.csv", overrides_header);
    }
}

}  // namespace coinflip::grader::batch
