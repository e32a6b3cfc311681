// The CSV files of a batch folder. docs/batch-folder.md explains their columns.
#pragma once

#include <span>
#include <string>

#include "batch/writers/reports.hpp"

namespace coinflip::grader::batch {

// All at the top of the folder but the two below, and the LMS's own.
void write_tables(const ClassReport& report);

[[nodiscard]] std::string mail_table(const std::vector<const StudentReport*>& students, const fs::path& folder);
[[nodiscard]] std::string runs_table(std::span<const Run> runs);

}  // namespace coinflip::grader::batch
