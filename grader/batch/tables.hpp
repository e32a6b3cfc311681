// The CSV files of a batch folder. docs/batch.md explains their columns.
#pragma once

#include <span>
#include <string>

#include "batch/standing.hpp"

namespace coinflip::grader::batch {

[[nodiscard]] std::string grades_table(const ClassStanding& standing);
[[nodiscard]] std::string points_table(const ClassStanding& standing);
[[nodiscard]] std::string similarity_table(const Likenesses& likenesses);
[[nodiscard]] std::string mail_table(const std::vector<const Standing*>& students, const fs::path& folder);
[[nodiscard]] std::string files_table(const ClassStanding& standing, const State& state);

// `scores` has the last score of each attempt, in the order of their numbers.
[[nodiscard]] std::string attempts_table(const ClassStanding& standing, const State& state,
                                         const std::vector<std::optional<double>>& scores);

[[nodiscard]] std::string changes_table(std::span<const Change> changes, bool with_time);

}  // namespace coinflip::grader::batch
