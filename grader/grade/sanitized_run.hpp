// Makes some requests again, to a build with sanitizers and checked containers.
#pragma once

#include <optional>
#include <string>

#include "grade/builds.hpp"
#include "grade/finding.hpp"
#include "probe/protocol.hpp"

namespace coinflip::grader {

// With neither member set, the run found nothing wrong.
struct SanitizedRun {
    std::optional<Finding> finding;
    std::string obstacle;  // Why the run says nothing, as a clause.
};

// It fills in the replay's names. Throws GraderError if something outside ends the run.
[[nodiscard]] SanitizedRun run_sanitized(Builds& builds, probe::Replay replay);

}  // namespace coinflip::grader
