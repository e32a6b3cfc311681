// Says whose score a run changed, from what to what, and why.
#pragma once

#include <string>

#include "batch/standing/standing.hpp"

namespace coinflip::grader::batch {

// The ledger that follows on that of the facts. `shard` is "I/N" if the run is one of several that together grade the
// class, and else empty.
[[nodiscard]] Ledger next_ledger(const Facts& facts, const Standing& standing, const Run& run,
                                 const std::string& shard);

}  // namespace coinflip::grader::batch
