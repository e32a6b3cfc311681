// Where a class stands after a run: what the tables and the class page are made from.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "batch/assessment.hpp"
#include "batch/likenesses.hpp"

namespace coinflip::grader::batch {

// One student. The members of a group each have their own.
struct Standing {
    const Student* student = nullptr;
    const Attempt* attempt = nullptr;
    std::optional<Status> status;        // Empty while the student's shard has not run.
    std::optional<double> score;         // The grade of record, after any override. Empty when there is none.
    std::optional<double> graded_score;  // Before it, and before any late penalty.
    double max_score = 0;
    bool late = false;
    std::string note;
    std::vector<std::string> doubts;  // Why the score may not reflect the student's work.
    std::optional<int> days_late;
    double late_penalty = 0;
    std::string summary;         // Of the student's feedback.
    std::string first_failure;   // The id of a check, or a status in words. Empty if nothing failed.
    std::vector<double> points;  // For each of ClassStanding::checks, if the work was graded.

    // Whether the student has a folder under students/.
    [[nodiscard]] bool has_feedback() const { return status && (attempt != nullptr || score); }

    // Whether the student has a page under review/.
    [[nodiscard]] bool has_review() const { return status && attempt != nullptr; }

    // Empty unless the instructor changed the score.
    [[nodiscard]] std::string override_reason() const {
        return student->decision && (score || student->decision->excused) ? student->decision->reason : "";
    }
};

// A skipped check says nothing about its own subject, so it counts on neither side.
struct PassCount {
    std::string id;
    std::string title;
    std::string read;
    std::string read_url;
    double lost = 0;  // By the whole class.
    std::size_t passed = 0;
    std::size_t tried = 0;
};

// One thing that is left for the instructor to do.
struct Upload {
    std::string action;
    std::string file;  // In the batch folder.
    std::string how;
};

struct ClassStanding {
    explicit ClassStanding(const Cohort& cohort);

    const Cohort* cohort;
    std::vector<Standing> students{};
    std::vector<PassCount> checks{};  // Then the deductions.
    std::vector<std::string> deadline_notes{};
    std::vector<Upload> uploads{};
    std::optional<Likenesses> likenesses{};
    std::vector<ExportedFile> set_aside{};   // Those that need a look.
    std::vector<Change> changes{};           // Of this run.
    std::vector<std::string> sheet_notes{};  // The column filled, each value replaced, and each row left alone.

    // Keeps only a summary of the result, so that a large class takes little memory.
    void add(const Student& student, const Assessment& assessment, std::string summary);
};

}  // namespace coinflip::grader::batch
