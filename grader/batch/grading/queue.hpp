// Finds what is left to grade, and grades it.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "batch/facts/facts.hpp"
#include "batch/grading/keys.hpp"
#include "batch/standing/standing.hpp"

namespace coinflip::grader::batch {

struct Shard {
    std::size_t number = 1;  // Counted from 1.
    std::size_t count = 1;
};

// From "I/N". Throws UsageError.
[[nodiscard]] Shard parse_shard(const std::string& text);

// Attempts are dealt to the shards by their numbers, so all shards agree on whose each is.
[[nodiscard]] inline std::size_t shard_of(std::size_t attempt, std::size_t shards) {
    return ((attempt - 1) % shards) + 1;
}

// An attempt that is to be graded.
struct Due {
    std::size_t attempt = 0;
    std::vector<std::string> students;
    std::string failure{};  // The fault in which the last try ended, if there was one.
};

// An attempt that counts is due whenever its key has changed. Any other is graded once, if it has a source.
[[nodiscard]] std::vector<Due> find_due(const Folder& folder, const Facts& facts, const GradingKeys& keys);

// Makes it due until it has been graded again.
void force_regrade(const Folder& folder, std::size_t attempt);

// Records the grading. A fault never replaces a good result.
void grade_attempt(const Attempt& attempt, const Folder& folder, const State& state, const GradingKeys& keys,
                   const Grader& grader);

// The last grading of each attempt, under the course's present points.
[[nodiscard]] Gradings summarise_gradings(const Folder& folder, const Facts& facts, const GradingKeys& keys);

}  // namespace coinflip::grader::batch
