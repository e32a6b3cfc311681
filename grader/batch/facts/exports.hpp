// Reads each student's file out of an export, and adds the attempts that are new to a folder's state.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "batch/folder/state.hpp"
#include "catalog/assignment.hpp"
#include "lms/export.hpp"

namespace coinflip::grader::batch {

struct Found {
    intake::Submission submission;
    std::string fault;
};

struct Export {
    lms::SortedExport sorted;
    std::vector<Found> found;  // One for each work.
};

// Writes nothing that lasts. Throws UsageError if the export holds no work, or mostly that of another assignment.
[[nodiscard]] Export read_export(const fs::path& folder_or_archive, const Assignment& assignment,
                                 const std::set<std::string>& known_ids);

// An attempt that the folder has seen before keeps its number, and so its place among the student's attempts.
void admit(const Export& exported, State& state);

}  // namespace coinflip::grader::batch
