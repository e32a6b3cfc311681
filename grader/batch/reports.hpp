// Writes what people read, from the state and the gradings.
#pragma once

#include <string>

#include "batch/standing.hpp"

namespace coinflip::grader::batch {

struct Written {
    ClassStanding standing;
    Ledger ledger;  // To be saved last, so that a killed run's changes are listed again by the next.
};

// Writes every student's folder, every attempt's, the tables, the uploads and the pages. The caller holds the
// folder's lock. `shard` is "I/N" or empty.
[[nodiscard]] Written write_reports(const Folder& folder, const State& state, const Cohort& cohort, const Terms& terms,
                                    const std::string& shard);

}  // namespace coinflip::grader::batch
