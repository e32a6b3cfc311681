// Where a class stands after a run: what the tables and the class page are made from.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "batch/assessment.hpp"

namespace coinflip::grader::batch {

// One student. The members of a group each have their own.
struct Standing {
    const Student* student = nullptr;
    const Attempt* attempt = nullptr;
    std::optional<Status> status;        // Empty while the student's shard has not run.
    std::optional<double> score;         // The grade of record, after any override. Empty when there is none.
    std::optional<double> graded_score;  // Before it.
    double max_score = 0;
    bool late = false;
    std::string note;
    std::vector<std::string> doubts;  // Why the score may not reflect the student's work.

    // Whether the student has a folder under students/.
    [[nodiscard]] bool has_feedback() const { return status && (attempt != nullptr || score); }

    // Empty unless the instructor changed the score.
    [[nodiscard]] std::string override_reason() const {
        return score && student->decision ? student->decision->reason : "";
    }
};

// A skipped check says nothing about its own subject, so it counts on neither side.
struct PassCount {
    std::string id;
    std::string title;
    std::string read;
    std::size_t passed = 0;
    std::size_t tried = 0;
};

struct ClassStanding {
    const Cohort* cohort = nullptr;
    std::vector<Standing> students{};
    std::vector<PassCount> checks{};
    std::vector<ExportedFile> set_aside{};   // Those that need a look.
    std::vector<Change> changes{};           // Of this run.
    std::vector<std::string> sheet_notes{};  // The column filled, each value replaced, and each row left alone.

    // Keeps only a summary of the result, so that a large class takes little memory.
    void add(const Student& student, const Assessment& assessment);
};

}  // namespace coinflip::grader::batch
