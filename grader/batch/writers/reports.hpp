// Writes out a standing. Nothing in this folder decides a grade, or whether it is sent.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "batch/standing/standing.hpp"
#include "batch/writers/similar_pairs.hpp"

namespace coinflip::grader::batch {

// What the tables and the pages need of a student's result.
struct StudentReport {
    const StudentStanding* standing = nullptr;
    std::string summary{};         // Of the student's feedback.
    std::string first_failure{};   // The id of a check, or a status in words. Empty if nothing failed.
    std::vector<double> points{};  // For each of ClassReport::checks, if the work was graded.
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

struct ClassReport {
    const Folder& folder;
    const Facts& facts;
    const Gradings& gradings;
    const Standing& standing;
    const Ledger& ledger;  // With this run's changes.
    std::vector<StudentReport> students{};
    std::vector<PassCount> checks{};  // Then the deductions.
    std::vector<Upload> uploads{};
    std::optional<SimilarPairs> similar{};

    [[nodiscard]] std::span<const Change> changes() const {
        return std::span(ledger.history).subspan(ledger.run_start);
    }

    // The files of the last export that were not graded, and need a look.
    [[nodiscard]] std::vector<ExportedFile> set_aside() const;

    // The start of a command that runs on this folder again.
    [[nodiscard]] std::string command() const;
};

// Writes every student's folder, every attempt's, the tables, the uploads and the pages, and fills in the rest of
// `report`. The caller holds the folder's lock. `sandbox` is the one that was asked for, if any.
void write_reports(ClassReport& report, std::optional<sandbox::Kind> sandbox);

}  // namespace coinflip::grader::batch
