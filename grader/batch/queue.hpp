// Finds what is left to grade, and grades it.
#pragma once

#include <cstddef>
#include <set>
#include <string>
#include <vector>

#include "batch/cohort.hpp"
#include "batch/terms.hpp"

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

// An attempt that counts is due whenever its terms have changed. Any other is graded once, if it has a source.
[[nodiscard]] std::vector<Due> find_due(const Folder& folder, const State& state, const Cohort& cohort,
                                        const Terms& terms);

// The attempts that count for the students with these ids, or for "all". Throws UsageError for an unknown id.
[[nodiscard]] std::set<std::size_t> attempts_to_regrade(const std::vector<std::string>& ids, const State& state,
                                                        const Cohort& cohort);

// Makes it due until it has been graded again.
void force_regrade(const Folder& folder, std::size_t attempt);

// Records the grading. A fault never replaces a good result.
void grade_attempt(const Attempt& attempt, const Folder& folder, const State& state, const Terms& terms,
                   const Grader& grader);

}  // namespace coinflip::grader::batch
